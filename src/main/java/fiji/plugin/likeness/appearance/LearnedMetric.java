package fiji.plugin.likeness.appearance;

import fiji.plugin.likeness.math.Eigenpair;
import fiji.plugin.likeness.math.Vectors;
import fiji.plugin.likeness.task.Workers;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * A Mahalanobis metric from pairs that show the same object and pairs that do not (Koestinger, Hirzer, Wohlhart, Roth
 * and Bischof, Large scale metric learning from equivalence constraints, CVPR 2012). It keeps the directions along
 * which strangers differ much more than one object does from itself. With few pairs it tends to the plain distance.
 */
public final class LearnedMetric {
    /** Two descriptors of one length. */
    public static final class Pair {
        private final float[] a;
        private final float[] b;

        public Pair(float[] a, float[] b) {
            this.a = a;
            this.b = b;
        }
    }

    /** The length of an embedded descriptor. */
    public static final int DIRECTIONS = 10;

    private static final double LEAST_SHRINKAGE = 0.03;
    /** The variance below which a change of a feature means nothing. */
    private static final double NOISE_FLOOR = 1e-4;

    /** For each feature, what it adds to each direction. */
    private final float[] weights;

    private LearnedMetric(List<float[]> directions) {
        weights = new float[directions.isEmpty() ? 0 : DIRECTIONS * directions.get(0).length];
        for (int d = 0; d < directions.size(); d++) {
            for (int feature = 0; feature < directions.get(d).length; feature++) {
                weights[feature * DIRECTIONS + d] = directions.get(d)[feature];
            }
        }
    }

    /** Without pairs of both kinds, every distance is 0. */
    public static LearnedMetric learn(List<Pair> same, List<Pair> different, Workers workers) {
        if (same.isEmpty() || different.isEmpty()) {
            return new LearnedMetric(List.of());
        }
        int length = same.get(0).a.length;
        List<DMatrixRMaj> scatters = workers.map(List.of(same, different), pairs -> scatter(pairs, length));
        DMatrixRMaj within = scatters.get(0);
        double shrinkage = Math.max(LEAST_SHRINKAGE, length / (double) (length + same.size()));
        for (int i = 0; i < length; i++) {
            for (int j = 0; j < length; j++) {
                within.set(i, j, i == j ? within.get(i, j) + NOISE_FLOOR : (1 - shrinkage) * within.get(i, j));
            }
        }
        var cholesky = DecompositionFactory_DDRM.chol(length, true);
        cholesky.decompose(within);
        DMatrixRMaj whiten = cholesky.getT(null);
        CommonOps_DDRM.invert(whiten);
        DMatrixRMaj between =
                CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(whiten, scatters.get(1), null), whiten, null);
        return new LearnedMetric(Eigenpair.of(between).stream()
                .filter(pair -> pair.value() > 1)
                .limit(DIRECTIONS)
                .map(pair ->
                        scaled(CommonOps_DDRM.multTransA(whiten, pair.vector(), null), Math.sqrt(1 - 1 / pair.value())))
                .toList());
    }

    /**
     * Writes a descriptor's coordinates to {@code target}, from {@code at} on. In them the metric is the Euclidean
     * distance, and one object's own variation is about 1.
     *
     * @param start where the descriptor starts among {@code features}
     */
    public void embed(float[] features, int start, float[] target, int at) {
        // Five sums at a time stay in registers, and do not wait for each other.
        for (int first = 0; first < DIRECTIONS; first += 5) {
            float a = 0;
            float b = 0;
            float c = 0;
            float d = 0;
            float e = 0;
            for (int feature = start, i = first; i < weights.length; feature++, i += DIRECTIONS) {
                a += features[feature] * weights[i];
                b += features[feature] * weights[i + 1];
                c += features[feature] * weights[i + 2];
                d += features[feature] * weights[i + 3];
                e += features[feature] * weights[i + 4];
            }
            target[at + first] = a;
            target[at + first + 1] = b;
            target[at + first + 2] = c;
            target[at + first + 3] = d;
            target[at + first + 4] = e;
        }
    }

    /** Half of the symmetric matrix, in rows of floats, which the JIT vectorises. */
    static DMatrixRMaj scatter(List<Pair> pairs, int length) {
        float[][] sums = new float[length][length];
        // Four pairs at a time make a quarter of the passes over the sums.
        for (int first = 0; first < pairs.size(); first += 4) {
            float[] a = difference(pairs, first, length);
            float[] b = difference(pairs, first + 1, length);
            float[] c = difference(pairs, first + 2, length);
            float[] d = difference(pairs, first + 3, length);
            for (int i = 0; i < length; i++) {
                addProducts(sums[i], i, a, b, c, d);
            }
        }
        DMatrixRMaj scatter = new DMatrixRMaj(length, length);
        for (int i = 0; i < length; i++) {
            for (int j = 0; j < length; j++) {
                scatter.set(i, j, sums[Math.max(i, j)][Math.min(i, j)] / pairs.size());
            }
        }
        return scatter;
    }

    /** Zero beyond the last pair. */
    private static float[] difference(List<Pair> pairs, int index, int length) {
        if (index >= pairs.size()) {
            return new float[length];
        }
        float[] difference = pairs.get(index).a.clone();
        Vectors.add(difference, -1, pairs.get(index).b);
        return difference;
    }

    private static void addProducts(float[] sums, int row, float[] a, float[] b, float[] c, float[] d) {
        float ofA = a[row];
        float ofB = b[row];
        float ofC = c[row];
        float ofD = d[row];
        for (int i = 0; i <= row; i++) {
            sums[i] = sums[i] + ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
        }
    }

    private static float[] scaled(DMatrixRMaj column, double factor) {
        float[] scaled = new float[column.numRows];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = (float) (factor * column.get(i));
        }
        return scaled;
    }
}
