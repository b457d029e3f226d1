package fiji.plugin.likeness.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Finds the items near a point, by a grid with about two items a cell. Safe to ask from several threads.
 * Internal.
 */
public final class SpatialIndex<T> {
    private static final double ITEMS_PER_CELL = 2;

    /** Up to here, looking at every item is fastest. */
    private static final int FEW = 16;

    /** Equal cells along one axis. The outer ones reach to infinity, so that a stray item does not widen them all. */
    private record GridAxis(double start, double side, int cells) {
        int cell(double coordinate) {
            return Math.max(0, Math.min(cells - 1, (int) ((coordinate - start) / side)));
        }

        /** How far a coordinate is from any cell that lies more than {@code ring} cells from its own. */
        double clearance(double coordinate, int cell, int ring) {
            double below = cell - ring > 0 ? coordinate - start - (cell - ring) * side : Double.POSITIVE_INFINITY;
            double above =
                    cell + ring + 1 < cells ? start + (cell + ring + 1) * side - coordinate : Double.POSITIVE_INFINITY;
            return Math.min(below, above);
        }
    }

    private record AxisRange(double start, double length) {
        /** The range of the values, less the outliers. */
        static AxisRange of(Point[] points, ToDoubleFunction<Point> axis) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            double sum = 0;
            double squares = 0;
            for (Point point : points) {
                double value = axis.applyAsDouble(point);
                low = Math.min(low, value);
                high = Math.max(high, value);
                sum += value;
                squares += value * value;
            }
            double mean = sum / points.length;
            double reach = 2.5 * Math.sqrt(Math.max(0, squares / points.length - mean * mean));
            double start = Math.max(low, mean - reach);
            return new AxisRange(start, Math.max(1e-6, Math.min(high, mean + reach) - start));
        }

