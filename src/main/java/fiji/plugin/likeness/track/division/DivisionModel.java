package fiji.plugin.likeness.track.division;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.math.StudentT;
import fiji.plugin.likeness.motion.Scene;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How well two detections fit as the daughters of a third: area and intensity are conserved, and the daughters are
 * alike and lie on opposite sides of their mother. Each measure starts from what holds for most cells, and moves
 * towards what the divisions found in this movie show. Immutable.
 */
public final class DivisionModel {
    private static final StudentT ONE_AXIS = new StudentT(4, 1);
    /** The general expectation counts as this many divisions. */
    private static final double PRIOR_COUNT = 8;

    private static final int POPULATION_SAMPLE = 2000;

    /** The spread of a distance, which is never negative, over the scale along one axis. */
    private static final double SPREAD_OVER_SCALE = 1.89;

    private static final double LOG_FLOOR = -4;

    private record Bell(double centre, double scale) {
        double logDensity(double value) {
            return ONE_AXIS.logDensityAt(value - centre, scale);
        }

        /** For strangers: a value that fits nobody must not pass for evidence merely by fitting them even less. */
        double flooredLogDensity(double value) {
            return Math.max(LOG_FLOOR, logDensity(value));
        }

        Bell refined(List<Family> found, ToDoubleFunction<Family> measure) {
            double share = found.size() / (found.size() + PRIOR_COUNT);
            double middle = centre + share * (Stats.median(found, measure, centre) - centre);
            return new Bell(middle, scale).rescaled(found, measure);
        }

        Bell rescaled(List<Family> found, ToDoubleFunction<Family> measure) {
            double share = found.size() / (found.size() + PRIOR_COUNT);
            return new Bell(
                    centre,
                    scale + share * (Stats.spread(found, family -> measure.applyAsDouble(family) - centre) - scale));
        }
    }

    private final Scene scene;
    private final StudentT space;
    private final int dimensions;
    /** False for spots of one fixed radius, whose extent says nothing. */
    private final boolean sized;

    private final Bell strangerExtent;
    private final Bell strangerBrightness;
    private final Bell growth;
    private final Bell lightGain;
    private final Bell brightening;

    /** The chance that the daughters share out their mother's light, and do not each keep her brightness. */
    private final double conserving;

    private final Bell inequality;
    private final Bell unlikeness;
    private final Bell separation;
    private final double offCentre;

    /** The model for a population, refined by the divisions that were found in it, if any. */
    public DivisionModel(List<Body> population, List<Family> found, Scene scene) {
        this.scene = scene;
        dimensions = population.stream().anyMatch(body -> body.detection().box().depth() > 0) ? 3 : 2;
        space = new StudentT(4, dimensions);
        sized = population.stream()
                .anyMatch(body -> Math.abs(body.extent() / population.get(0).extent() - 1) > 1e-6);
        strangerExtent = strangers(population, Body::extent, 0.4);
        strangerBrightness = strangers(population, Body::brightness, 0.1);
        growth = new Bell(0.05, 0.3).refined(found, Family::growth);
        lightGain = (sized ? new Bell(0, 0.3) : new Bell(0.4, 0.4)).refined(found, Family::lightGain);
        brightening = new Bell(0, Math.min(0.3, strangerBrightness.scale())).refined(found, Family::brightening);
        conserving = Stats.clamp(
                Stats.sigmoid(found.stream()
                        .mapToDouble(family ->
                                lightGain.logDensity(family.lightGain()) - brightening.logDensity(family.brightening()))
                        .sum()),
                0.002,
                0.998);
        inequality = new Bell(0, 0.22).rescaled(found, Family::inequality);
        unlikeness = new Bell(0, Math.min(0.12, strangerBrightness.scale())).rescaled(found, Family::unlikeness);
        separation = new Bell(0.1, 0.35).refined(found, this::logSeparation);
        offCentre = new Bell(0, 1.7)
                        .rescaled(found, family -> family.offCentre() / wander(family))
                        .scale()
                / SPREAD_OVER_SCALE;
    }

    /**
     * The log density of the daughters' two positions, plus the log ratio by which their sizes and brightness speak
     * for being these daughters and not two strangers.
     */
    public double logLikelihood(Family family) {
        Body mother = family.mother();
        // A fluorescent label is shared out, while in transmitted light the daughters are as bright as their mother.
        double light = Stats.logSum(
                        Math.log(conserving) + lightGain.logDensity(family.lightGain()),
                        Math.log(1 - conserving) + brightening.logDensity(family.brightening()))
                + unlikeness.logDensity(family.unlikeness());
        double size = growth.logDensity(family.growth()) + inequality.logDensity(family.inequality());
        for (Body daughter : List.of(family.first(), family.second())) {
            light -= strangerBrightness.flooredLogDensity(Math.log(daughter.brightness() / mother.brightness()));
            size -= strangerExtent.flooredLogDensity(Math.log(daughter.extent() / mother.extent()));
        }
        // Either daughter may be on either side, so the separation spreads over half a circle or half a sphere.
        double place =
                space.logDensityAt(family.offCentre(), offCentre * wander(family)) + logApart(family) + Math.log(2);
        return place + light + (sized ? size : 0);
    }

    /** The same measure for one daughter, given the other and whatever became of the mother. */
    public double logSisterhood(Family family) {
        double light =
                unlikeness.logDensity(family.unlikeness()) - strangerBrightness.flooredLogDensity(family.unlikeness());
        double size =
                inequality.logDensity(family.inequality()) - strangerExtent.flooredLogDensity(family.inequality());
        return logApart(family) + light + (sized ? size : 0);
    }

    /** The log density of one daughter's position about the other's. */
    private double logApart(Family family) {
        double shell = 2 * (dimensions - 1) * Math.PI * Math.pow(family.separation(), dimensions);
        return separation.logDensity(logSeparation(family)) - Math.log(shell);
    }

    /** The same measure for one object that simply carries on. */
    double logLikelihood(Body before, Body after) {
        double extent = Math.log(after.extent() / before.extent());
        double brightness = Math.log(after.brightness() / before.brightness());
        double size = ONE_AXIS.logDensityAt(extent, Math.max(0.1, dimensions * scene.sizeNoise()))
                - strangerExtent.flooredLogDensity(extent);
        double light = ONE_AXIS.logDensityAt(brightness, 0.1) - strangerBrightness.flooredLogDensity(brightness);
        return space.logDensityAt(before.position().distance(after.position()), scene.step() + scene.noise())
                + light
                + (sized ? size : 0);
    }

    private double wander(Family family) {
        return Math.hypot(0.12 * size(family), scene.step());
    }

    private double logSeparation(Family family) {
        return Math.log(family.separation() / size(family));
    }

    /** Chromatin condenses, so a mother may measure far less than the cell that divides. */
    private double size(Family family) {
        return Math.max(family.mother().size(), 0.7 * scene.size());
    }

    /** How much a measure differs between two unrelated objects. */
    private static Bell strangers(List<Body> population, ToDoubleFunction<Body> measure, double least) {
        int stride = Math.max(1, population.size() / POPULATION_SAMPLE);
        List<Double> logs = IntStream.range(0, population.size() / stride)
                .mapToObj(i -> Math.log(measure.applyAsDouble(population.get(i * stride))))
                .toList();
        double centre = Stats.median(logs, log -> log, 0);
        return new Bell(0, Math.max(least, Math.sqrt(2) * Stats.spread(logs, log -> log - centre)));
    }
}
