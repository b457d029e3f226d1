package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.TrackGraph;
import java.util.ArrayList;
import java.util.List;

/** Discs that move right in lanes, without pixels. The object of a lane in a frame is {@link #at}. */
public final class Lanes {
    public static final int FRAMES = 12;
    private static final int LANES = 4;
    private static final double RADIUS = 6;

    public final Movie movie = Movie.blank(new Layout(160, 140, 1, 1, FRAMES), Calibration.NONE);
    private final List<Detection> objects = new ArrayList<>();

    public Lanes() {
        for (int frame = 0; frame < FRAMES; frame++) {
            for (int lane = 0; lane < LANES; lane++) {
                Point centre = new Point(40 + 3 * frame + (frame + lane) % 2, 40 + 14 * lane + (lane > 1 ? 6 : 0));
                objects.add(new Detection(frame, new Ball(centre, RADIUS, false).mask(0), 1));
            }
        }
    }

    public Detection at(int lane, int frame) {
        return objects.get(frame * LANES + lane);
    }

    public Detections detections() {
        return new Detections(objects);
    }

    public static List<Detection> after(Detection object, TrackGraph graph) {
        return graph.outgoing(object).stream().map(Link::target).toList();
    }

    /** The ends of all links, by their places. */
    public static List<List<Place>> links(TrackGraph graph) {
        return graph.links().stream()
                .map(link -> List.of(Place.of(link.source()), Place.of(link.target())))
                .toList();
    }
}
