package fiji.plugin.likeness.link.solve;

import fiji.plugin.likeness.task.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The best cover that bounded work finds. Each connected part is solved by itself: the {@link Relaxation} is cooled
 * until it is a cover, and otherwise rounded and improved by exchanges. Work is counted and never timed, so the result
 * repeats.
 */
public final class Solution {
    /** A temperature, and the most sweeps at it. */
    private record Stage(double temperature, int sweeps) {}

    private static final List<Stage> COOLING = List.of(new Stage(0.12, 60), new Stage(0.04, 60));
    private static final int NO_OWNER = -1;
    private static final int IMPROVING_ROUNDS = 4;

    /** The most work for one search; and for all in one round, a fixed amount and so much more for each column. */
    private static final int IMPROVING_WORK = 2000;

    private static final int SPARE_WORK = 50_000;
    private static final int WORK_PER_COLUMN = 1;
    /** A chain may lose this much on its way to a gain. */
    private static final double DETOUR = 5;

    private static final double NEGLIGIBLE = 1e-6;

    private final Problem problem;
    private final Relaxation prices;
    private final int[] owners;
    /** The columns of each item, by falling profit. */
    private final int[] ranked;

    private final float[] logOdds;

    private Solution(Problem problem) {
        this.problem = problem;
        prices = new Relaxation(problem);
        owners = new int[problem.itemCount()];
        Arrays.fill(owners, NO_OWNER);
        ranked = problem.columns.clone();
        logOdds = new float[problem.columnCount()];
    }

    public static Solution of(Problem problem, Workers workers) {
        Solution solution = new Solution(problem);
        workers.forEach(problem.parts(), solution::solve);
        return solution;
    }

    public boolean isChosen(int column) {
        return owners[problem.items[problem.itemStarts[column]]] == column;
    }

    /** The log odds of a column's share in the warm relaxation: a quick, rough probability. */
    public double logOdds(int column) {
        return logOdds[column];
    }

    /** What a column must gain for an item, to be worth a place among the others. */
    public double price(int item) {
        return prices.price(item);
    }

    public double gain() {
        return IntStream.range(0, logOdds.length)
                .filter(this::isChosen)
                .mapToDouble(problem::gain)
                .sum();
    }

    /** The most by which the best cover can gain more than this one. */
    public double gap() {
        return IntStream.range(0, logOdds.length)
                .mapToDouble(column -> Math.max(0, isChosen(column) ? -prices.profit(column) : prices.profit(column)))
                .sum();
    }

    /** The nearest covers without a chosen column, up to a loss and an amount of work. Threads may ask at once. */
    public List<Exchange> rivals(int column, double mostLoss, int work) {
        return new ExchangeSearch(problem, prices, owners, ranked).removing(column, mostLoss, work);
    }

    private void solve(Problem.Part part) {
        prices.sweepCold(part, 2);
        prices.sweep(part, Relaxation.TEMPERATURE, 50);
        for (int column : part.columns()) {
            logOdds[column] = (float) (prices.profit(column) / Relaxation.TEMPERATURE);
        }
        boolean optimal = prices.isCover(part);
        for (int i = 0; i < COOLING.size() && !optimal; i++) {
            prices.sweep(part, COOLING.get(i).temperature(), COOLING.get(i).sweeps());
            optimal = prices.isCover(part);
        }
        if (!optimal) {
            prices.sweepCold(part, 2);
        }
        for (int item : part.items()) {
            sortColumns(item);
        }
        round(part, optimal);
        for (int round = 0; round < IMPROVING_ROUNDS && !optimal; round++) {
            optimal = !improve(part);
        }
    }

    private void sortColumns(int item) {
        int[] columns = ranked;
        for (int i = problem.columnStarts[item] + 1; i < problem.columnStarts[item + 1]; i++) {
            int column = columns[i];
            int at = i;
            for (; at > problem.columnStarts[item] && prices.profit(columns[at - 1]) < prices.profit(column); at--) {
                columns[at] = columns[at - 1];
            }
            columns[at] = column;
        }
    }

    /** Takes columns by falling profit, the leading ones first. */
    private void round(Problem.Part part, boolean optimal) {
        takeGreedily(part, column -> !optimal && problem.leading.get(column));
        for (int column : part.columns()) {
            if (prices.profit(column) > (optimal ? 0 : Relaxation.TEMPERATURE) && isFree(column)) {
                take(column);
            }
        }
        takeGreedily(part, column -> !optimal && isFree(column));
        for (int item : part.items()) {
            if (owners[item] == NO_OWNER) {
                throw new IllegalStateException("No column is left for item " + item);
            }
        }
    }

    private void takeGreedily(Problem.Part part, IntPredicate among) {
        Arrays.stream(part.columns())
                .filter(among)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -prices.profit(column)))
                .toList()
                .forEach(column -> {
                    if (isFree(column)) {
                        take(column);
                    }
                });
    }

    /** A better cover must drop a column that makes a loss, or take one that makes a profit. */
    private boolean isMisplaced(int column) {
        return isChosen(column) ? prices.profit(column) < -NEGLIGIBLE : prices.profit(column) > NEGLIGIBLE;
    }

    private boolean improve(Problem.Part part) {
        long misplaced = Arrays.stream(part.columns()).filter(this::isMisplaced).count();
        int work = (int)
                Math.min(IMPROVING_WORK, (SPARE_WORK + WORK_PER_COLUMN * part.columns().length) / (misplaced + 1));
        ExchangeSearch search = new ExchangeSearch(problem, prices, owners, ranked);
        boolean improved = false;
        for (int column : part.columns()) {
            Workers.checkpoint(column);
            if (isMisplaced(column)) {
                Optional<Exchange> best =
                        search.removing(owners[problem.items[problem.itemStarts[column]]], DETOUR, work).stream()
                                .min(Comparator.comparingDouble(Exchange::loss))
                                .filter(exchange -> exchange.loss() < -NEGLIGIBLE);
                best.ifPresent(exchange -> Arrays.stream(exchange.added()).forEach(this::take));
                improved |= best.isPresent();
            }
        }
        return improved;
    }

    private boolean isFree(int column) {
        for (int i = problem.itemStarts[column]; i < problem.itemStarts[column + 1]; i++) {
            if (owners[problem.items[i]] != NO_OWNER) {
                return false;
            }
        }
        return true;
    }

    private void take(int column) {
        for (int i = problem.itemStarts[column]; i < problem.itemStarts[column + 1]; i++) {
            owners[problem.items[i]] = column;
        }
    }
}
