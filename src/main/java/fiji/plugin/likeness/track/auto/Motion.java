package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.math.StudentT;
import fiji.plugin.likeness.model.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How this movie's objects move: with a velocity that they forget over some time (an Ornstein-Uhlenbeck process), plus
 * diffusion, seen through noise. One family thus spans cells that tumble and people who stride. Each constant is
 * fitted to the movie by {@link MotionFit}. Immutable.
 */
@SuppressWarnings("EnumOrdinal") // The constants are read in the filter's inner loop, and never stored.
final class Motion {
    /** The constants, all above 0. Lengths are in pixels along X, for an object of the typical size. */
    enum Constant {
        NOISE,
        DIFFUSION,
        SPEED,
        /** The number of frames over which the velocity is forgotten. */
        MEMORY,
        /** The noise along Y over that along X. */
        NOISE_Y,
        NOISE_Z,
        /** The speed and diffusion along Y over those along X. */
        SPEED_Y,
        SPEED_Z,
        /** Lengths grow with an object's size to this power, as they do under perspective. */
        PERSPECTIVE,
        /** The degrees of freedom of the errors: the fewer, the more outliers. */
        FREEDOM
    }

    /** The filtered position and velocity along one axis, and their covariance. */
    record Axis(double position, double velocity, double positionVariance, double cross, double velocityVariance) {}

    /** The state at the end of a path. The velocity points out of the path, also where that is back in time. */
    record State(List<Axis> axes, double scale) {
        Point position() {
            return new Point(
                    axes.get(0).position(),
                    axes.get(1).position(),
                    axes.size() > 2 ? axes.get(2).position() : 0);
        }
    }

    /** What some frames do to a state, for a unit speed. */
    private record Transition(
            double carry, double decay, double positionVariance, double cross, double velocityVariance) {}

    /** The share of links over which an object turns as if it had no velocity. */
    private static final double TURNS = 0.05;

    private static final int FILTERED = 16;
    private static final int TABULATED = 64;

    private final double[] constants;
    private final double typicalSize;
    private final int dimensions;
    private final StudentT errors;
    private final Transition[] transitions = new Transition[TABULATED];

    Motion(double[] constants, double typicalSize, int dimensions) {
        this.constants = constants;
        this.typicalSize = typicalSize;
        this.dimensions = dimensions;
        errors = new StudentT(get(Constant.FREEDOM), dimensions);
        Arrays.setAll(transitions, this::computeTransition);
    }

    double get(Constant constant) {
        return constants[constant.ordinal()];
    }

    StudentT errors() {
        return errors;
    }

    Motion with(Constant constant, double value) {
        double[] changed = constants.clone();
        changed[constant.ordinal()] = value;
        return new Motion(changed, typicalSize, dimensions);
    }

    /** Runs a Kalman filter along a path, from its far end to {@code path.get(0)}. */
    State filter(List<Node> path) {
        double scale = Math.pow(
                Stats.clamp(path.get(0).detection().box().size() / typicalSize, 0.3, 3), get(Constant.PERSPECTIVE));
        int last = Math.min(FILTERED, path.size()) - 1;
        Axis[] axes = new Axis[dimensions];
        for (int d = 0; d < dimensions; d++) {
            Axis axis = new Axis(
                    coordinate(path.get(last), d), 0, noise(path.get(last), d, scale), 0, speedVariance(d, scale));
            for (int i = last - 1; i >= 0; i--) {
                Axis prior = predict(
                        axis, Math.abs(path.get(i).frame() - path.get(i + 1).frame()), d, scale);
                axis = update(prior, coordinate(path.get(i), d), noise(path.get(i), d, scale));
            }
            axes[d] = axis;
        }
        return new State(List.of(axes), scale);
    }

    /** Where an object is expected some frames after a state. */
    Point expected(State state, int elapsed) {
        return predict(state, elapsed).position();
    }

    /** The standard deviation of that position, along the least sure axis. */
    double uncertainty(State state, int elapsed) {
        return Math.sqrt(predict(state, elapsed).axes().stream()
                .mapToDouble(Axis::positionVariance)
                .max()
                .orElseThrow());
    }

