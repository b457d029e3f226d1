package fiji.plugin.likeness.motion;

import fiji.plugin.likeness.image.Gaussian;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.image.Window;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Shi and Tomasi, Good features to track (CVPR 1994): a point can be followed if the image changes around it in every
 * direction, that is, if the smaller eigenvalue of its gradient matrix is large.
 */
public final class ShiTomasi {
    /** The scale over which gradients are gathered, in pixels. */
    private static final double NEIGHBOURHOOD = 1;

    /** Relative to the best point, so that dim objects have features too. */
    private static final double LEAST_QUALITY = 0.02;

    /** What rounding leaves of the eigenvalue of a flat image or a straight edge. */
    private static final double FLAT = 1e-10;

    private record Corner(Point point, double strength) {}

    private ShiTomasi() {}

    /**
     * Up to {@code count} features at least {@code spacing} apart, strongest first.
     *
     * @param bounds where to look
     * @param inside which pixel centres of {@code bounds} may be chosen
     */
    public static List<Point> select(Pyramid image, Box bounds, Predicate<Point> inside, int count, double spacing) {
        List<Corner> corners = corners(image, bounds, inside, Math.max(1, (int) spacing));
        corners.sort(Comparator.comparingDouble(corner -> -corner.strength()));
        List<Point> chosen = new ArrayList<>();
        for (Corner corner : corners) {
            if (chosen.size() == count
                    || corner.strength() < LEAST_QUALITY * corners.get(0).strength()) {
                break;
            }
            if (isApart(corner.point(), chosen, spacing)) {
                chosen.add(corner.point());
            }
        }
        return chosen;
    }

    private static boolean isApart(Point point, List<Point> others, double spacing) {
        for (Point other : others) {
            if (other.distance(point) < spacing) {
                return false;
            }
        }
        return true;
    }

    /** The strongest point of each square of side {@code cell}: no two of one square could both be chosen. */
    private static List<Corner> corners(Pyramid image, Box bounds, Predicate<Point> inside, int cell) {
        Window window = Window.around(bounds.moved(image.origin().times(-1)), 0);
        Window padded = window.widened((int) Math.ceil(2 * NEIGHBOURHOOD));
        float[] strengths = strengths(image.level(0), padded);
        int columns = window.width() / cell + 1;
        Corner[] best = new Corner[columns * (window.height() / cell + 1)];
        for (int y = 0; y < window.height(); y++) {
            for (int x = 0; x < window.width(); x++) {
                float strength = strengths[padded.index(window.x() + x, window.y() + y, 0)];
                int square = y / cell * columns + x / cell;
                if (strength > (best[square] == null ? FLAT : best[square].strength())) {
                    Point point = image.origin().plus(new Point(window.x() + x + 0.5, window.y() + y + 0.5));
                    if (inside.test(point)) {
                        best[square] = new Corner(point, strength);
                    }
                }
            }
        }
        return Arrays.stream(best).filter(Objects::nonNull).collect(Collectors.toCollection(ArrayList::new));
    }

    private static float[] strengths(Raster grey, Window window) {
        // The three distinct entries of the gradient matrix are smoothed together, as slices.
        Raster products = new Raster(window.width(), window.height(), 3);
        float[] sums = products.values();
        int area = window.width() * window.height();
        int at = 0;
        for (int y = window.y(); y < window.y() + window.height(); y++) {
            for (int x = window.x(); x < window.x() + window.width(); x++) {
                float dx = (grey.at(x + 1, y, 0) - grey.at(x - 1, y, 0)) / 2;
                float dy = (grey.at(x, y + 1, 0) - grey.at(x, y - 1, 0)) / 2;
                sums[at] = dx * dx;
                sums[area + at] = dx * dy;
                sums[2 * area + at] = dy * dy;
                at++;
            }
        }
        Gaussian.smoothInPlace(products, NEIGHBOURHOOD);
        for (int i = 0; i < area; i++) {
            sums[i] = (float) smallerEigenvalue(sums[i], sums[area + i], sums[2 * area + i]);
        }
        return sums;
    }

    static double smallerEigenvalue(double xx, double xy, double yy) {
        return (xx + yy - Math.sqrt(Stats.square(xx - yy) + 4 * xy * xy)) / 2;
    }
}
