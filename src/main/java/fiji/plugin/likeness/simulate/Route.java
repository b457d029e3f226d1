package fiji.plugin.likeness.simulate;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Where an object's centre is in each frame, in pixels. Any function of the frame will do. */
@FunctionalInterface
public interface Route {
    Point at(int frame);

    static Route still(double x, double y) {
        return line(x, y, 0, 0);
    }

    /** From (x, y) in frame 0, by (dx, dy) a frame. */
    static Route line(double x, double y, double dx, double dy) {
        return line(new Point(x, y), new Point(dx, dy));
    }

    static Route line(Point start, Point step) {
        return frame -> start.plus(step.times(frame));
    }

    /** A walk of {@code frames} frames that turns a little at random, and bounces off the walls of {@code room}. */
    static Route wander(Point start, double step, Box room, int frames, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Point> points = new ArrayList<>(List.of(start));
        Point heading = direction(room, random);
        while (points.size() < frames) {
            Point here = points.get(points.size() - 1);
            heading = heading.plus(direction(room, random).times(0.25));
            heading = heading.times(1 / heading.length());
            Point out = here.plus(heading.times(step)).minus(room.centre());
            heading = new Point(
                    bounce(heading.x(), out.x(), room.width()),
                    bounce(heading.y(), out.y(), room.height()),
                    bounce(heading.z(), out.z(), room.depth()));
            points.add(here.plus(heading.times(step)));
        }
        return frame -> points.get(Math.max(0, Math.min(frame, points.size() - 1)));
    }

    /** The same up to {@code turn}, and from there on by (dx, dy) a frame. */
    default Route turning(int turn, double dx, double dy) {
        return frame -> frame <= turn ? at(frame) : at(turn).plus(new Point(dx, dy).times(frame - turn));
    }

    /** The same, but shifted by (dx, dy) in {@code first} and every later frame. */
    default Route jumping(int first, double dx, double dy) {
        return frame -> frame < first ? at(frame) : at(frame).plus(new Point(dx, dy));
    }

    /** The same, off by up to {@code pixels} in X and Y in each frame. */
    default Route wobbling(double pixels, long seed) {
        return frame -> {
            SplittableRandom random = new SplittableRandom(seed * 1_000_003 + frame);
            return at(frame).plus(new Point(random.nextDouble(-1, 1), random.nextDouble(-1, 1)).times(pixels));
        };
    }

    private static Point direction(Box room, SplittableRandom random) {
        double angle = random.nextDouble(2 * Math.PI);
        double rise = room.depth() > 0 ? random.nextDouble(-0.5, 0.5) : 0;
        return new Point(StrictMath.cos(angle), StrictMath.sin(angle), rise);
    }

    private static double bounce(double heading, double offset, double span) {
        return Math.abs(offset) > span / 2 ? -Math.copySign(heading, offset) : heading;
    }
}