    /**
     * The log density of the place where a later piece of track starts, if it continues an earlier one, plus the log
     * ratio by which its velocity speaks for that.
     */
    double logLikelihood(State earlier, State later, int elapsed) {
        double scale = (earlier.scale() + later.scale()) / 2;
        // Even where all motion runs along one axis, an object may dart along another.
        double sidestep = Math.max(speedVariance(0, scale), speedVariance(1, scale)) * elapsed;
        Errors steady = new Errors();
        Errors turning = new Errors();
        Errors velocity = new Errors();
        Errors anyVelocity = new Errors();
        for (int d = 0; d < dimensions; d++) {
            Axis from = earlier.axes().get(d);
            Axis to = later.axes().get(d);
            Axis ahead = predict(from, elapsed, d, scale);
            Axis anywhere = predict(
                    new Axis(from.position(), 0, from.positionVariance(), 0, speedVariance(d, scale)),
                    elapsed,
                    d,
                    scale);
            steady.add(to.position() - ahead.position(), ahead.positionVariance() + to.positionVariance());
            turning.add(
                    to.position() - anywhere.position(),
                    anywhere.positionVariance() + to.positionVariance() + sidestep);
            // The later velocity already leans on the prior; taking that out leaves what its own detections say.
            double prior = speedVariance(d, later.scale());
            double noise = 1 / Math.max(1 / to.velocityVariance() - 1 / prior, 1e-6 / prior);
            double seen = -to.velocity() * noise / to.velocityVariance();
            Axis arrived = update(ahead, to.position(), to.positionVariance());
            velocity.add(seen - arrived.velocity(), arrived.velocityVariance() + noise);
            anyVelocity.add(seen, prior + noise);
        }
        double onward = steady.logDensity() + velocity.logDensity() - anyVelocity.logDensity();
        return Stats.logSum(Math.log(1 - TURNS) + onward, Math.log(TURNS) + turning.logDensity());
    }

    /** The state of a lone detection. */
    State still(Node node) {
        return filter(List.of(node));
    }

    private State predict(State state, int elapsed) {
        return new State(
                IntStream.range(0, dimensions)
                        .mapToObj(d -> predict(state.axes().get(d), elapsed, d, state.scale()))
                        .toList(),
                state.scale());
    }

    private Axis predict(Axis axis, int elapsed, int d, double scale) {
        Transition t = elapsed < TABULATED ? transitions[elapsed] : computeTransition(elapsed);
        double speed = speedVariance(d, scale);
        double diffusion = speed * Stats.square(get(Constant.DIFFUSION) / get(Constant.SPEED)) * elapsed;
        return new Axis(
                axis.position() + t.carry() * axis.velocity(),
                t.decay() * axis.velocity(),
                axis.positionVariance()
                        + t.carry() * (2 * axis.cross() + t.carry() * axis.velocityVariance())
                        + speed * t.positionVariance()
                        + diffusion,
                t.decay() * (axis.cross() + t.carry() * axis.velocityVariance()) + speed * t.cross(),
                t.decay() * t.decay() * axis.velocityVariance() + speed * t.velocityVariance());
    }

    private static Axis update(Axis prior, double seen, double noise) {
        double total = prior.positionVariance() + noise;
        double surprise = (seen - prior.position()) / total;
        return new Axis(
                prior.position() + prior.positionVariance() * surprise,
                prior.velocity() + prior.cross() * surprise,
                prior.positionVariance() * noise / total,
                prior.cross() * noise / total,
                prior.velocityVariance() - prior.cross() * prior.cross() / total);
    }

    private Transition computeTransition(int elapsed) {
        double memory = get(Constant.MEMORY);
        double decay = Math.exp(-elapsed / memory);
        return new Transition(
                memory * (1 - decay),
                decay,
                memory * memory * (2 * elapsed / memory - 3 + 4 * decay - decay * decay),
                memory * Stats.square(1 - decay),
                1 - decay * decay);
    }

    /** A weak or half-hidden detection is placed less well. */
    private double noise(Node node, int d, double scale) {
        return Stats.square(scale * get(Constant.NOISE) * ratio(d, Constant.NOISE_Y, Constant.NOISE_Z))
                / Math.sqrt(node.clarity());
    }

    private double speedVariance(int d, double scale) {
        return Stats.square(scale * get(Constant.SPEED) * ratio(d, Constant.SPEED_Y, Constant.SPEED_Z));
    }

    private double ratio(int d, Constant alongY, Constant alongZ) {
        return d == 0 ? 1 : get(d == 1 ? alongY : alongZ);
    }

    private static double coordinate(Node node, int d) {
        return switch (d) {
            case 0 -> node.position().x();
            case 1 -> node.position().y();
            default -> node.position().z();
        };
    }

    /** Gathers independent errors, one for each axis. */
    private final class Errors {
        private double squaredDistance;
        private double determinant = 1;

        void add(double error, double variance) {
            squaredDistance += error * error / variance;
            determinant *= variance;
        }

        double logDensity() {
            return errors.logDensity(squaredDistance, determinant);
        }
    }
}
