package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.math.StudentT;
import fiji.plugin.likeness.model.Point;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What this movie's divisions and buds are like. Each measure starts from what holds for most cells, and moves towards
 * what the events found so far show.
 */
public final class Divisions {
    /** The spread of a distance, which is never negative, over the scale along one axis. */
    private static final double SPREAD_OVER_SCALE = 1.89;

    private static final double MOST_ALIGNMENT = 8;

    private final Descriptions descriptions;
    private final Population population;
    private final Motion motion;
    private final StudentT space;
    private final double step;
    private final Mitosis mothers;
    private final Mitosis newborns;
    /** The distance between daughters grows with their mother's scale to this power: up to 2, for rods. */
    private final double scaling;

    private final Bell separation;
    private final double offCentre;
    private final double alignment;
    private final Bell growth;
    private final Bell inequality;
    private final Bell brightening;
    private final Bell unlikeness;
    private final Bell cover;
    private final Bell budDistance;
    private final Bell budExtent;
    private final Bell budDimness;

    public Divisions(List<Triad> found, List<Triad> buds, Explanation explanation, Descriptions seen, Motion motion) {
        descriptions = seen;
        population = seen.population();
        this.motion = motion;
        space = new StudentT(4, motion.dimensions);
        step = Math.hypot(motion.usualStep(), motion.get(Motion.Constant.NOISE));
        List<Triad> all = Stream.concat(found.stream(), buds.stream()).toList();
        mothers = new Mitosis(all.stream().map(f -> List.of(f.mother())).toList(), Direction.PAST, explanation, seen);
        newborns = new Mitosis(
                found.stream().map(f -> List.of(f.first(), f.second())).toList(), Direction.FUTURE, explanation, seen);
        scaling = DoubleStream.of(0.5, 0, 1, 2)
                .boxed()
                .min(Comparator.comparingDouble(power -> found.size() < 20
                        ? 0
                        : Bell.of(found, f -> Math.log(f.separation() / length(f, power)), 0)
                                .scale()))
                .orElseThrow();
        separation = new Bell(0, population.isSized() ? 0.35 : 0.6).refined(found, this::logSeparation);
        offCentre = new Bell(0, 1.7)
                        .rescaled(found, f -> distanceOffCentre(f) / wander(f))
                        .scale()
                / SPREAD_OVER_SCALE;
        alignment = Stats.clamp(
                2
                        * found.stream().mapToDouble(this::alongAxis).sum()
                        / (0.3
                                + found.stream()
                                        .mapToDouble(
                                                f -> Stats.square(stretch(f).length()))
                                        .sum()),
                -MOST_ALIGNMENT,
                MOST_ALIGNMENT);
        growth = new Bell(0, 0.3).refined(found, Triad::growth);
        inequality = new Bell(0, 0.22).rescaled(found, Triad::inequality);
        brightening = new Bell(0, Math.min(0.4, 2 * population.brightness().scale())).refined(found, this::brightening);
        unlikeness = new Bell(0, Math.min(0.12, population.brightness().scale())).rescaled(found, this::unlikeness);
        cover = new Bell(0.6, 0.3)
                .refined(found.stream().filter(Triad::isOutlined).toList(), this::cover);
        budDistance = new Bell(0, population.isSized() ? 0.15 : 0.5).refined(buds, this::logBudDistance);
        budDimness = new Bell(0, Math.min(0.12, population.brightness().scale())).refined(buds, this::unlikeness);
        budExtent = new Bell(-2, 0.7).refined(buds, f -> -f.inequality());
    }

    /** How far from her a mother's daughters can appear. */
    public double reach(Node mother) {
        double length = length(new Triad(mother, mother, mother), scaling);
        return length * Math.exp(separation.centre() + separation.scale()) + 3 * step;
    }

    /** The log of how much less likely a family's places and sizes are than the best; quick, and too generous. */
    double roughFit(Triad family) {
        double offset = distanceOffCentre(family) / (offCentre * wander(family));
        double misfit = (1 + offset * offset / 4) * (1 + Stats.square(separation.deviation(logSeparation(family))) / 4);
        if (population.isSized()) {
            misfit *= 1 + Stats.square(inequality.deviation(family.inequality())) / 8;
        }
        return -2 * Math.log(misfit);
    }

    double motherLook(Node node) {
        return mothers.logRatio(node);
    }

    /** Sisters look alike, so their looks count as one. */
    double newbornLook(Triad family) {
        return (newborns.logRatio(family.first()) + newborns.logRatio(family.second())) / 2;
    }

    /** The log density of the point between the daughters. Either may be on either side of it. */
    double centre(Triad family) {
        return space.logDensityAt(distanceOffCentre(family), offCentre * wander(family))
                + Math.log(2)
                - population.logDensity();
    }

