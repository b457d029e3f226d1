package fiji.plugin.likeness.evaluate;

import fiji.plugin.likeness.math.Assignment;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The ids in one frame, and the pairs of them that are near enough to matter. */
record MotFrame(List<Integer> truth, List<Integer> result, List<Pair> pairs) {
    /** The similarity from which a pair is a match. */
    static final double THRESHOLD = 0.5;
    /** A pair exactly on a threshold reaches it, however its similarity was rounded. */
    private static final double ROUNDING = 1e-12;

    /** A truth id with a result id. */
    record Ids(int truth, int result) {}

    /** Two boxes of one frame. */
    record Pair(Ids ids, double similarity, double overlap) {
        boolean reaches(double threshold) {
            return similarity >= threshold - ROUNDING;
        }
    }

    /** The one-to-one choice of pairs with the largest total gain. */
    List<Pair> match(ToDoubleFunction<Pair> gain) {
        return best(pairs, Pair::ids, gain);
    }

    /** The items of the largest total gain in which no truth id and no result id comes twice. */
    static <T> List<T> best(Collection<T> items, Function<T, Ids> ids, ToDoubleFunction<T> gain) {
        Map<Integer, Integer> rows = new HashMap<>();
        Map<Integer, Integer> columns = new HashMap<>();
        for (T item : items) {
            rows.putIfAbsent(ids.apply(item).truth(), rows.size());
            columns.putIfAbsent(ids.apply(item).result(), columns.size());
        }
        Assignment assignment = new Assignment(rows.size(), columns.size());
        for (T item : items) {
            Ids pair = ids.apply(item);
            assignment.offer(rows.get(pair.truth()), columns.get(pair.result()), gain.applyAsDouble(item));
        }
        int[] chosen = assignment.solve();
        return items.stream()
                .filter(item -> chosen[rows.get(ids.apply(item).truth())]
                        == columns.get(ids.apply(item).result()))
                .toList();
    }
}
