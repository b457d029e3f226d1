package fiji.plugin.likeness.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;

/**
 * Pairs rows with columns, one to one, for the largest total gain. Anything may stay unpaired, at no gain.
 *
 * <p>This is the Hungarian method by shortest augmenting paths (Jonker and Volgenant, 1987) on a sparse graph, so
 * time follows the number of offers that compete, not rows times columns. JGraphT's matchings need a complete graph
 * or compute in BigDecimal. Ties go the same way on every run.
 *
 * <pre>{@code
 * Assignment assignment = new Assignment(tracks, detections);
 * assignment.offer(track, detection, gain);
 * int[] detectionOfTrack = assignment.solve();
 * }</pre>
 */
public final class Assignment {
    /** The partner of a row that has none. */
    public static final int NONE = -1;

    private record Offer(int column, double cost) {}

    private record Reached(int column, double distance) {}

    private final int columns;
    private final List<List<Offer>> offers = new ArrayList<>();

    public Assignment(int rows, int columns) {
        this.columns = columns;
        for (int row = 0; row < rows; row++) {
            // A private column stands for staying unpaired.
            offers.add(new ArrayList<>(List.of(new Offer(columns + row, 0))));
        }
    }

    /** Allows a pair. One that gains nothing is never chosen. */
    public void offer(int row, int column, double gain) {
        if (gain > 0) {
            offers.get(row).add(new Offer(Objects.checkIndex(column, columns), -gain));
        }
    }

    /** The column of each row, or {@link #NONE}. */
    public int[] solve() {
        Search search = new Search();
        for (int row = 0; row < offers.size(); row++) {
            search.insert(row);
        }
        return Arrays.stream(search.columnOf)
                .map(column -> column < columns ? column : NONE)
                .toArray();
    }

    private final class Search {
        private final int[] columnOf = new int[offers.size()];
        private final double[] paid = new double[offers.size()];
        private final int[] rowOf = new int[columns + offers.size()];
        private final double[] price = new double[rowOf.length];
        private final double[] distance = new double[rowOf.length];
        private final int[] viaRow = new int[rowOf.length];
        private final double[] viaCost = new double[rowOf.length];
        private final int[] reachedBy = new int[rowOf.length];
        private final int[] settledBy = new int[rowOf.length];
        private final PriorityQueue<Reached> queue = new PriorityQueue<>(
                Comparator.comparingDouble(Reached::distance).thenComparingInt(Reached::column));

        Search() {
            Arrays.fill(rowOf, NONE);
            Arrays.fill(reachedBy, NONE);
            Arrays.fill(settledBy, NONE);
        }

        void insert(int start) {
            queue.clear();
            relax(start, start, 0);
            List<Integer> settled = new ArrayList<>();
            int column = settleNext(start);
            while (rowOf[column] != NONE) {
                settled.add(column);
                int row = rowOf[column];
                relax(start, row, distance[column] - (paid[row] - price[column]));
                column = settleNext(start);
            }
            for (int other : settled) {
                price[other] += distance[other] - distance[column];
            }
            int row;
            do {
                row = viaRow[column];
                int freed = columnOf[row];
                rowOf[column] = row;
                columnOf[row] = column;
                paid[row] = viaCost[column];
                column = freed;
            } while (row != start);
        }

        private int settleNext(int start) {
            int column = queue.remove().column();
            while (settledBy[column] == start) {
                column = queue.remove().column();
            }
            settledBy[column] = start;
            return column;
        }

        private void relax(int start, int row, double base) {
            for (Offer offer : offers.get(row)) {
                int column = offer.column();
                double through = base + offer.cost() - price[column];
                if (settledBy[column] != start && (reachedBy[column] != start || through < distance[column])) {
                    reachedBy[column] = start;
                    distance[column] = through;
                    viaRow[column] = row;
                    viaCost[column] = offer.cost();
                    queue.add(new Reached(column, through));
                }
            }
        }
    }
}