    /** The log density of one daughter's position about the other's. */
    double apart(Triad family) {
        return separation.logDensity(logSeparation(family)) - logShell(family);
    }

    /** A von Mises law in twice the angle, which is the narrower the longer the mother is. */
    double axis(Triad family) {
        double concentration = Math.abs(alignment) * stretch(family).length();
        double logBessel = Math.log(Math.cosh(concentration)) - 0.25 * Math.log1p(concentration * concentration);
        return Math.log(0.1 + 0.9 * Math.exp(alignment * alongAxis(family) - logBessel));
    }

    double size(Triad family) {
        return population.isSized()
                ? growth.logDensity(family.growth()) + sisterSize(family) - strangeSize(family.first())
                : 0;
    }

    /** The same for one daughter, given the other. */
    double sisterSize(Triad family) {
        return population.isSized() ? inequality.logDensity(family.inequality()) - strangeSize(family.second()) : 0;
    }

    double light(Triad family) {
        return brightening(family) == 0
                ? 0
                : brightening.logDensity(brightening(family))
                        + sisterLight(family)
                        - population.brightness().logDensityOfStranger(brightness(family.first()));
    }

    double sisterLight(Triad family) {
        return likeLight(family, unlikeness);
    }

    double budLight(Triad family) {
        return likeLight(family, budDimness);
    }

    private double likeLight(Triad family, Bell difference) {
        return unlikeness(family) == 0
                ? 0
                : difference.logDensity(unlikeness(family))
                        - population.brightness().logDensityOfStranger(brightness(family.second()));
    }

    /** Against a share that could be any from 0 to 1. */
    double overlap(Triad family) {
        return family.isOutlined()
                ? new Bell(cover.centre(), Math.max(0.1, cover.scale())).logDensityOfStranger(cover(family))
                : 0;
    }

    private double cover(Triad family) {
        return (motion.overlap(family.mother(), family.first()) + motion.overlap(family.mother(), family.second())) / 2;
    }

    double budPlace(Triad family) {
        return budDistance.logDensity(logBudDistance(family)) - logShell(family);
    }

    double budSize(Triad family) {
        return population.isSized() ? budExtent.logDensity(-family.inequality()) - strangeSize(family.second()) : 0;
    }

    /** The cosine between the line through the daughters and the way that they go on to move apart. */
    static double parting(Triad family, Point firstLater, Point secondLater) {
        Point apart = family.first().position().minus(family.second().position());
        Point change = firstLater.minus(secondLater).minus(apart);
        return apart.dot(change) / (apart.length() * change.length() + 1e-9);
    }

    private double logShell(Triad family) {
        return Math.log(2 * (motion.dimensions - 1) * Math.PI * Math.pow(family.separation(), motion.dimensions))
                + population.logDensity();
    }

    private double strangeSize(Node node) {
        return population.extent().logDensityOfStranger(Math.log(node.extent()));
    }

    /** The first guess at the distance between daughters. Points have no size, but their steps and room tell. */
    private double length(Triad family, double power) {
        double usual = population.isSized()
                ? Math.sqrt(Stats.square(1.1 * population.size()) + 4 * step * step)
                : Math.min(0.6 * population.spacing(), Math.max(population.size(), 5 * step));
        double scale = population.scale(family.mother());
        return usual * (power == 0 ? 1 : power == 0.5 ? Math.sqrt(scale) : power == 1 ? scale : scale * scale);
    }

    private double logSeparation(Triad family) {
        return Math.log(family.separation() / length(family, scaling));
    }

    private double logBudDistance(Triad family) {
        double touching = family.first().detection().region().radius()
                + family.second().detection().region().radius();
        return Math.log(family.separation() / (population.isSized() ? touching : length(family, scaling)));
    }

    private double distanceOffCentre(Triad family) {
        return family.centre().distance(motion.carried(family.mother()));
    }

    private double wander(Triad family) {
        return Math.sqrt(Stats.square(0.1 * length(family, scaling)) + step * step) * family.delay();
    }

    private Point stretch(Triad family) {
        float[] traits = descriptions.of(family.mother()).traits();
        return family.mother().isOutlined()
                ? new Point(traits[Cue.SHAPE.start()], traits[Cue.SHAPE.start() + 1])
                : Point.ZERO;
    }

    private double alongAxis(Triad family) {
        Point apart = family.first().position().minus(family.second().position());
        return stretch(family).dot(new Point(apart.x() * apart.x() - apart.y() * apart.y(), 2 * apart.x() * apart.y()))
                / Stats.square(family.separation());
    }

    private double brightness(Node node) {
        return Cue.BRIGHTNESS.of(descriptions.of(node).traits());
    }

    private double brightening(Triad family) {
        return (brightness(family.first()) + brightness(family.second())) / 2 - brightness(family.mother());
    }

    private double unlikeness(Triad family) {
        return brightness(family.first()) - brightness(family.second());
    }
}
