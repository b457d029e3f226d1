package fiji.plugin.likeness.imagej.show;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.roi.Rois;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Track;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.report.Fonts;
import fiji.plugin.likeness.report.TrackPicture;
import fiji.plugin.likeness.ui.TimeAxis;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.process.FloatPolygon;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Draws each object's outline and recent path on its frame, in the colour of its lineage. */
public final class TrackOverlay {
    /** The ROI property that marks our items. It is saved with the image. */
    private static final String MARK = "likeness";

    public static final int TRAIL_LINKS = 12;

    private static final String PICKED = "picked";
    private static final int SMALLEST_NUMBER = 9;

    private TrackOverlay() {}

    /** Replaces the items of an earlier run, and keeps all others. */
    public static void draw(TrackGraph graph, Movie movie, ImagePlus image, boolean numbers) {
        boolean numbered = numbers && Fonts.arePresent();
        List<Roi> items = new ArrayList<>();
        for (Track track : graph.tracks()) {
            boolean isReal = graph.setAside(track.first()).isEmpty();
            Color colour = isReal ? TrackPicture.colour(track) : Color.GRAY;
            for (Detection detection : track.detections()) {
                Roi outline = Rois.of(detection.region());
                outline.setName("track " + track.id() + (detection.isAdded() ? " (added)" : ""));
                List<Roi> own = new ArrayList<>(List.of(outline));
                trail(graph, detection).ifPresent(own::add);
                if (numbered && isReal) {
                    own.add(number(track, detection.box()));
                }
                for (Roi item : own) {
                    item.setStrokeColor(detection.isAdded() ? colour.darker() : colour);
                    item.setProperty(MARK, String.valueOf(track.id()));
                    TimeAxis.place(item, detection.frame(), image, movie);
                    items.add(item);
                }
            }
        }
        replace(image, items);
    }

    /** At the upper right of a box, in a size that suits it. */
    private static Roi number(Track track, Box box) {
        int size = (int) Stats.clamp(box.width() / 2, SMALLEST_NUMBER, 2 * SMALLEST_NUMBER);
        return new TextRoi(
                box.left() + box.width(), box.top() - size / 2.0, String.valueOf(track.id()), Fonts.of(size));
    }

    /** Rings a track's objects, in place of those of the track before. A selection would confine the next detector. */
    public static void highlight(Track track, Movie movie, ImagePlus image) {
        List<Roi> items = withoutRings(image);
        for (Detection detection : track.detections()) {
            Box box = detection.box().widened(detection.region().radius() / 2);
            Roi ring = new OvalRoi(box.left(), box.top(), box.width(), box.height());
            ring.setName("picked track " + track.id());
            ring.setStrokeColor(Color.WHITE);
            ring.setStrokeWidth(2);
            ring.setProperty(MARK, PICKED);
            TimeAxis.place(ring, detection.frame(), image, movie);
            items.add(ring);
        }
        replace(image, items);
    }

    public static void highlightNothing(ImagePlus image) {
        replace(image, withoutRings(image));
    }

    private static List<Roi> withoutRings(ImagePlus image) {
        List<Roi> items = new ArrayList<>(ownItems(image));
        items.removeIf(item -> item.getProperty(MARK).equals(PICKED));
        return items;
    }

    /** Draws objects that are not yet tracked, in place of earlier ones. */
    public static void draw(Detections detections, Movie movie, ImagePlus image) {
        List<Roi> items = new ArrayList<>();
        for (Detection detection : detections.all()) {
            Roi outline = Rois.of(detection.region());
            outline.setStrokeColor(Color.MAGENTA);
            outline.setProperty(MARK, "0");
            TimeAxis.place(outline, detection.frame(), image, movie);
            items.add(outline);
        }
        replace(image, items);
    }

    /** A ROI that {@link Rois#read} takes for this detection again; in 3D, on the slice of its centre. */
    public static Roi roi(Detection detection, Movie movie, ImagePlus image) {
        Roi roi = Rois.of(detection.region());
        if (movie.layout().is3d()) {
            roi.setPosition(0, (int) (detection.position().z() / movie.sliceSpacing()) + 1, detection.frame() + 1);
        } else {
            TimeAxis.place(roi, detection.frame(), image, movie);
        }
        return roi;
    }

    /** The items that an earlier run drew. */
    public static List<Roi> ownItems(ImagePlus image) {
        return items(image).filter(item -> item.getProperty(MARK) != null).toList();
    }

    /** Puts these items in place of those of an earlier run. */
    public static void replace(ImagePlus image, List<Roi> own) {
        Overlay overlay =
                image.getOverlay() == null ? new Overlay() : image.getOverlay().create();
        items(image).filter(item -> item.getProperty(MARK) == null).forEach(overlay::add);
        own.forEach(overlay::add);
        image.setOverlay(overlay);
    }

    private static Stream<Roi> items(ImagePlus image) {
        return Stream.ofNullable(image.getOverlay()).flatMap(overlay -> Stream.of(overlay.toArray()));
    }

    private static Optional<Roi> trail(TrackGraph graph, Detection end) {
        FloatPolygon path = new FloatPolygon();
        Stream.iterate(
                        end,
                        Objects::nonNull,
                        d -> graph.incoming(d).map(Link::source).orElse(null))
                .limit(TRAIL_LINKS + 1)
                // ImageJ draws a line through the centres of the pixels that its coordinates name.
                .forEach(d -> path.addPoint(d.position().x() - 0.5, d.position().y() - 0.5));
        return path.npoints < 2 ? Optional.empty() : Optional.of(new PolygonRoi(path, Roi.POLYLINE));
    }
}
