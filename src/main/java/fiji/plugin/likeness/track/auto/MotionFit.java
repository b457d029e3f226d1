package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.track.auto.Motion.Constant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Finds the motion constants that best predict where cut tracks resume, by a pattern search on their logarithms. */
final class MotionFit {
    private static final int MOST_CUTS = 900;
    private static final List<Double> FACTORS = List.of(2.0, 2.0, 1.5, 1.5, 1.2, 1.2);
    /** How many cuts it takes to move a constant well away from its first guess. */
    private static final double PRIOR_STRENGTH = 3;

    private record Range(double low, double guess, double high) {}

    private final List<Cut> cuts;
    private final Map<Constant, Range> ranges = new EnumMap<>(Constant.class);

    private MotionFit(List<Cut> cuts, Scene scene) {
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

    static Motion fit(List<Cut> cuts, Scene scene, int dimensions) {
        MotionFit fit = new MotionFit(cuts, scene);
        Motion best = new Motion(
                fit.ranges.values().stream().mapToDouble(Range::guess).toArray(), scene.size(), dimensions);
        double most = fit.score(best);
        for (double factor : FACTORS) {
            for (Constant constant : Constant.values()) {
                Range range = fit.ranges.get(constant);
                for (double change : new double[] {factor, 1 / factor}) {
                    Motion trial =
                            best.with(constant, Stats.clamp(best.get(constant) * change, range.low(), range.high()));
                    double score = fit.score(trial);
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
        double score = 0;
        for (Cut cut : cuts) {
            score += motion.logLikelihood(
                    motion.filter(cut.before()), motion.still(cut.after().get(0)), cut.elapsed());
        }
        for (Constant constant : Constant.values()) {
            score -= PRIOR_STRENGTH
                    * Stats.square(
                            Math.log(motion.get(constant) / ranges.get(constant).guess()));
        }
        return score;
    }
}
