package fiji.plugin.likeness.math;

/** Arithmetic on descriptors, which are kept as floats to halve their memory. */
public final class Vectors {
    private Vectors() {}

    public static double dot(float[] a, float[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The sum of absolute differences. */
    public static double manhattan(float[] a, float[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += Math.abs(a[i] - b[i]);
        }
        return sum;
    }

    /** A copy of unit Euclidean length; zero stays zero. */
    public static float[] unit(float[] a) {
        double length = Math.sqrt(dot(a, a));
        float[] unit = new float[a.length];
        for (int i = 0; length > 0 && i < a.length; i++) {
            unit[i] = (float) (a[i] / length);
        }
        return unit;
    }

    /** {@code (1 - share) a + share b}. */
    public static float[] blend(float[] a, float[] b, double share) {
        float[] blend = new float[a.length];
        for (int i = 0; i < a.length; i++) {
            blend[i] = (float) (a[i] + share * (b[i] - a[i]));
        }
        return blend;
    }
}
