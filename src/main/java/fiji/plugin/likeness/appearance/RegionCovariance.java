package fiji.plugin.likeness.appearance;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Point;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * How place, and each channel's value, gradient strength and gradient direction, vary together over a region. Compared
 * by the metric of Forstner and Moonen, the length of the logarithms of the generalised eigenvalues.
 */
final class RegionCovariance {
    /** Added to each variance: a plain region has none, and less than this is noise. */
    private static final double LEAST_VARIANCE = 1e-4;

    /** A gradient much weaker than this has no direction. */
    private static final double FAINT = 0.01;

    private final DMatrixRMaj matrix;

    /** The inverse of the Cholesky factor, which turns the generalised eigenvalue problem into a plain one. */
    private final DMatrixRMaj whitening;

    RegionCovariance(DMatrixRMaj matrix) {
        this.matrix = matrix;
        whitening = matrix.copy();
        DecompositionFactory_DDRM.chol(matrix.numRows, true).decompose(whitening);
        TriangularSolver_DDRM.invertLower(whitening.data, matrix.numRows);
    }

    /** The features of every pixel of a swatch, a row each. */
    static double[][] features(Swatch swatch) {
        double[][] features = new double[swatch.values(0).length][2 + 3 * swatch.channels()];
        for (int pixel = 0; pixel < features.length; pixel++) {
            double[] row = features[pixel];
            row[0] = swatch.x(pixel);
            row[1] = swatch.y(pixel);
            for (int channel = 0; channel < swatch.channels(); channel++) {
                Point gradient = swatch.gradient(channel, pixel);
                double strength = gradient.length();
                row[2 + 3 * channel] = swatch.values(channel)[pixel];
                row[3 + 3 * channel] = strength;
                // Unlike the angle, this has no jump where the direction wraps round.
                row[4 + 3 * channel] = (Math.abs(gradient.x()) - Math.abs(gradient.y())) / (strength + FAINT);
            }
        }
        return features;
    }

    static RegionCovariance of(double[][] features, int[] pixels) {
        int size = features[0].length;
        double[] sums = new double[size];
        double[][] products = new double[size][size];
        for (int pixel : pixels) {
            double[] row = features[pixel];
            for (int i = 0; i < size; i++) {
                sums[i] += row[i];
                for (int j = 0; j <= i; j++) {
                    products[i][j] += row[i] * row[j];
                }
            }
        }
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double covariance = (products[i][j] - sums[i] * sums[j] / pixels.length) / pixels.length;
                matrix.set(i, j, covariance);
                matrix.set(j, i, covariance);
            }
            matrix.add(i, i, LEAST_VARIANCE);
        }
        return new RegionCovariance(matrix);
    }

    static RegionCovariance mean(List<RegionCovariance> all) {
        DMatrixRMaj mean = all.get(0).matrix.createLike();
        all.forEach(one -> CommonOps_DDRM.addEquals(mean, 1.0 / all.size(), one.matrix));
        return new RegionCovariance(mean);
    }

    /** The metric, over the root of the number of features, so that its scale holds for any number of channels. */
    double distance(RegionCovariance other) {
        int size = matrix.numRows;
        DMatrixRMaj whitened =
                CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(whitening, other.matrix, null), whitening, null);
        var eigen = DecompositionFactory_DDRM.eig(size, false, true);
        eigen.decompose(whitened);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += Stats.square(Math.log(Math.max(Double.MIN_NORMAL, eigen.getEigenvalue(i).real)));
        }
        return Math.sqrt(sum / size);
    }
}
