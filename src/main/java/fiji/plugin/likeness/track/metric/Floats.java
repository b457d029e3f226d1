package fiji.plugin.likeness.track.metric;

/** The two loops over patches in which the tracker spends its time. */
final class Floats {
    private Floats() {}

    /** Four sums in turn run several times as fast as one, which must wait for each addition. */
    static double dot(float[] a, float[] b) {
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        int whole = a.length & ~3;
        for (int i = 0; i < whole; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (int i = whole; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return (double) first + second + third + fourth;
    }

    /** Adds {@code factor} times {@code values} to {@code sum}. */
    static void add(float[] sum, double factor, float[] values) {
        float weight = (float) factor;
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * values[i];
        }
    }
}
