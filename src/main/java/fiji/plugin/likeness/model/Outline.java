package fiji.plugin.likeness.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A closed polygon in a 2D frame. */
public record Outline(List<Point> corners) implements Region {
    public Outline {
        corners = List.copyOf(corners);
        if (!encloses(corners)) {
            throw new IllegalArgumentException("An outline must enclose an area");
        }
    }

    /** The corners of any region, seen along Z; none of a ball. Internal. */
    public static List<Point> cornersOf(Region region) {
        if (region instanceof Box box) {
            return box.outline().corners();
        }
        if (region instanceof Mask mask) {
            return mask.outline().corners();
        }
        return region instanceof Outline outline ? outline.corners() : List.of();
    }

    /** Whether the corners make an outline, and not a point or a line. */
    public static boolean encloses(List<Point> corners) {
        return Math.abs(signedArea(corners)) > 1e-9;
    }

    @Override
    public Point centre() {
        Point sum = Point.ZERO;
        for (int i = 0; i < corners.size(); i++) {
            Point a = corners.get(i);
            Point b = corners.get((i + 1) % corners.size());
            sum = sum.plus(a.plus(b).times(cross(a, b)));
        }
        return sum.times(1 / (6 * signedArea(corners)));
    }

    @Override
    public Box bounds() {
        DoubleSummaryStatistics x = corners.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = corners.stream().mapToDouble(Point::y).summaryStatistics();
        return Box.at(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin());
    }

    @Override
    public double extent() {
        return Math.abs(signedArea(corners));
    }

    @Override
    public Outline moved(Point shift) {
        return new Outline(corners.stream().map(corner -> corner.plus(shift)).toList());
    }

    @Override
    public Mask mask(double sliceSpacing) {
        Box bounds = bounds();
        Mask.Builder mask = new Mask.Builder(0);
        double[] crossings = new double[corners.size()];
        for (int y = (int) Math.floor(bounds.top()); y < bounds.top() + bounds.height(); y++) {
            int count = 0;
            for (int i = 0; i < corners.size(); i++) {
                Point a = corners.get(i);
                Point b = corners.get((i + 1) % corners.size());
                if ((a.y() <= y + 0.5) != (b.y() <= y + 0.5)) {
                    crossings[count++] = a.x() + (y + 0.5 - a.y()) / (b.y() - a.y()) * (b.x() - a.x());
                }
            }
            Arrays.sort(crossings, 0, count);
            for (int i = 0; i < count; i += 2) {
                mask.add(0, y, (int) Math.round(crossings[i]), (int) Math.round(crossings[i + 1]));
            }
        }
        return mask.buildOrPixelAt(centre());
    }

    private static double signedArea(List<Point> corners) {
        double twice = 0;
        for (int i = 0; i < corners.size(); i++) {
            twice += cross(corners.get(i), corners.get((i + 1) % corners.size()));
        }
        return twice / 2;
    }

    private static double cross(Point a, Point b) {
        return a.x() * b.y() - b.x() * a.y();
    }
}
