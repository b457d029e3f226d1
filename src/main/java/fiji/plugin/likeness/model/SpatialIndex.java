package fiji.plugin.likeness.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.imglib2.KDTree;
import net.imglib2.RealPoint;
import net.imglib2.neighborsearch.KNearestNeighborSearchOnKDTree;
import net.imglib2.neighborsearch.RadiusNeighborSearchOnKDTree;

/** Finds the items near a point. Safe to ask from several threads. Internal. */
public final class SpatialIndex<T> {
    /** Up to here, looking at every item is faster than building a tree. */
    private static final int FEW = 48;

    private final List<T> items;
    private final List<Point> positions;
    private final KDTree<Integer> tree;

    public SpatialIndex(List<T> items, Function<? super T, Point> position) {
        this.items = List.copyOf(items);
        positions = new ArrayList<>();
        items.forEach(item -> positions.add(position.apply(item)));
        tree = items.size() <= FEW
                ? null
                : new KDTree<>(
                        IntStream.range(0, items.size()).boxed().toList(),
                        positions.stream().map(SpatialIndex::real).toList());
    }

    /** The places in the given list of the items within {@code radius}, ascending. */
    public int[] indicesWithin(Point point, double radius) {
        int[] found;
        int count = 0;
        if (tree == null) {
            found = new int[items.size()];
            for (int i = 0; i < found.length; i++) {
                if (positions.get(i).distance(point) <= radius) {
                    found[count++] = i;
                }
            }
            return Arrays.copyOf(found, count);
        }
        RadiusNeighborSearchOnKDTree<Integer> search = new RadiusNeighborSearchOnKDTree<>(tree);
        search.search(real(point), radius, false);
        found = new int[search.numNeighbors()];
        Arrays.setAll(found, i -> search.getSampler(i).get());
        Arrays.sort(found);
        return found;
    }

    /** The items within {@code radius}, in their given order. */
    public List<T> within(Point point, double radius) {
        List<T> found = new ArrayList<>();
        for (int index : indicesWithin(point, radius)) {
            found.add(items.get(index));
        }
        return found;
    }

    /** The {@code count} nearest items, or all if there are fewer, nearest first. */
    public List<T> nearest(Point point, int count) {
        int wanted = Math.min(count, items.size());
        List<T> found = new ArrayList<>(wanted);
        if (tree == null) {
            double[] distances = new double[items.size()];
            Arrays.setAll(distances, i -> positions.get(i).distance(point));
            while (found.size() < wanted) {
                int best = 0;
                for (int i = 1; i < distances.length; i++) {
                    best = distances[i] < distances[best] ? i : best;
                }
                found.add(items.get(best));
                distances[best] = Double.POSITIVE_INFINITY;
            }
        } else {
            KNearestNeighborSearchOnKDTree<Integer> search = new KNearestNeighborSearchOnKDTree<>(tree, wanted);
            search.search(real(point));
            for (int i = 0; i < wanted; i++) {
                found.add(items.get(search.getSampler(i).get()));
            }
        }
        return found;
    }

    private static RealPoint real(Point point) {
        return new RealPoint(point.x(), point.y(), point.z());
    }
}
