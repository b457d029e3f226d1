package fiji.plugin.likeness.appearance;

import fiji.plugin.likeness.math.Vectors;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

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

    private static final int MAX_DIRECTIONS = 10;
    private static final double LEAST_SHRINKAGE = 0.03;
    /** The variance below which a change of a feature means nothing. */
    private static final double NOISE_FLOOR = 1e-4;

    private final List<float[]> directions;

    private LearnedMetric(List<float[]> directions) {
        this.directions = directions;
    }

    /** Without pairs of both kinds, every distance is 0. */
    public static LearnedMetric learn(List<Pair> same, List<Pair> different) {
        if (same.isEmpty() || different.isEmpty()) {
            return new LearnedMetric(List.of());
        }
        int length = same.get(0).a.length;
        DMatrixRMaj within = scatter(same, length);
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
                CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(whiten, scatter(different, length), null), whiten, null);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(length, true, true);
        if (!eigen.decompose(between)) {
            return new LearnedMetric(List.of());
        }
        return new LearnedMetric(IntStream.range(0, length)
                .filter(i -> eigen.getEigenvalue(i).real > 1)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
                .limit(MAX_DIRECTIONS)
                .map(i -> scaled(
                        CommonOps_DDRM.multTransA(whiten, eigen.getEigenVector(i), null),
                        Math.sqrt(1 - 1 / eigen.getEigenvalue(i).real)))
                .toList());
    }

    /** Coordinates in which the metric is the Euclidean distance, and one object's own variation is about 1. */
    public float[] embed(float[] descriptor) {
        float[] embedded = new float[directions.size()];
        for (int i = 0; i < embedded.length; i++) {
            embedded[i] = (float) Vectors.dot(directions.get(i), descriptor);
        }
        return embedded;
    }

    private static DMatrixRMaj scatter(List<Pair> pairs, int length) {
        DMatrixRMaj differences = new DMatrixRMaj(pairs.size(), length);
        for (int row = 0; row < pairs.size(); row++) {
            for (int i = 0; i < length; i++) {
                differences.set(row, i, pairs.get(row).a[i] - pairs.get(row).b[i]);
            }
        }
        return CommonOps_DDRM.multTransA(1.0 / pairs.size(), differences, differences, null);
    }

    private static float[] scaled(DMatrixRMaj column, double factor) {
        float[] scaled = new float[column.numRows];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = (float) (factor * column.get(i));
        }
        return scaled;
    }
}
