package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.TrackPiece;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.math.StudentT;
import fiji.plugin.likeness.model.Point;
import java.util.stream.DoubleStream;

/**
 * How this movie's objects move. At any time an object is in one of three regimes, from slow to fast, between which it
 * may switch. In each it has a velocity that it forgets over some time (an Ornstein-Uhlenbeck process) plus diffusion,
 * on top of the {@link LocalFlow}, and is seen through noise. One family thus spans stuck beads, cells that tumble and
 * people who stride. Immutable.
 */
@SuppressWarnings("EnumOrdinal") // The constants are read in the filter's inner loop, and never stored.
public final class Motion {
    /** The constants, all above 0. Lengths are in pixels along X, for an object of the typical size. */
    public enum Constant {
        SLOW_DIFFUSION,
        USUAL_DIFFUSION,
        FAST_DIFFUSION,
        SLOW_SPEED,
        USUAL_SPEED,
        FAST_SPEED,
        /** How common the slow and the fast regime are, relative to the usual one. */
        SLOW_ODDS,
        FAST_ODDS,
        /** The rate at which an object turns abruptly or changes its regime. */
        SWITCHING,
        /** The chance that an object begins to dart, by steps of any length. */
        DARTING,

        /** The number of frames over which the velocity is forgotten. */
        MEMORY,
        NOISE,
        /** The noise along Y and Z over that along X. */
        NOISE_Y,
        NOISE_Z,
        /** The speed and diffusion along Y and Z over those along X. */
        SPEED_Y,
        SPEED_Z,
        /** Lengths grow with an object's scale to this power, as they do under perspective. */
        PERSPECTIVE,
        /** The share of the flow that objects follow. */
        FLOW,
        /** The factor by which the neighbours' {@linkplain LocalFlow#unrest unrest} adds to an object's diffusion. */
        JOSTLING,
        /** Half the degrees of freedom of the errors: the fewer, the more outliers. */
        FREEDOM
    }

    /** What some time does to a state, for a unit speed. */
    record Transition(
            double elapsed,
            double stay,
            double carry,
            double decay,
            double positionVariance,
            double cross,
            double velocityVariance) {}

    static final int REGIMES = 3;
    /** The chance that an object which darts goes on doing so. */
    static final double KEEPS_DARTING = 0.6;

    /** The share of further darts that are much like the last, and by how much of its length they differ. */
    private static final double FLYING = 0.65;

    private static final double SWERVE = 0.4;

    /** The share that lead straight back, as when a detector has misplaced an object for one frame. */
    private static final double GLITCHES = 0.1;

    /** In usual steps. What is shorter is a turn, or another object. */
    private static final double SHORTEST_DART = 2.5;

    private static final int TABULATED = 64;

    final int dimensions;
    final double[] shares = new double[REGIMES];

    private final double[] constants;
    private final LocalFlow flow;
    private final Descriptions descriptions;
    private final int halfFreedom;
    private final double tightness;
    private final double peak;
    private final double dartReach;
    private final double dartCore;
    private final double dartShare;
    private final double[] noiseVariances;
    private final double[] anisotropy;
    private final Transition[] transitions = new Transition[TABULATED];

