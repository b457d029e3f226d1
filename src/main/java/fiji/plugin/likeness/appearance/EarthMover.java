package fiji.plugin.likeness.appearance;

import java.util.Arrays;

/**
 * The earth mover's distance between two small sets of heaps: a transport problem, solved by shortest paths. It counts
 * in whole numbers, because rounding could make a circular path look profitable.
 */
final class EarthMover {
    private static final double COST_UNIT = 1e-6;
    private static final long UNREACHED = Long.MAX_VALUE / 2;

    private final long[] supply;
    private final long[] demand;
    private final long[][] costs;
    private final long[][] moved;

    /** On the cheapest path to each heap and hole, the hole or heap before it; -1 where a path starts. */
    private final int[] beforeHeap;

    private final int[] beforeHole;

    private EarthMover(int heaps, int holes) {
        supply = new long[heaps];
        demand = new long[holes];
        costs = new long[heaps][holes];
        moved = new long[heaps][holes];
        beforeHeap = new int[heaps];
        beforeHole = new int[holes];
    }

    /** The least mean cost of turning one set of positive counts into another's shares, at {@code costs[from][to]}. */
    static double distance(int[] from, int[] to, double[][] costs) {
        EarthMover mover = new EarthMover(from.length, to.length);
        long fromTotal = 0;
        long toTotal = 0;
        for (int count : to) {
            toTotal += count;
        }
        for (int i = 0; i < from.length; i++) {
            fromTotal += from[i];
            mover.supply[i] = from[i] * toTotal;
            for (int j = 0; j < to.length; j++) {
                mover.costs[i][j] = Math.round(costs[i][j] / COST_UNIT);
            }
        }
        for (int j = 0; j < to.length; j++) {
            mover.demand[j] = to[j] * fromTotal;
        }
        return mover.solve() * COST_UNIT / (fromTotal * toTotal);
    }

    private double solve() {
        double total = 0;
        for (int hole = 0; hole < demand.length; hole++) {
            while (demand[hole] > 0) {
                double price = cheapestPaths()[hole];
                total += price * fill(hole);
            }
        }
        return total;
    }

    /** Bellman and Ford: the price of more earth in each hole, where taking earth back refunds its cost. */
    private long[] cheapestPaths() {
        long[] atHeap = new long[supply.length];
        long[] atHole = new long[demand.length];
        Arrays.setAll(atHeap, i -> supply[i] > 0 ? 0 : UNREACHED);
        Arrays.fill(atHole, UNREACHED);
        Arrays.fill(beforeHeap, -1);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int i = 0; i < atHeap.length; i++) {
                for (int j = 0; j < atHole.length; j++) {
                    if (atHeap[i] + costs[i][j] < atHole[j]) {
                        atHole[j] = atHeap[i] + costs[i][j];
                        beforeHole[j] = i;
                        changed = true;
                    } else if (moved[i][j] > 0 && atHole[j] - costs[i][j] < atHeap[i]) {
                        atHeap[i] = atHole[j] - costs[i][j];
                        beforeHeap[i] = j;
                        changed = true;
                    }
                }
            }
        }
        return atHole;
    }

    /** Sends as much as the path to a hole carries, and returns how much that is. */
    private long fill(int hole) {
        long amount = demand[hole];
        int heap = beforeHole[hole];
        while (beforeHeap[heap] >= 0) {
            amount = Math.min(amount, moved[heap][beforeHeap[heap]]);
            heap = beforeHole[beforeHeap[heap]];
        }
        amount = Math.min(amount, supply[heap]);
        supply[heap] -= amount;
        demand[hole] -= amount;
        for (int j = hole; j >= 0; j = beforeHeap[beforeHole[j]]) {
            int from = beforeHole[j];
            moved[from][j] += amount;
            if (beforeHeap[from] >= 0) {
                moved[from][beforeHeap[from]] -= amount;
            }
        }
        return amount;
    }
}