        GridAxis divide(double side, int mostCells) {
            int cells = (int) Math.max(1, Math.min(mostCells, length / side));
            return new GridAxis(start, length / cells, cells);
        }
    }

    private static final GridAxis UNDIVIDED = new GridAxis(0, 1, 1);

    private final List<T> items;
    private final GridAxis columns;
    private final GridAxis rows;
    private final GridAxis layers;

    /** The items are stored cell after cell, row by row: where each cell begins, and each item's place and position. */
    private final int[] cellStarts;

    private final int[] places;
    private final double[] coordinates;

    public SpatialIndex(List<T> items, Function<? super T, Point> position) {
        this.items = List.copyOf(items);
        Point[] points = new Point[items.size()];
        for (int i = 0; i < points.length; i++) {
            points[i] = position.apply(this.items.get(i));
        }
        if (points.length <= FEW) {
            columns = UNDIVIDED;
            rows = UNDIVIDED;
            layers = UNDIVIDED;
        } else {
            AxisRange across = AxisRange.of(points, Point::x);
            AxisRange down = AxisRange.of(points, Point::y);
            double side = Math.sqrt(across.length() * down.length() * ITEMS_PER_CELL / points.length);
            AxisRange deep = AxisRange.of(points, Point::z);
            double cube = Math.cbrt(side * side * deep.length());
            // A thin sheet has one layer, and so has a thread, whose cubes would be too many.
            boolean solid = Math.min(deep.length(), Math.min(across.length(), down.length())) > 2 * cube;
            side = solid ? cube : side;
            layers = solid ? deep.divide(side, points.length) : UNDIVIDED;
            columns = across.divide(side, points.length);
            rows = down.divide(side, points.length);
        }
        cellStarts = new int[columns.cells() * rows.cells() * layers.cells() + 1];
        places = new int[points.length];
        coordinates = new double[3 * points.length];
        for (Point point : points) {
            cellStarts[cell(point)]++;
        }
        for (int cell = 1; cell < cellStarts.length; cell++) {
            cellStarts[cell] += cellStarts[cell - 1];
        }
        for (int place = points.length - 1; place >= 0; place--) {
            int slot = --cellStarts[cell(points[place])];
            places[slot] = place;
            coordinates[3 * slot] = points[place].x();
            coordinates[3 * slot + 1] = points[place].y();
            coordinates[3 * slot + 2] = points[place].z();
        }
    }

    /** The items as they were given. */
    public List<T> items() {
        return items;
    }

    /** The place of the nearest item, of which there must be one; the first of equals. */
    public int nearestIndex(Point point) {
        if (places.length > FEW) {
            return nearestIndices(point, 1, Double.POSITIVE_INFINITY)[0];
        }
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int slot = 0; slot < places.length; slot++) {
            double square = squaredDistance(slot, point);
            if (square < least) {
                least = square;
                nearest = slot;
            }
        }
        return places[nearest];
    }

    /** The nearest item, of which there must be one. */
    public T nearest(Point point) {
        return items.get(nearestIndex(point));
    }

    /** The places in the given list of the items within {@code radius}, ascending. */
    public int[] indicesWithin(Point point, double radius) {
        int[] found = new int[8];
        int count = 0;
        int left = columns.cell(point.x() - radius);
        int right = columns.cell(point.x() + radius);
        for (int layer = layers.cell(point.z() - radius); layer <= layers.cell(point.z() + radius); layer++) {
            for (int row = rows.cell(point.y() - radius); row <= rows.cell(point.y() + radius); row++) {
                int end = cellStarts[firstCell(layer, row) + right + 1];
                for (int slot = cellStarts[firstCell(layer, row) + left]; slot < end; slot++) {
                    if (Math.sqrt(squaredDistance(slot, point)) <= radius) {
                        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                        found[count++] = places[slot];
                    }
                }
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    /** The items within {@code radius}, in their given order. */
    public List<T> within(Point point, double radius) {
        return itemsAt(indicesWithin(point, radius));
    }

    /** The places of the {@code count} nearest items, or of all if there are fewer; nearest first, then as given. */
    private int[] nearestIndices(Point point, int count, double radius) {
        Nearest nearest = new Nearest(point, Math.min(count, places.length), radius);
        int column = columns.cell(point.x());
        int row = rows.cell(point.y());
        int layer = layers.cell(point.z());
        double clearance = 0;
        for (int ring = 0; nearest.mayGainBeyond(clearance); ring++) {
            int left = Math.max(0, column - ring);
            int right = Math.min(columns.cells() - 1, column + ring);
            for (int z = Math.max(0, layer - ring); z <= Math.min(layers.cells() - 1, layer + ring); z++) {
                for (int y = Math.max(0, row - ring); y <= Math.min(rows.cells() - 1, row + ring); y++) {
                    int first = firstCell(z, y);
                    if (Math.abs(y - row) == ring || Math.abs(z - layer) == ring) {
                        nearest.visit(first + left, first + right);
                    } else {
                        nearest.visit(first + left, first + Math.min(left, column - ring));
                        nearest.visit(first + Math.max(right, column + ring), first + right);
                    }
                }
            }
            clearance = Math.min(columns.clearance(point.x(), column, ring), rows.clearance(point.y(), row, ring));
            clearance = Math.min(clearance, layers.clearance(point.z(), layer, ring));
        }
        return nearest.places();
    }

    /** The {@code count} nearest items, or all if there are fewer, nearest first. */
    public List<T> nearest(Point point, int count) {
        return nearest(point, count, Double.POSITIVE_INFINITY);
    }

    /** The same among those nearer than {@code radius}. */
    public List<T> nearest(Point point, int count, double radius) {
        return itemsAt(nearestIndices(point, count, radius));
    }

    private List<T> itemsAt(int[] indices) {
        List<T> found = new ArrayList<>(indices.length);
        for (int index : indices) {
            found.add(items.get(index));
        }
        return found;
    }

    private int cell(Point point) {
        return firstCell(layers.cell(point.z()), rows.cell(point.y())) + columns.cell(point.x());
    }

    private int firstCell(int layer, int row) {
        return (layer * rows.cells() + row) * columns.cells();
    }

    private double squaredDistance(int slot, Point point) {
        double dx = coordinates[3 * slot] - point.x();
        double dy = coordinates[3 * slot + 1] - point.y();
        double dz = coordinates[3 * slot + 2] - point.z();
        return dx * dx + dy * dy + dz * dz;
    }

    /** The nearest items so far, in order. */
    private final class Nearest {
        private final Point point;
        private final int[] found;
        private final double[] squares;

        Nearest(Point point, int count, double radius) {
            this.point = point;
            found = new int[count];
            squares = new double[count];
            Arrays.fill(found, -1);
            Arrays.fill(squares, radius * radius);
        }

        int[] places() {
            int count = found.length;
            while (count > 0 && found[count - 1] < 0) {
                count--;
            }
            return count == found.length ? found : Arrays.copyOf(found, count);
        }

        boolean mayGainBeyond(double distance) {
            return found.length > 0
                    && distance < Double.POSITIVE_INFINITY
                    && distance * distance <= squares[found.length - 1];
        }

        /** Looks at some cells of a row; none if {@code first} is beyond {@code last}. */
        void visit(int first, int last) {
            int end = first > last ? 0 : cellStarts[last + 1];
            for (int slot = first > last ? 0 : cellStarts[first]; slot < end; slot++) {
                double square = squaredDistance(slot, point);
                for (int at = found.length - 1; at >= 0 && precedes(square, places[slot], at); at--) {
                    if (at + 1 < found.length) {
                        squares[at + 1] = squares[at];
                        found[at + 1] = found[at];
                    }
                    squares[at] = square;
                    found[at] = places[slot];
                }
            }
        }

        private boolean precedes(double square, int place, int at) {
            return square < squares[at] || (square == squares[at] && place < found[at]);
        }
    }
}
