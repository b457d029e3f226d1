package fiji.plugin.likeness.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.KthSelector;

/** Robust summaries of samples. None changes its argument. */
public final class Stats {
    /** Turns a median absolute deviation into the standard deviation of a Gaussian. */
    private static final double MAD_TO_SIGMA = 1.4826;

    private static final double GOLDEN = 0.6180339887;

    private Stats() {}

    /** The interpolated {@code q}-quantile, or NaN of no values. */
    public static double quantile(double[] values, double q) {
        if (values.length == 0) {
            return Double.NaN;
        }
        double[] work = values.clone();
        double at = q * (work.length - 1);
        int below = (int) at;
        double low = new KthSelector().select(work, null, below);
        // Selecting leaves the larger values behind the chosen one.
        double high = below + 1 < work.length ? work[below + 1] : low;
        for (int i = below + 2; i < work.length; i++) {
            high = work[i] < high ? work[i] : high;
        }
        return low + (at - below) * (high - low);
    }

    /** At most {@code most} items, evenly spread over a list; the list itself if it has no more. */
    public static <T> List<T> thin(List<T> items, int most) {
        if (items.size() <= most) {
            return items;
        }
        List<T> drawn = new ArrayList<>(most);
        for (int place : thin(items.size(), most)) {
            drawn.add(items.get(place));
        }
        return drawn;
    }

    /** The same of the numbers from 0 up to {@code count}. */
    public static int[] thin(int count, int most) {
        int[] drawn = new int[Math.min(count, most)];
        for (int i = 0; i < drawn.length; i++) {
            long start = (long) i * count / drawn.length;
            long end = (i + 1L) * count / drawn.length;
            // The golden ratio varies the place within each stride, which could else fall in step with the frames.
            double turns = i * GOLDEN;
            drawn[i] = (int) (start + (turns - Math.floor(turns)) * (end - start));
        }
        return drawn;
    }

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** The median of a measure, or {@code fallback} of no items. */
    public static <T> double median(Collection<T> items, ToDoubleFunction<T> measure, double fallback) {
        return items.isEmpty() ? fallback : median(measured(items, measure));
    }

    /** The standard deviation about zero, unmoved by outliers; 0 of no items. */
    public static <T> double spread(Collection<T> items, ToDoubleFunction<T> residual) {
        double[] sizes = measured(items, residual);
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(sizes[i]);
        }
        return items.isEmpty() ? 0 : MAD_TO_SIGMA * median(sizes);
    }

    private static <T> double[] measured(Collection<T> items, ToDoubleFunction<T> measure) {
        double[] values = new double[items.size()];
        int count = 0;
        for (T item : items) {
            values[count++] = measure.applyAsDouble(item);
        }
        return values;
    }

    public static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }

    public static double square(double value) {
        return value * value;
    }

    public static double sigmoid(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }

    /** {@code log(exp(a) + exp(b))}, without overflow. */
    public static double logSum(double a, double b) {
        return Math.max(a, b) + Math.log(1 + Math.exp(-Math.abs(a - b)));
    }

    /** The non-decreasing sequence nearest to {@code values}, by pooling adjacent violators. */
    public static double[] isotonic(double[] values) {
        double[] sums = new double[values.length];
        int[] counts = new int[values.length];
        int pools = 0;
        for (double value : values) {
            sums[pools] = value;
            counts[pools++] = 1;
            while (pools > 1 && sums[pools - 2] / counts[pools - 2] > sums[pools - 1] / counts[pools - 1]) {
                pools--;
                sums[pools - 1] += sums[pools];
                counts[pools - 1] += counts[pools];
            }
        }
        double[] fitted = new double[values.length];
        int at = 0;
        for (int pool = 0; pool < pools; pool++) {
            Arrays.fill(fitted, at, at + counts[pool], sums[pool] / counts[pool]);
            at += counts[pool];
        }
        return fitted;
    }
}
