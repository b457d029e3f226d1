package fiji.plugin.likeness.math;

import org.apache.commons.math3.special.Gamma;

/** Student's t: a bell whose long tails give the odd outlier a small density, where a Gaussian gives it none. */
public final class StudentT {
    private final double freedom;
    private final int dimensions;
    private final double logPeak;

    public StudentT(double freedom, int dimensions) {
        this.freedom = freedom;
        this.dimensions = dimensions;
        logPeak = Gamma.logGamma((freedom + dimensions) / 2)
                - Gamma.logGamma(freedom / 2)
                - dimensions / 2.0 * Math.log(freedom * Math.PI);
    }

    /** The log density at a squared Mahalanobis distance, given the determinant of the covariance. */
    public double logDensity(double squaredDistance, double determinant) {
        return logPeak
                - 0.5 * Math.log(determinant)
                - (freedom + dimensions) / 2 * Math.log(1 + squaredDistance / freedom);
    }

    /** The log density at a distance from the centre, with the same scale along every axis. */
    public double logDensityAt(double distance, double scale) {
        double determinant = 1;
        for (int d = 0; d < dimensions; d++) {
            determinant *= scale * scale;
        }
        return logDensity(Stats.square(distance / scale), determinant);
    }
}
