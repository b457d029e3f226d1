package fiji.plugin.likeness.math;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Logistic regression that leans on a prior where the examples are few or leave no doubt. */
public final class Logistic {
    /** Features, the first of which should be the constant 1, and their class. */
    @SuppressWarnings("ArrayRecordComponent") // Read in a tight loop, and never compared.
    public record Example(double[] features, boolean positive) {}

    private static final int ITERATIONS = 25;
    /** Newton's step overshoots where the classes are separable. */
    private static final double LONGEST_STEP = 1;

    private Logistic() {}

    /**
     * The weights of the log odds, under a Gaussian prior with these means and precisions. Further features are
     * ignored.
     */
    public static double[] fit(List<Example> examples, double[] prior, double[] precision) {
        double[] weights = prior.clone();
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            DMatrixRMaj step = newtonStep(examples, weights, prior, precision);
            double length = CommonOps_DDRM.elementMaxAbs(step);
            for (int i = 0; i < weights.length; i++) {
                weights[i] += step.get(i) / Math.max(1, length / LONGEST_STEP);
            }
            if (length < 1e-3) {
                break;
            }
        }
        return weights;
    }

    public static double logOdds(double[] weights, double[] features) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * features[i];
        }
        return sum;
    }

    private static DMatrixRMaj newtonStep(
            List<Example> examples, double[] weights, double[] prior, double[] precision) {
        int n = weights.length;
        DMatrixRMaj hessian = CommonOps_DDRM.diag(precision);
        DMatrixRMaj gradient = new DMatrixRMaj(n, 1);
        for (int i = 0; i < n; i++) {
            gradient.set(i, precision[i] * (prior[i] - weights[i]));
        }
        for (Example example : examples) {
            double[] x = example.features();
            double p = Stats.sigmoid(logOdds(weights, x));
            for (int i = 0; i < n; i++) {
                gradient.data[i] += ((example.positive() ? 1 : 0) - p) * x[i];
                double curvature = p * (1 - p) * x[i];
                for (int j = 0; j <= i; j++) {
                    hessian.data[i * n + j] += curvature * x[j];
                }
            }
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                hessian.set(j, i, hessian.get(i, j));
            }
        }
        DMatrixRMaj step = new DMatrixRMaj(n, 1);
        CommonOps_DDRM.solve(hessian, gradient, step);
        return step;
    }
}
