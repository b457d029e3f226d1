package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.math.StudentT;
import fiji.plugin.likeness.model.Point;
import java.util.Arrays;
import java.util.List;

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

    /** The state at the end of a path. The velocity points out of the path, also where that is back in time. */
    record State(Axis x, Axis y, Axis z, double scale) {
        Axis axis(int d) {
            return d == 0 ? x : d == 1 ? y : z;
        }
    }

    /** Where an object is expected, and the standard deviation of that along the least sure axis. */
    record Forecast(Point position, double deviation) {}

    /** The filtered position and velocity along one axis, and their covariance. Changed only while it is worked out. */
    static final class Axis {
        private double position;
        private double velocity;
        private double positionVariance;
        private double cross;
        private double velocityVariance;

        /** At a position, with any velocity. */
        private Axis(double position, double positionVariance, double velocityVariance) {
            this.position = position;
            this.positionVariance = positionVariance;
            this.velocityVariance = velocityVariance;
        }

        private Axis copy() {
            Axis copy = new Axis(position, positionVariance, velocityVariance);
            copy.velocity = velocity;
            copy.cross = cross;
            return copy;
        }

        private void predict(Transition t, double speedVariance) {
            position += t.carry() * velocity;
            velocity *= t.decay();
            positionVariance +=
                    t.carry() * (2 * cross + t.carry() * velocityVariance) + speedVariance * t.positionVariance();
            cross = t.decay() * (cross + t.carry() * velocityVariance) + speedVariance * t.cross();
            velocityVariance = t.decay() * t.decay() * velocityVariance + speedVariance * t.velocityVariance();
        }

        private void update(double seen, double noise) {
            double precision = 1 / (positionVariance + noise);
            double surprise = (seen - position) * precision;
            position += positionVariance * surprise;
            velocity += cross * surprise;
            velocityVariance -= cross * cross * precision;
            positionVariance *= noise * precision;
            cross *= noise * precision;
        }
    }

    /** What some frames do to a state, for a unit speed. */
    private record Transition(
            double carry, double decay, double positionVariance, double cross, double velocityVariance) {}

    /** The share of links over which an object turns as if it had no velocity. */
    private static final double TURNS = 0.05;

    private static final double LOG_TURNS = Math.log(TURNS);
    private static final double LOG_STEADY = Math.log(1 - TURNS);

    private static final int FILTERED = 16;
    private static final int TABULATED = 128;

    private final double[] constants;
    private final double typicalSize;
    private final int dimensions;
    private final StudentT errors;
    private final double[] noiseVariances;
    private final double[] speedVariances;
    private final Transition[] transitions = new Transition[TABULATED];

    Motion(double[] constants, double typicalSize, int dimensions) {
        this.constants = constants;
        this.typicalSize = typicalSize;
        this.dimensions = dimensions;
        errors = new StudentT(get(Constant.FREEDOM), dimensions);
        noiseVariances = variances(Constant.NOISE, Constant.NOISE_Y, Constant.NOISE_Z);
        speedVariances = variances(Constant.SPEED, Constant.SPEED_Y, Constant.SPEED_Z);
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
        double scale = Math.pow(Stats.clamp(path.get(0).boxSize() / typicalSize, 0.3, 3), get(Constant.PERSPECTIVE));
        int last = Math.min(FILTERED, path.size()) - 1;
        Node far = path.get(last);
        State state = new State(
                start(far, 0, scale), start(far, 1, scale), dimensions > 2 ? start(far, 2, scale) : null, scale);
        for (int i = last - 1; i >= 0; i--) {
            Node node = path.get(i);
            Transition transition =
                    transition(Math.abs(node.frame() - path.get(i + 1).frame()));
            double noise = noiseFactor(node, scale);
            for (int d = 0; d < dimensions; d++) {
                state.axis(d).predict(transition, speedVariance(d, scale));
                state.axis(d).update(node.coordinate(d), noise * noiseVariances[d]);
            }
        }
        return state;
    }

    Forecast forecast(State state, int elapsed) {
        Transition transition = transition(elapsed);
        double variance = 0;
        for (int d = 0; d < dimensions; d++) {
            Axis ahead = state.axis(d).copy();
            ahead.predict(transition, speedVariance(d, state.scale()));
            variance = Math.max(variance, ahead.positionVariance);
        }
        return new Forecast(
                new Point(
                        state.x().position + transition.carry() * state.x().velocity,
                        state.y().position + transition.carry() * state.y().velocity,
                        dimensions > 2 ? state.z().position + transition.carry() * state.z().velocity : 0),
                Math.sqrt(variance));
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
        Transition transition = transition(elapsed);
        for (int d = 0; d < dimensions; d++) {
            Axis from = earlier.axis(d);
            Axis to = later.axis(d);
            Axis ahead = from.copy();
            ahead.predict(transition, speedVariance(d, scale));
            Axis anywhere = new Axis(from.position, from.positionVariance, speedVariance(d, scale));
            anywhere.predict(transition, speedVariance(d, scale));
            steady.add(to.position - ahead.position, ahead.positionVariance + to.positionVariance);
            turning.add(to.position - anywhere.position, anywhere.positionVariance + to.positionVariance + sidestep);
            // The later velocity already leans on the prior; taking that out leaves what its own detections say.
            double prior = speedVariance(d, later.scale());
            if (to.velocityVariance < (1 - 1e-6) * prior) {
                double noise = 1 / (1 / to.velocityVariance - 1 / prior);
                double seen = -to.velocity * noise / to.velocityVariance;
                ahead.update(to.position, to.positionVariance);
                velocity.add(seen - ahead.velocity, ahead.velocityVariance + noise);
                anyVelocity.add(seen, prior + noise);
            }
        }
        double onward = steady.logDensity();
        if (!velocity.isEmpty()) {
            onward += velocity.logDensity() - anyVelocity.logDensity();
        }
        return Stats.logSum(LOG_STEADY + onward, LOG_TURNS + turning.logDensity());
    }

    private Axis start(Node node, int d, double scale) {
        return new Axis(node.coordinate(d), noiseFactor(node, scale) * noiseVariances[d], speedVariance(d, scale));
    }

    private Transition transition(int elapsed) {
        return elapsed < TABULATED ? transitions[elapsed] : computeTransition(elapsed);
    }

    private Transition computeTransition(int elapsed) {
        double memory = get(Constant.MEMORY);
        double decay = Math.exp(-elapsed / memory);
        double diffusion = Stats.square(get(Constant.DIFFUSION) / get(Constant.SPEED)) * elapsed;
        return new Transition(
                memory * (1 - decay),
                decay,
                memory * memory * (2 * elapsed / memory - 3 + 4 * decay - decay * decay) + diffusion,
                memory * Stats.square(1 - decay),
                1 - decay * decay);
    }

    /** A weak or half-hidden detection is placed less well. */
    private static double noiseFactor(Node node, double scale) {
        return scale * scale / Math.sqrt(node.clarity());
    }

    private double speedVariance(int d, double scale) {
        return scale * scale * speedVariances[d];
    }

    private double[] variances(Constant alongX, Constant ratioY, Constant ratioZ) {
        double x = Stats.square(get(alongX));
        return new double[] {x, x * Stats.square(get(ratioY)), x * Stats.square(get(ratioZ))};
    }

    /** Gathers independent errors, one for each axis. */
    private final class Errors {
        private double squaredDistance;
        private double determinant = 1;

        void add(double error, double variance) {
            squaredDistance += error * error / variance;
            determinant *= variance;
        }

        boolean isEmpty() {
            return determinant == 1 && squaredDistance == 0;
        }

        double logDensity() {
            return errors.logDensity(squaredDistance, determinant);
        }
    }
}
