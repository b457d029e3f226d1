package fiji.plugin.likeness.motion;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.math.Vectors;
import fiji.plugin.likeness.model.Point;
import java.util.Optional;

/**
 * The Kanade-Lucas-Tomasi feature tracker: finds the shift of a small window by Gauss-Newton steps, from the coarsest
 * level of a pyramid to the finest. Each level doubles the reach, which is about {@link #RADIUS} pixels with one.
 *
 * <p>A feature is lost, and not guessed, if its window has no corner, looks different where it lands, or does not come
 * home when it is followed backwards.
 *
 * <pre>{@code
 * Klt klt = new Klt(before, after);
 * for (Point feature : ShiTomasi.select(before, box, box::contains, 20, 3)) {
 *     Optional<Point> found = klt.follow(feature, Point.ZERO);
 * }
 * }</pre>
 */
public final class Klt {
    /** How many pixels of each level the window has on each side of its centre. */
    public static final int RADIUS = 3;

    private static final int SIDE = 2 * RADIUS + 1;
    private static final int AREA = SIDE * SIDE;
    private static final int ITERATIONS = 10;

    /** A step shorter than this, in pixels of its level, ends the search. */
    private static final double SETTLED = 0.02;

    /** How far from its start a feature may end after going there and back, in pixels. */
    private static final double ROUND_TRIP = 1;

    /** A window whose eigenvalues have a lower ratio shows an edge, along which it could slide. */
    private static final double EDGE = 0.005;

    private static final double LEAST_CORRELATION = 0.7;

    private final Pyramid earlier;
    private final Pyramid later;
    private final float[] template = new float[AREA];
    private final float[] gradientX = new float[AREA];
    private final float[] gradientY = new float[AREA];
    private final float[] window = new float[(SIDE + 2) * (SIDE + 3)];
    private double xx;
    private double xy;
    private double yy;

    /** Follows features from one image to another, on one thread. */
    public Klt(Pyramid earlier, Pyramid later) {
        this.earlier = earlier;
        this.later = later;
    }

    /** Where a feature lies in the later image, searching from the shift {@code guess}; empty if it is lost. */
    public Optional<Point> follow(Point feature, Point guess) {
        return oneWay(earlier, later, feature, guess)
                .filter(found -> oneWay(later, earlier, found, guess.times(-1))
                        .filter(back -> back.distance(feature) <= ROUND_TRIP)
                        .isPresent());
    }

    private Optional<Point> oneWay(Pyramid from, Pyramid to, Point feature, Point guess) {
        Point position = feature.plus(guess);
        for (int level = Math.min(from.count(), to.count()) - 1; level >= 0; level--) {
            if (loadTemplate(from, level, feature)) {
                position = descend(to, level, position);
            } else if (level == 0) {
                return Optional.empty();
            }
        }
        return to.contains(position) && correlation(to, position) >= LEAST_CORRELATION
                ? Optional.of(position)
                : Optional.empty();
    }

    /** Reads the window around a feature, and tells whether it has a corner. */
    private boolean loadTemplate(Pyramid image, int level, Point feature) {
        int stride = SIDE + 2;
        image.sample(level, feature, stride, window);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                int at = (y + 1) * stride + x + 1;
                template[y * SIDE + x] = window[at];
                gradientX[y * SIDE + x] = (window[at + 1] - window[at - 1]) / 2;
                gradientY[y * SIDE + x] = (window[at + stride] - window[at - stride]) / 2;
            }
        }
        xx = Vectors.dot(gradientX, gradientX);
        xy = Vectors.dot(gradientX, gradientY);
        yy = Vectors.dot(gradientY, gradientY);
        return ShiTomasi.smallerEigenvalue(xx, xy, yy) > EDGE * (xx + yy);
    }

    private Point descend(Pyramid image, int level, Point start) {
        double determinant = xx * yy - xy * xy;
        Point position = start;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            image.sample(level, position, SIDE, window);
            float alongX = 0;
            float alongY = 0;
            for (int i = 0; i < AREA; i++) {
                alongX += (template[i] - window[i]) * gradientX[i];
                alongY += (template[i] - window[i]) * gradientY[i];
            }
            Point step = new Point(yy * alongX - xy * alongY, xx * alongY - xy * alongX).times(1 / determinant);
            double length = step.length();
            // The gradients say nothing about what lies beyond the window.
            position = position.plus(step.times((1 << level) * Math.min(1, RADIUS / length)));
            if (length < SETTLED) {
                break;
            }
        }
        return position;
    }

    private double correlation(Pyramid image, Point position) {
        image.sample(0, position, SIDE, window);
        double meanBefore = 0;
        double meanAfter = 0;
        for (int i = 0; i < AREA; i++) {
            meanBefore += template[i] / AREA;
            meanAfter += window[i] / AREA;
        }
        double both = 0;
        double before = 0;
        double after = 0;
        for (int i = 0; i < AREA; i++) {
            both += (template[i] - meanBefore) * (window[i] - meanAfter);
            before += Stats.square(template[i] - meanBefore);
            after += Stats.square(window[i] - meanAfter);
        }
        return after > 0 ? both / Math.sqrt(before * after) : 0;
    }
}
