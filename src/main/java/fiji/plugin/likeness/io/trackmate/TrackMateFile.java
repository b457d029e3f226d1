package fiji.plugin.likeness.io.trackmate;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.io.common.FieldOfView;
import fiji.plugin.likeness.io.common.Limits;
import fiji.plugin.likeness.io.common.StatedGraph;
import fiji.plugin.likeness.io.text.Line;
import fiji.plugin.likeness.io.text.Numerals;
import fiji.plugin.likeness.io.text.TextFile;
import fiji.plugin.likeness.measure.Status;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.task.Words;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The visible spots of a TrackMate file, their edges and its image, read without TrackMate. */
public final class TrackMateFile {
    /**
     * The image that the spots were found in.
     *
     * @param voxel its size; 0 where it is not stated
     * @param place for errors about it
     */
    public record Image(String folder, String name, Layout layout, Point voxel, double interval, Line place) {}

    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final Path file;
    private final String source;
    private final XMLStreamReader xml;
    private final int frames;
    private final boolean withTracks;
    private final List<StatedGraph.Spot> spots = new ArrayList<>();
    private final Map<Integer, List<StatedGraph.Edge>> tracks = new LinkedHashMap<>();
    private List<StatedGraph.Edge> latestTrack = new ArrayList<>();
    private Optional<Set<Integer>> shownTracks = Optional.empty();
    private Optional<Image> image = Optional.empty();
    private List<Correction> corrections = List.of();
    private String unit = FieldOfView.UNKNOWN_UNIT;
    private String timeUnit = Calibration.NONE.timeUnit();

    private TrackMateFile(Path file, XMLStreamReader xml, int frames, boolean withTracks) {
        this.file = file;
        source = file + ", line ";
        this.xml = xml;
        this.frames = frames;
        this.withTracks = withTracks;
    }

    public static TrackMateFile read(Path file, Progress progress) throws IOException {
        return read(file, (int) Limits.FRAMES, true, progress);
    }

