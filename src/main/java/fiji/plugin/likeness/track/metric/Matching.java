package fiji.plugin.likeness.track.metric;

import fiji.plugin.likeness.math.Lbfgs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Section 2.3: the objective of eq. 4 as a function of the targets' poses in a new frame, with the metric and a group's
 * samples fixed. Each new patch is drawn to its own samples, and pushed from the background, from the other targets'
 * samples and from the other new patches.
 */
final class Matching {
    /** At 1, as in the paper, the log of Z cancels the pull wherever the own class is the nearest, and boxes drift. */
    private static final double PUSH = 0.1;

    /** A target that is being looked for. */
    record Seeker(int label, Template template, View view, Move move) {
        Patch patch(double[] variables) {
            return new Patch(view, move.pose(variables), template.exposure());
        }
    }

    private final Metric metric;
    private final List<Metric.Projected> samples;
    private final int[] labels;
    private final double[] sums;

    /** {@code logZ} is that of each sample among the others. */
    Matching(Metric metric, List<float[]> patches, int[] labels, double[] logZ) {
        this.metric = metric;
        this.labels = labels;
        samples = patches.stream().map(metric::project).toList();
        sums = Arrays.stream(logZ).map(Math::exp).toArray();
    }

    /** The joint objective. Its variables are those of each seeker's move in turn. */
    Lbfgs.Objective objective(List<Seeker> seekers) {
        return (point, gradient) -> {
            int size = point.length / seekers.size();
            List<double[]> moves = IntStream.range(0, seekers.size())
                    .mapToObj(i -> Arrays.copyOfRange(point, i * size, (i + 1) * size))
                    .toList();
            List<Patch> patches = IntStream.range(0, seekers.size())
                    .mapToObj(i -> seekers.get(i).patch(moves.get(i)))
                    .toList();
            List<Metric.Projected> all = new ArrayList<>(samples);
            for (int i = 0; i < seekers.size(); i++) {
                all.add(metric.project(
                        seekers.get(i).template().limit(patches.get(i).values())));
            }
            double[][] slopes = new double[seekers.size()][all.size()];
            double value = terms(seekers, all, slopes);
            for (int i = 0; i < seekers.size(); i++) {
                Move move = seekers.get(i).move();
                float[] byLimited = metric.gradient(all.get(samples.size() + i), all, slopes[i]);
                float[] byPatch = seekers.get(i).template().slope(patches.get(i).values(), byLimited);
                double[] byMove = move.gradient(moves.get(i), patches.get(i).slope(byPatch));
                value += move.cost(moves.get(i), byMove);
                System.arraycopy(byMove, 0, gradient, i * size, size);
            }
            return value;
        };
    }

    /** The terms of eq. 4 that hold a new patch, and their derivatives by each of its distances, eqs. 11 and 12. */
    private double terms(List<Seeker> seekers, List<Metric.Projected> all, double[][] slopes) {
        int known = samples.size();
        double value = 0;
        double[][] nearness = new double[seekers.size()][all.size()];
        double[] z = Arrays.copyOf(sums, all.size());
        for (int i = 0; i < seekers.size(); i++) {
            int label = seekers.get(i).label();
            double pull =
                    2.0 / Arrays.stream(labels).filter(other -> other == label).count();
            for (int j = 0; j < known + i; j++) {
                double distance = metric.distance(all.get(known + i), all.get(j));
                nearness[i][j] = Math.exp(-distance) + Double.MIN_NORMAL;
                z[known + i] += nearness[i][j];
                z[j] += nearness[i][j];
                if (j >= known) {
                    nearness[j - known][known + i] = nearness[i][j];
                } else if (labels[j] == label) {
                    value += pull * distance;
                    slopes[i][j] = pull;
                }
            }
        }
        for (int j = 0; j < z.length; j++) {
            value += PUSH * Math.log(z[j]);
            for (int i = 0; i < seekers.size(); i++) {
                slopes[i][j] -= PUSH * (nearness[i][j] / z[known + i] + nearness[i][j] / z[j]);
            }
        }
        return value;
    }

    /** The probability, by eq. 2, that a patch belongs to a class. */
    double probability(float[] values, int label) {
        Metric.Projected patch = metric.project(values);
        double own = 0;
        double all = 0;
        for (int j = 0; j < labels.length; j++) {
            double nearness = Math.exp(-metric.distance(patch, samples.get(j))) + Double.MIN_NORMAL;
            all += nearness;
            own += labels[j] == label ? nearness : 0;
        }
        return own / all;
    }
}
