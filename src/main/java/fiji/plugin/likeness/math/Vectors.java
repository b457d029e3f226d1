package fiji.plugin.likeness.math;

/**
 * Arithmetic on descriptors, which are kept as floats to halve their memory. Sums take four terms at a time: an
 * addition must wait for the one before it, and the JIT may not reorder them.
 */
public final class Vectors {
    private Vectors() {}

    public static double dot(float[] a, float[] b) {
        double sum = 0;
        int whole = a.length & ~3;
        for (int i = 0; i < whole; i += 4) {
            sum += (a[i] * b[i] + a[i + 1] * b[i + 1]) + (a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]);
        }
        for (int i = whole; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        int whole = a.length & ~3;
        for (int i = 0; i < whole; i += 4) {
            sum += (a[i] * b[i] + a[i + 1] * b[i + 1]) + (a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]);
        }
        for (int i = whole; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The sum of absolute differences. */
    public static double manhattan(float[] a, float[] b) {
        double sum = 0;
        int whole = a.length & ~3;
        for (int i = 0; i < whole; i += 4) {
            sum += (Math.abs(a[i] - b[i]) + Math.abs(a[i + 1] - b[i + 1]))
                    + (Math.abs(a[i + 2] - b[i + 2]) + Math.abs(a[i + 3] - b[i + 3]));
        }
        for (int i = whole; i < a.length; i++) {
            sum += Math.abs(a[i] - b[i]);
        }
        return sum;
    }

    /** Adds {@code factor} times {@code values} to {@code sum}. */
    public static void add(float[] sum, double factor, float[] values) {
        float weight = (float) factor;
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * values[i];
        }
    }

    /** Adds {@code factor} times {@code values} to {@code sum}. */
    public static void add(double[] sum, double factor, double[] values) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * values[i];
        }
    }

    /** A copy of unit Euclidean length; zero stays zero. */
    public static float[] unit(float[] a) {
        return unit(a, new float[a.length]);
    }

    /** The same, written to {@code target}. */
    public static float[] unit(float[] a, float[] target) {
        double length = Math.sqrt(dot(a, a));
        float scale = length > 0 ? (float) (1 / length) : 0;
        for (int i = 0; i < a.length; i++) {
            target[i] = scale * a[i];
        }
        return target;
    }

    /** {@code (1 - share) a + share b}. */
    public static float[] blend(float[] a, float[] b, double share) {
        float[] blend = a.clone();
        moveTowards(blend, b, share);
        return blend;
    }

    /** Makes {@code values} their {@link #blend} with {@code goal}. */
    public static void moveTowards(float[] values, float[] goal, double share) {
        float weight = (float) share;
        for (int i = 0; i < values.length; i++) {
            values[i] += weight * (goal[i] - values[i]);
        }
    }
}