    public Motion(double[] constants, LocalFlow flow, Descriptions descriptions, int dimensions) {
        this.constants = constants;
        this.flow = flow;
        this.descriptions = descriptions;
        this.dimensions = dimensions;
        halfFreedom = (int) Math.round(get(Constant.FREEDOM));
        tightness = 0.5 / halfFreedom;
        peak = Math.exp(new StudentT(2 * halfFreedom, dimensions).logDensity(0, 1));
        double noise = Stats.square(get(Constant.NOISE));
        noiseVariances = new double[] {
            noise, noise * Stats.square(get(Constant.NOISE_Y)), noise * Stats.square(get(Constant.NOISE_Z))
        };
        anisotropy = new double[] {1, Stats.square(get(Constant.SPEED_Y)), Stats.square(get(Constant.SPEED_Z))};
        Population population = descriptions.population();
        dartCore = SHORTEST_DART
                * Math.hypot(Math.hypot(get(Constant.USUAL_SPEED), get(Constant.USUAL_DIFFUSION)), get(Constant.NOISE));
        dartReach = Math.max(
                2.5 * dartCore,
                population.isSized()
                        ? Math.min(population.spacing(), population.size() + 4 * dartCore)
                        : 1.5 * population.spacing());
        // Over the log of the length, in steps of a half.
        dartShare = 2
                / DoubleStream.iterate(dartCore / 8, length -> length < 8 * dartReach, length -> length * Math.exp(0.5))
                        .map(length -> dartScales(length * length))
                        .sum();
        shares[1] = 1 / (1 + get(Constant.SLOW_ODDS) + get(Constant.FAST_ODDS));
        shares[0] = shares[1] * get(Constant.SLOW_ODDS);
        shares[2] = shares[1] * get(Constant.FAST_ODDS);
    }

    public double get(Constant constant) {
        return constants[constant.ordinal()];
    }

    public LocalFlow flow() {
        return flow;
    }

    public Motion with(Constant constant, double value) {
        double[] changed = constants.clone();
        changed[constant.ordinal()] = value;
        return new Motion(changed, flow, descriptions, dimensions);
    }

    public Motion with(LocalFlow other) {
        return new Motion(constants, other, descriptions, dimensions);
    }

    /**
     * The log likelihood of all the steps of a piece of track.
     *
     * @param chance the density of links that join two different objects, which must not pass for odd steps
     */
    public double logLikelihood(TrackPiece piece, double chance) {
        return new MotionFilter(this, piece, chance).logLikelihood();
    }

    /** The root mean square of a step along X, over all regimes and without noise. */
    public double usualStep() {
        double variance = 0;
        for (int regime = 0; regime < REGIMES; regime++) {
            variance += shares[regime] * Math.log(speedVariance(regime, 0) + diffusion(regime, 0));
        }
        return Math.exp(variance / 2);
    }

    /** The length from which on a step is surely no usual one. */
    public double shortestDart() {
        return 1.5 * dartCore;
    }

    /** The length that few darts exceed. */
    public double dartReach() {
        return dartReach;
    }

    /** Where the flow alone takes a node in one frame. */
    public Point carried(Node node) {
        return flow.isStill()
                ? node.position()
                : node.position().plus(flow.at(node).times(get(Constant.FLOW)));
    }

    /** The share of the smaller of two outlines that lies on the other, once the flow has carried the earlier. */
    double overlap(Node from, Node to) {
        Point shift = carried(from).minus(from.position());
        return from.steadyBox().moved(shift).intersection(to.steadyBox()) == 0
                ? 0
                : from.sharedPixels(shift, to)
                        / (double) Math.min(from.mask().pixels(), to.mask().pixels());
    }

    /** An object's own displacement from one node to another, in either order of time. */
    Point displacement(Node from, Node to) {
        Point shift = to.position().minus(from.position());
        if (flow.isStill()) {
            return shift;
        }
        return from.frame() < to.frame()
                ? shift.minus(flow.between(from, to).times(get(Constant.FLOW)))
                : shift.plus(flow.between(to, from).times(get(Constant.FLOW)));
    }

    /** The factor of all variances at a node. */
    double scale(Node node) {
        double scale = descriptions.population().scale(node);
        return scale == 1 ? 1 : Math.exp(2 * get(Constant.PERSPECTIVE) * Math.log(scale));
    }

    /** The {@linkplain LocalFlow#unrest unrest} around a node, over the variance of a usual step. */
    public double unrest(Node node) {
        return flow.unrest(node) * Stats.square(SHORTEST_DART / dartCore);
    }

    /** What the push of its neighbours adds to an object's diffusion between two nodes, in either order of time. */
    double jostling(Node one, Node other) {
        return get(Constant.JOSTLING) * flow.unrest(one.frame() < other.frame() ? one : other);
    }

    /** A weak or half-hidden detection is placed less well. */
    double blur(Node node) {
        return 1 / Math.sqrt(descriptions.of(node).clarity());
    }

