package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.task.Workers;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.auto.Motion.Constant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the motion constants that best predict where cut tracks resume, by a pattern search on their logarithms. */
final class MotionFit {
    private static final int MOST_CUTS = 900;
    private static final List<Double> SEARCH = List.of(2.0, 2.0, 1.5, 1.5, 1.2);
    private static final List<Double> REFINEMENT = List.of(1.5, 1.2);

    /** The cuts are scored in batches of this many, whose sums do not depend on the threads. */
    private static final int BATCH = 100;
    /** How many cuts it takes to move a constant well away from its first guess. */
    private static final double PRIOR_STRENGTH = 3;

    private record Range(double low, double guess, double high) {}

    private final List<Cut> cuts;
    private final Workers workers;
    private final Map<Constant, Range> ranges = new EnumMap<>(Constant.class);

    private MotionFit(List<Cut> cuts, Scene scene, Workers workers) {
        this.workers = workers;
        this.cuts = cuts.subList(0, Math.min(MOST_CUTS, cuts.size()));
        double step = scene.step();
        // The floors keep a movie of perfectly regular motion from making the first odd step impossible.
        double floor = 0.01 * scene.size() + 0.05 * step;
        ranges.put(Constant.NOISE, new Range(floor, scene.noise(), 10 * scene.noise()));
        ranges.put(Constant.DIFFUSION, new Range(0.1 * step, 0.3 * step, 10 * step));
        ranges.put(Constant.SPEED, new Range(0.05 * step, 0.7 * step, 10 * step));
        ranges.put(Constant.MEMORY, new Range(0.5, 8, 200));
        for (Constant ratio : List.of(Constant.NOISE_Y, Constant.NOISE_Z, Constant.SPEED_Y, Constant.SPEED_Z)) {
            ranges.put(ratio, new Range(0.2, 1, 5));
        }
        ranges.put(Constant.PERSPECTIVE, new Range(0.02, 0.25, 1));
        ranges.put(Constant.FREEDOM, new Range(2, 4, 6));
    }

    /** Starts from an earlier fit where there is one. */
    static Motion fit(List<Cut> cuts, Optional<Motion> earlier, Job job) {
        MotionFit fit = new MotionFit(cuts, job.scene(), job.workers());
        Motion best = earlier.orElseGet(() -> new Motion(
                fit.ranges.values().stream().mapToDouble(Range::guess).toArray(),
                job.scene().size(),
                job.dimensions()));
        Set<Constant> free = EnumSet.allOf(Constant.class);
        if (job.dimensions() == 2) {
            free.removeAll(List.of(Constant.NOISE_Z, Constant.SPEED_Z));
        }
        double most = fit.score(best);
        for (double factor : earlier.isPresent() ? REFINEMENT : SEARCH) {
            for (Constant constant : free) {
                Range range = fit.ranges.get(constant);
                for (double change : new double[] {factor, 1 / factor}) {
                    Motion trial =
                            best.with(constant, Stats.clamp(best.get(constant) * change, range.low(), range.high()));
                    double score = trial.get(constant) == best.get(constant) ? most : fit.score(trial);
                    if (score > most + 1e-6) {
                        most = score;
                        best = trial;
                        break;
                    }
                }
            }
        }
        return best;
    }

    private double score(Motion motion) {
        double[] sums = new double[(cuts.size() + BATCH - 1) / BATCH];
        workers.forEach(sums.length, batch -> {
            double sum = 0;
            for (Cut cut : cuts.subList(batch * BATCH, Math.min(cuts.size(), (batch + 1) * BATCH))) {
                sum += motion.logLikelihood(
                        motion.filter(cut.before()),
                        motion.filter(List.of(cut.after().get(0))),
                        cut.elapsed());
            }
            sums[batch] = sum;
        });
        double score = Arrays.stream(sums).sum();
        for (Constant constant : Constant.values()) {
            score -= PRIOR_STRENGTH
                    * Stats.square(
                            Math.log(motion.get(constant) / ranges.get(constant).guess()));
        }
        return score;
    }
}
