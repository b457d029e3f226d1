package fiji.plugin.likeness.io.result;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.result.TrackMateFeatures.Column;
import fiji.plugin.likeness.io.result.TrackMateFeatures.Dimension;
import fiji.plugin.likeness.io.result.TrackMateFeatures.Lineage;
import fiji.plugin.likeness.io.trackmate.CorrectionFeatures;
import fiji.plugin.likeness.measure.Analysis;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Outline;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.report.Provenance;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A TrackMate session, as if the spots had been drawn there and a Likeness tracker had linked them. */
public final class TrackMateXml {
    /** The TrackMate whose format this is. */
    private static final String TRACKMATE_VERSION = "8.1.6";

    /** Outlines are most of the file, and this places a corner to a thousandth of a pixel. */
    private static final int CORNER_DIGITS = 7;

    private final XmlWriter xml;
    private final Analysis analysis;
    private final Provenance provenance;
    private final Movie movie;
    private final TrackMateFeatures features;
    private final List<Column<Integer>> spotColumns;
    private final Progress progress;

    private TrackMateXml(XmlWriter xml, Analysis analysis, Provenance provenance, Progress progress) {
        this.progress = progress;
        this.xml = xml;
        this.analysis = analysis;
        this.provenance = provenance;
        movie = analysis.movie();
        features = new TrackMateFeatures(analysis);
        spotColumns = TrackMateSpotFeatures.of(analysis);
    }

