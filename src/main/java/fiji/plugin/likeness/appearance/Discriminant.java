package fiji.plugin.likeness.appearance;

import fiji.plugin.likeness.math.Logistic;
import fiji.plugin.likeness.math.Vectors;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * How much a descriptor looks like a few examples of a rare kind, and not like the population: Fisher's linear
 * discriminant under the population's covariance. Its scores are calibrated by leaving out one group of examples at a
 * time, so where the examples are too few or have nothing in common, it says nothing. Immutable.
 */
public final class Discriminant {
    /** The correlations between features are believed only this far. */
    private static final double TRUST = 0.7;

    private static final double SLOPE_PRECISION = 1;

    private final float[] centre;
    private final DMatrixRMaj precision;
    private final float[] sum;
    private final int count;
    private final float[] direction;
    private final double[] calibration;

    /**
     * Learns from a population that is not empty.
     *
     * @param groups the examples, of which those in one group are not independent
     */
    public Discriminant(List<float[]> population, List<List<float[]>> groups) {
        int length = population.get(0).length;
        centre = new float[length];
        population.forEach(member -> Vectors.add(centre, 1f / population.size(), member));
        precision = LearnedMetric.scatter(
                population.stream()
                        .map(member -> new LearnedMetric.Pair(member, centre))
                        .toList(),
                length);
        for (int i = 0; i < length; i++) {
            for (int j = 0; j < length; j++) {
                precision.set(i, j, i == j ? precision.get(i, j) + 1e-5 : TRUST * precision.get(i, j));
            }
        }
        CommonOps_DDRM.invert(precision);
        sum = new float[length];
        groups.forEach(group -> group.forEach(example -> Vectors.add(sum, 1, example)));
        count = groups.stream().mapToInt(List::size).sum();
        direction = direction(List.of());
        List<Logistic.Example> scores = new ArrayList<>();
        for (List<float[]> group : groups) {
            float[] without = direction(group);
            group.forEach(example -> scores.add(new Logistic.Example(new double[] {1, score(example, without)}, true)));
        }
        population.forEach(member ->
                scores.add(new Logistic.Example(new double[] {1, score(member, direction)}, false)));
        double share = Math.log(Math.max(1, count) / (double) population.size());
        calibration = Logistic.fit(scores, new double[] {share, 0}, new double[] {1e-3, SLOPE_PRECISION});
        calibration[0] -= share;
    }

    /** The log of how much likelier a descriptor is among the rare kind than in the population. */
    public double logRatio(float[] descriptor) {
        return calibration[0] + calibration[1] * score(descriptor, direction);
    }

    /** The same for a member of a group of examples, as if that group had not been learned from. */
    public double logRatio(float[] descriptor, List<float[]> group) {
        return calibration[0] + calibration[1] * score(descriptor, direction(group));
    }

    /** From the population towards the examples, scaled so that the population spreads by about 1 along it. */
    private float[] direction(List<float[]> leftOut) {
        float[] offset = sum.clone();
        leftOut.forEach(example -> Vectors.add(offset, -1, example));
        Vectors.add(offset, leftOut.size() - count, centre);
        float[] towards = new float[offset.length];
        for (int i = 0; count > leftOut.size() && i < towards.length; i++) {
            for (int j = 0; j < towards.length; j++) {
                towards[i] += (float) precision.get(i, j) * offset[j];
            }
        }
        float[] unit = new float[offset.length];
        Vectors.add(unit, (float) (1 / Math.sqrt(Math.abs(Vectors.dot(towards, offset)) + 1e-9)), towards);
        return unit;
    }

    private double score(float[] descriptor, float[] along) {
        return Vectors.dot(descriptor, along) - Vectors.dot(centre, along);
    }
}
