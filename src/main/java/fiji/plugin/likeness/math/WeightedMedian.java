package fiji.plugin.likeness.math;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The median of a measure where some items count more than others. */
public final class WeightedMedian {
    private WeightedMedian() {}

    /** The least measure up to which half of the weight lies; empty of no items. */
    public static <T> OptionalDouble of(List<T> items, ToDoubleFunction<T> measure, ToDoubleFunction<T> weight) {
        double remaining = items.stream().mapToDouble(weight).sum() / 2;
        for (T item : items.stream().sorted(Comparator.comparingDouble(measure)).toList()) {
            remaining -= weight.applyAsDouble(item);
            if (remaining <= 0) {
                return OptionalDouble.of(measure.applyAsDouble(item));
            }
        }
        return OptionalDouble.empty();
    }
}