    /** The session alone, for a movie that TrackMate is handed in another way. */
    public static void write(Path file, Analysis analysis, Provenance provenance) {
        try {
            write(file, analysis, provenance, List.of(), TrackMateImage.of(analysis.movie()), Progress.SILENT);
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
    }

    static void write(
            Path file,
            Analysis analysis,
            Provenance provenance,
            List<Correction> corrections,
            TrackMateImage image,
            Progress progress)
            throws IOException {
        try (TextWriter out = new TextWriter(file)) {
            new TrackMateXml(new XmlWriter(out), analysis, provenance, progress).session(corrections, image);
        }
    }

    private void session(List<Correction> corrections, TrackMateImage image) throws IOException {
        xml.open("TrackMate").with("version", TRACKMATE_VERSION);
        xml.open("Log")
                .closeWith("Likeness " + Version.current()
                        + provenance
                                .tracker()
                                .map(tracker -> ", tracker " + tracker.key() + ": " + tracker.describeUsed())
                                .orElse(", from " + provenance.source()));
        xml.open("Model")
                .with("spatialunits", movie.calibration().unit())
                .with("timeunits", movie.calibration().timeUnit());
        xml.open("FeatureDeclarations");
        declare("SpotFeatures", spotColumns);
        declare("EdgeFeatures", features.ofEdges());
        declare("TrackFeatures", features.ofTracks());
        xml.close();
        spots(corrections);
        tracks();
        xml.close();
        xml.open("Settings");
        image(image);
        modules();
        xml.close();
        xml.empty("GUIState").with("state", "ConfigureViews");
        // Left empty, so that TrackMate takes the user's own display settings.
        xml.empty("DisplaySettings");
        xml.close();
    }

    private <T> void declare(String element, List<Column<T>> columns) throws IOException {
        xml.open(element);
        for (Column<T> column : columns) {
            boolean whole = column.dimension() == Dimension.WHOLE;
            xml.empty("Feature")
                    .with("feature", column.key())
                    .with("name", column.name())
                    .with("shortname", column.shortName())
                    .with("dimension", whole ? Dimension.NONE : column.dimension())
                    .with("isint", whole);
        }
        xml.close();
    }

    private <T> void values(List<Column<T>> columns, T item) {
        for (Column<T> column : columns) {
            xml.with(column.key(), column.value().applyAsDouble(item));
        }
    }

    private void spots(List<Correction> corrections) throws IOException {
        Detections detections = analysis.graph().detections();
        int[] rows = new int[detections.all().size()];
        for (int row = 0; row < rows.length; row++) {
            rows[features.id(analysis.rows().detection(row))] = row;
        }
        xml.open("AllSpots").with("nspots", detections.all().size());
        for (int frame : detections.frames()) {
            progress.step("Writing TrackMate's spots", frame + 1, detections.frameCount());
            xml.open("SpotsInFrame").with("frame", frame);
            for (Detection spot : detections.in(frame)) {
                xml.open("Spot").with("ID", features.id(spot)).with("name", "ID" + features.id(spot));
                values(spotColumns, rows[features.id(spot)]);
                if (features.id(spot) == 0) {
                    CorrectionFeatures.of(corrections).forEach(xml::with);
                }
                List<Point> corners = movie.layout().is3d() ? List.of() : Outline.cornersOf(spot.region());
                if (!corners.isEmpty()) {
                    xml.with("ROI_N_POINTS", corners.size());
                }
                xml.closeWith(offsets(corners, spot.position()), CORNER_DIGITS);
            }
            xml.close();
        }
        xml.close();
    }

    private double[] offsets(List<Point> corners, Point centre) {
        double[] offsets = new double[2 * corners.size()];
        for (int i = 0; i < corners.size(); i++) {
            Point offset = movie.calibration().toUnits(corners.get(i).minus(centre));
            offsets[2 * i] = offset.x();
            offsets[2 * i + 1] = offset.y();
        }
        return offsets;
    }

    private void tracks() throws IOException {
        List<Lineage> lineages = features.lineages();
        List<Column<Lineage>> trackColumns = features.ofTracks();
        List<Column<Link>> edgeColumns = features.ofEdges();
        xml.open("AllTracks");
        for (Lineage lineage : lineages) {
            progress.step("Writing TrackMate's tracks", lineage.index() + 1, lineages.size());
            xml.open("Track").with("name", "Track_" + lineage.id());
            values(trackColumns, lineage);
            for (Link edge : lineage.edges()) {
                xml.empty("Edge");
                values(edgeColumns, edge);
            }
            xml.close();
        }
        xml.close();
        xml.open("FilteredTracks");
        for (Lineage lineage : lineages) {
            xml.empty("TrackID").with("TRACK_ID", lineage.id());
        }
        xml.close();
    }

    private void image(TrackMateImage image) throws IOException {
        Layout layout = image.layout();
        Calibration calibration = image.calibration();
        xml.empty("ImageData")
                .with("filename", image.name())
                .with("folder", image.folder())
                .with("width", layout.width())
                .with("height", layout.height())
                .with("nslices", layout.slices())
                .with("nframes", layout.frames())
                .with("pixelwidth", calibration.pixelWidth())
                .with("pixelheight", calibration.pixelHeight())
                .with("voxeldepth", calibration.sliceDepth())
                .with("timeinterval", calibration.frameInterval());
        xml.empty("BasicSettings")
                .with("xstart", 0)
                .with("xend", layout.width() - 1)
                .with("ystart", 0)
                .with("yend", layout.height() - 1)
                .with("zstart", 0)
                .with("zend", layout.slices() - 1)
                .with("tstart", 0)
                .with("tend", layout.frames() - 1);
    }

    private void modules() throws IOException {
        double radius = analysis.graph().detections().all().stream()
                .mapToDouble(spot -> spot.region().radius())
                .average()
                .orElse(1);
        xml.empty("DetectorSettings")
                .with("DETECTOR_NAME", "MANUAL_DETECTOR")
                .with("RADIUS", movie.calibration().toUnits(radius));
        // Scores may be negative, and no spot is to be filtered out.
        double lowest = analysis.graph().detections().all().stream()
                .mapToDouble(Detection::score)
                .reduce(0, Math::min);
        xml.empty("InitialSpotFilter")
                .with("feature", "QUALITY")
                .with("value", lowest)
                .with("isabove", true);
        xml.empty("SpotFilterCollection");
        xml.empty("TrackerSettings")
                .with(
                        "TRACKER_NAME",
                        provenance
                                .tracker()
                                .map(tracker -> TrackMateNames.moduleKey(tracker.key()))
                                .orElse("MANUAL_TRACKER"));
        provenance
                .tracker()
                .ifPresent(tracker -> tracker.given().forEach(setting -> xml.with(setting.key(), setting.text())));
        xml.empty("TrackFilterCollection");
        xml.open("AnalyzerCollection");
        analyzers("SpotAnalyzers", List.of());
        analyzers("EdgeAnalyzers", TrackMateFeatures.EDGE_ANALYZERS);
        List<String> ofTracks = new ArrayList<>(TrackMateFeatures.TRACK_ANALYZERS);
        // It keeps the cells' numbers right as the user edits. Tracks from elsewhere must open without Likeness.
        provenance.tracker().ifPresent(tracker -> ofTracks.add(TrackMateNames.moduleKey("cell-features")));
        analyzers("TrackAnalyzers", ofTracks);
        xml.close();
    }

    private void analyzers(String element, List<String> keys) throws IOException {
        xml.open(element);
        for (String key : keys) {
            xml.empty("Analyzer").with("key", key);
        }
        xml.close();
    }
}
