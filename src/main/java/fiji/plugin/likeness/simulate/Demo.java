package fiji.plugin.likeness.simulate;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.TrackGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Coloured cells on a drifting stage that cross, hide and divide. Track them with divisions on. */
public final class Demo {
    private static final Layout LAYOUT = new Layout(512, 384, 1, 3, 60);
    static final Calibration CALIBRATION = new Calibration(0.5, 0.5, 1, "micron", 2, "min");
    private static final double RADIUS = 12;
    private static final long SEED = 7;

    private final Camera camera = camera();
    private final TrackGraph truth = new Truth(camera.stage(), Figure::uncovered).graph();

    /** A movie that draws its frames as they are read, always the same. */
    public Movie movie() {
        return new Movie(camera, LAYOUT, CALIBRATION);
    }

    /** An exact mask for the visible part of each cell. Nothing in a detection tells its identity. */
    public Detections detections() {
        return truth.detections();
    }

    public TrackGraph truth() {
        return truth;
    }

    static Camera camera() {
        return new Camera(new Stage(LAYOUT, 0, Demo::drift, actors()), Camera.NOISE, true, SEED);
    }

    private static List<Actor> actors() {
        List<Actor> actors = new ArrayList<>(List.of(
                // Two that cross, and two that meet and bounce back: motion alone cannot tell which is which.
                Actor.of(cell(1, 0.0), Route.line(60, 40, 4, 1.2)),
                Actor.of(cell(2, 0.5), Route.line(300, 52, -4, 1.2)),
                Actor.of(cell(3, 0.15), Route.line(250, 345, 3.5, -1).turning(24, -3.5, -1)),
                Actor.of(cell(4, 0.7), Route.line(436, 345, -3.5, -1).turning(24, 3.5, -1)),
                Actor.of(cell(5, 0.33), arc(400, 120, 70, 0.05)).hidden(25, 30)));
        actors.addAll(Groups.family(cell(6, 0.85).scaled(1.3), arc(130, 250, 80, 0.035), 19));
        actors.addAll(Groups.family(cell(7, 0.08).scaled(1.3), arc(250, 210, 60, -0.045), 37));
        actors.addAll(
                Groups.crowd(12, RADIUS, 3, Stage.bounds(LAYOUT, 0), LAYOUT.frames(), new SplittableRandom(SEED)));
        return actors;
    }

    private static Point drift(int frame) {
        return new Point(8 * Math.sin(frame / 12.0), 0.1 * frame);
    }

    private static Look cell(int texture, double hue) {
        return Look.disc(RADIUS)
                .stretched(1.3, 50 * texture)
                .brightness(0.75)
                .textured(texture)
                .hue(hue);
    }

    private static Route arc(double x, double y, double radius, double turn) {
        return frame -> new Point(x + radius * Math.cos(turn * frame), y + radius * Math.sin(turn * frame));
    }
}
