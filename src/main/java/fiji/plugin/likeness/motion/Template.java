package fiji.plugin.likeness.motion;

import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.image.Window;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.math.Vectors;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import java.util.Optional;
import java.util.stream.IntStream;

/** A coarse grey picture of an object, to find it again in a 2D frame where no detector did. */
public final class Template {
    private static final int SIDE = 12;
    /** The picture includes this much of the object's surroundings, for its edges. */
    private static final double SURROUND = 1.25;
    /** The search reaches this many samples either way. */
    private static final int REACH = 8;
    /** A match must explain all but this share of the picture's variance. */
    private static final double MOST_UNEXPLAINED = 0.4;

    private final Box box;
    private final float[] picture;
    private final double variance;

    public Template(Frame frame, Box object) {
        box = object.scaled(SURROUND);
        picture = sample(frame, box, SIDE);
        double mean = IntStream.range(0, picture.length)
                .mapToDouble(i -> picture[i])
                .average()
                .orElseThrow();
        variance = Vectors.dot(picture, picture) - picture.length * mean * mean;
    }

    /** The centre of the object's box, if the object is in view within most of its own size of {@code near}. */
    public Optional<Point> find(Frame frame, Point near) {
        int side = SIDE + 2 * REACH;
        float[] area = sample(frame, box.centredOn(near).scaled(side / (double) SIDE), side);
        int shifts = 2 * REACH + 1;
        double[] errors = new double[shifts * shifts];
        int best = 0;
        for (int i = 0; i < errors.length; i++) {
            errors[i] = error(area, side, i % shifts, i / shifts);
            best = errors[i] < errors[best] ? i : best;
        }
        int x = best % shifts;
        int y = best / shifts;
        if (errors[best] >= MOST_UNEXPLAINED * variance
                || Math.max(Math.abs(x - REACH), Math.abs(y - REACH)) == REACH) {
            return Optional.empty();
        }
        double dx = x - REACH + vertex(errors[best - 1], errors[best], errors[best + 1]);
        double dy = y - REACH + vertex(errors[best - shifts], errors[best], errors[best + shifts]);
        return Optional.of(near.plus(new Point(dx * box.width() / SIDE, dy * box.height() / SIDE)));
    }

    private double error(float[] area, int side, int left, int top) {
        double sum = 0;
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                sum += Stats.square(area[(top + y) * side + left + x] - picture[y * SIDE + x]);
            }
        }
        return sum;
    }

    /** The offset of the lowest point of the parabola through three neighbouring errors. */
    private static double vertex(double before, double at, double after) {
        return (before - after) / (2 * (before - 2 * at + after) + 1e-12);
    }

    private static float[] sample(Frame frame, Box box, int side) {
        Window window = Window.around(box, 0).widened(1);
        return window.patch(frame.grey(window), box, 0, side, side, 1).values();
    }
}