    static double along(Point shift, int axis) {
        return axis == 0 ? shift.x() : axis == 1 ? shift.y() : shift.z();
    }

    double noiseVariance(int axis) {
        return noiseVariances[axis];
    }

    double speedVariance(int regime, int axis) {
        return Stats.square(constants[Constant.SLOW_SPEED.ordinal() + regime]) * anisotropy[axis];
    }

    double diffusion(int regime, int axis) {
        return Stats.square(constants[Constant.SLOW_DIFFUSION.ordinal() + regime]) * anisotropy[axis];
    }

    /** The variance of the displacement of an object whose velocity is unknown. */
    double wander(int regime, int axis, Transition over) {
        return speedVariance(regime, axis) * (over.carry() * over.carry() + over.positionVariance())
                + diffusion(regime, axis) * over.elapsed();
    }

    /** Student's t at a squared Mahalanobis distance. */
    double density(double squaredDistance, double determinant) {
        return profile(squaredDistance) / Math.sqrt(determinant);
    }

    /** The same for unit variances. */
    double profile(double squaredDistance) {
        return fall(base(squaredDistance));
    }

    /** What Student's t raises to a power. */
    double base(double squaredDistance) {
        return 1 + squaredDistance * tightness;
    }

    /** The density for a {@link #base}. Whole powers spare the inner loop all logarithms. */
    double fall(double start) {
        double base = start;
        double power = dimensions == 3 ? Math.sqrt(base) : 1;
        for (int rest = halfFreedom + 1; rest > 0; rest >>= 1, base *= base) {
            power *= (rest & 1) == 1 ? base : 1;
        }
        return peak / power;
    }

    /** The chance that an object begins to dart, times the density of that dart. */
    double firstDart(Point shift) {
        return get(Constant.DARTING) * dartDensity(shift.dot(shift));
    }

    /**
     * The density of a dart. Bees take off and cells are pushed aside, too rarely to learn how far; so every scale from
     * a few usual steps up to the distance between neighbours is equally likely.
     */
    private double dartDensity(double squaredLength) {
        double near = squaredLength + 1e-9;
        double shell = dimensions == 3 ? 4 * Math.PI * near * Math.sqrt(near) : 2 * Math.PI * near;
        return dartShare * dartScales(near) / shell;
    }

    private double dartScales(double squaredLength) {
        return Stats.square(squaredLength
                / ((squaredLength + dartCore * dartCore) * (1 + squaredLength / (dartReach * dartReach))));
    }

    /** The density of a dart that follows another. */
    double dartDensity(Point shift, Point last) {
        double usual = Stats.square(dartCore / SHORTEST_DART);
        return (1 - FLYING - GLITCHES) * dartDensity(shift.dot(shift))
                + FLYING * isotropic(shift.minus(last), Stats.square(SWERVE) * last.dot(last) + usual)
                + GLITCHES * isotropic(shift.plus(last), 2 * usual);
    }

    private double isotropic(Point error, double variance) {
        return density(error.dot(error) / variance, variance * variance * (dimensions == 3 ? variance : 1));
    }

    Transition transition(int from, int to) {
        double elapsed = flow.elapsed(from, to);
        int whole = (int) elapsed;
        if (whole != elapsed || whole >= TABULATED) {
            return transition(elapsed);
        }
        // Threads that race here compute the same record.
        Transition known = transitions[whole];
        if (known == null) {
            known = transition(elapsed);
            transitions[whole] = known;
        }
        return known;
    }

    private Transition transition(double elapsed) {
        double memory = get(Constant.MEMORY);
        double decay = Math.exp(-elapsed / memory);
        return new Transition(
                elapsed,
                Math.exp(-get(Constant.SWITCHING) * elapsed),
                memory * (1 - decay),
                decay,
                Math.max(0, memory * memory * (2 * elapsed / memory - 3 + 4 * decay - decay * decay)),
                memory * Stats.square(1 - decay),
                1 - decay * decay);
    }
}