    /** With spots in so many frames at most. Without tracks, whatever is wrong with those is no error. */
    static TrackMateFile read(Path file, int frames, boolean withTracks, Progress progress) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (Reader text = TextFile.open(file)) {
            // XML allows nothing before its declaration, but editors leave blank lines there.
            do {
                text.mark(1);
            } while (Character.isWhitespace(text.read()));
            text.reset();
            TrackMateFile read = new TrackMateFile(file, factory.createXMLStreamReader(text), frames, withTracks);
            read.readElements(progress);
            return read;
        } catch (XMLStreamException e) {
            String place =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
            String cause = String.valueOf(e.getMessage()).replaceAll("(?s).*Message: ", "");
            throw new BadInputException(file + place + ": damaged XML: " + cause.replace('\n', ' '), e);
        }
    }

    public Optional<Image> image() {
        return image;
    }

    public List<Correction> corrections() {
        return corrections;
    }

    /** Without the tracks that the session's filters hide, and their spots. */
    public StatedGraph graph(Progress progress) {
        List<StatedGraph.Edge> edges = new ArrayList<>();
        Set<Long> hidden = new HashSet<>();
        tracks.forEach((id, track) -> {
            if (shownTracks.map(shown -> shown.contains(id)).orElse(true)) {
                edges.addAll(track);
            } else {
                track.forEach(edge -> Collections.addAll(hidden, edge.source(), edge.target()));
            }
        });
        if (!hidden.isEmpty()) {
            progress.note(
                    file + ": leaving out " + Words.count(hidden.size(), "spot") + " in tracks that its filters hide");
        }
        return new StatedGraph(
                spots.stream().filter(spot -> !hidden.contains(spot.id())).toList(), edges, unit, timeUnit);
    }

    private void readElements(Progress progress) throws XMLStreamException {
        boolean hasSpots = false;
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                Limits.check(file, spots.size(), Limits.DETECTIONS, "spots");
                if (progress.isCancelled()) {
                    throw new CancellationException("Cancelled while reading " + file);
                }
                switch (xml.getLocalName()) {
                    case "AllSpots" -> hasSpots = true;
                    case "Spot" -> readSpot();
                    case "Model" -> readUnits();
                    case "ImageData" -> readImage();
                    default -> readTracks(withTracks ? xml.getLocalName() : "");
                }
            }
        }
        if (!hasSpots) {
            throw new BadInputException(file + ": not a file saved by TrackMate: it has no AllSpots element");
        }
    }

    private void readTracks(String element) {
        switch (element) {
            case "Track" -> latestTrack = tracks.computeIfAbsent(whole("TRACK_ID"), id -> new ArrayList<>());
            case "Edge" ->
                latestTrack.add(new StatedGraph.Edge(
                        whole("SPOT_SOURCE_ID"),
                        whole("SPOT_TARGET_ID"),
                        optional("LIKENESS_LINK_CONFIDENCE", Double.NaN),
                        coded("LIKENESS_LINK_METHOD", Link.Method.values(), Link.Method::code)));
            case "FilteredTracks" -> shownTracks = Optional.of(new HashSet<>());
            case "TrackID" -> shownTracks.ifPresent(shown -> shown.add(whole("TRACK_ID")));
            default -> {}
        }
    }

    private void readUnits() {
        unit = attribute("spatialunits").has(0) ? attribute("spatialunits").text(0) : unit;
        timeUnit = attribute("timeunits").has(0) ? attribute("timeunits").text(0) : timeUnit;
    }

    private void readSpot() throws XMLStreamException {
        if (withTracks && corrections.isEmpty()) {
            corrections = CorrectionFeatures.read(key -> attribute(key).has(0) ? number(key) : null, file.toString());
        }
        if (number("VISIBILITY", 1) == 0) {
            return;
        }
        long id = withTracks ? whole("ID") : spots.size();
        int frame = attribute("FRAME").frame(whole("FRAME"), 0, frames);
        double time = optional("POSITION_T", Double.NaN);
        Point position = new Point(number("POSITION_X"), number("POSITION_Y"), number("POSITION_Z", 0));
        double radius = attribute("RADIUS").positive(0, "RADIUS");
        var marks = new StatedGraph.Marks(
                optional("QUALITY", 1),
                0,
                optional("LIKENESS_ADDED", 0) != 0,
                coded("LIKENESS_STATUS", Status.values(), Status::code));
        String corners = xml.getElementText().strip();
        Line line = line(corners.isEmpty() ? List.of() : List.of(SPACE.split(corners, -1)));
        if (line.cells().size() % 2 != 0) {
            throw line.error("the outline has an odd number of coordinates");
        }
        List<Point> outline = new ArrayList<>();
        for (int i = 0; i < line.cells().size(); i += 2) {
            outline.add(new Point(line.number(i, "a corner's X"), line.number(i + 1, "a corner's Y")));
        }
        spots.add(new StatedGraph.Spot(id, frame, time, position, radius, outline, marks));
    }

    private void readImage() {
        int width = (int) optional("width", 0);
        int height = (int) optional("height", 0);
        if (width > 0 && height > 0) {
            image = Optional.of(new Image(
                    attribute("folder").text(0),
                    attribute("filename").text(0),
                    new Layout(width, height, Math.max(1, (int) optional("nslices", 1)), 1, Math.max(1, (int)
                            optional("nframes", 1))),
                    new Point(optional("pixelwidth", 0), optional("pixelheight", 0), optional("voxeldepth", 0)),
                    optional("timeinterval", 0),
                    line(List.of())));
        }
    }

    /** The first constant if the code is missing or unknown. */
    private <E> E coded(String name, E[] constants, ToIntFunction<E> code) {
        double stated = optional(name, -1);
        return Stream.of(constants)
                .filter(each -> code.applyAsInt(each) == stated)
                .findFirst()
                .orElse(constants[0]);
    }

    private int whole(String name) {
        return attribute(name).whole(0, name);
    }

    private double number(String name) {
        return attribute(name).number(0, name);
    }

    private double number(String name, double absent) {
        return attribute(name).has(0) ? number(name) : absent;
    }

    /** TrackMate writes a missing feature as NaN. */
    private double optional(String name, double absent) {
        return attribute(name).isNumber(0) ? number(name) : absent;
    }

    private Line attribute(String name) {
        return line(List.of(Objects.requireNonNullElse(xml.getAttributeValue(null, name), "")
                .strip()));
    }

    private Line line(List<String> cells) {
        return new Line(source, xml.getLocation().getLineNumber(), cells, Numerals.EITHER);
    }
}
