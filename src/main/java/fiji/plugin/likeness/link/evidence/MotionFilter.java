package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.TrackPiece;
import fiji.plugin.likeness.model.Point;

/**
 * Follows a piece of track from its far end to its first node, with a Kalman filter for each regime of a
 * {@link Motion}. At each step an object either stays on its course or starts afresh, which a doubtful link makes
 * likelier, and each filter goes on with the likelier of the two.
 */
final class MotionFilter {
    // For each regime and axis: the position relative to the node and the velocity, and their covariance.
    static final int POSITION = 0;
    static final int VELOCITY = 1;
    static final int POSITION_VARIANCE = 2;
    static final int CROSS = 3;
    static final int VELOCITY_VARIANCE = 4;
    static final int STRIDE = 5;

    /** The most nodes that are worth filtering. */
    static final int LENGTH = 10;

    /** A smaller chance of darting is not worth following up. */
    static final double SLIGHT = 0.01;

    final double[] weights;
    final double[][] states;
    /** The chance that the last step was a dart, which the weights of the regimes then do not explain. */
    double darting;

    /** The displacement in the last step. */
    Point lastShift = Point.ZERO;

    private final Motion motion;
    private final double scale;
    private final double[] shift;
    private double[] spare;
    private double logLikelihood;

    MotionFilter(Motion motion, TrackPiece piece) {
        this(motion, piece, 0);
    }

    /** {@code chance} is added to the density of each step. */
    MotionFilter(Motion motion, TrackPiece piece, double chance) {
        this.motion = motion;
        scale = motion.scale(piece.get(0));
        weights = motion.shares.clone();
        shift = new double[motion.dimensions];
        states = new double[Motion.REGIMES][STRIDE * motion.dimensions];
        spare = new double[STRIDE * motion.dimensions];
        int far = Math.min(LENGTH, piece.size()) - 1;
        double blur = motion.blur(piece.get(far));
        for (int regime = 0; regime < Motion.REGIMES; regime++) {
            reset(states[regime], regime, blur);
        }
        double likelihood = 1;
        for (int i = far; i > 0; i--) {

            likelihood *= step(piece.get(i), piece.get(i - 1), piece.trust(i)) + chance;
            if (likelihood < 1e-100 || i == 1) {
                logLikelihood += Math.log(likelihood);
                likelihood = 1;
            }
        }
    }

    double logLikelihood() {
        return logLikelihood;
    }

    private double step(Node from, Node to, double trust) {
        Motion.Transition over = motion.transition(from.frame(), to.frame());
        Point step = motion.displacement(from, to);
        for (int axis = 0; axis < shift.length; axis++) {
            shift[axis] = Motion.along(step, axis);
        }
        double stay = trust * over.stay() * (1 - darting);
        double jostling = motion.jostling(from, to);
        double before = motion.blur(from);
        double after = motion.blur(to);
        double total = 1e-100;
        for (int regime = 0; regime < Motion.REGIMES; regime++) {
            reset(spare, regime, before);
            double onward = stay * weights[regime] * advance(states[regime], regime, over, after, jostling);
            double afresh = (1 - stay)
                    * (weights[regime] + motion.shares[regime])
                    / 2
                    * advance(spare, regime, over, after, jostling);
            if (afresh > onward) {
                double[] former = states[regime];
                states[regime] = spare;
                spare = former;
            }
            weights[regime] = onward + afresh;
            total += weights[regime];
        }

        double goesOn = Motion.KEEPS_DARTING * darting * trust;
        double darts = motion.get(Motion.Constant.DARTING) + goesOn;
        double dart = motion.firstDart(step) + (darting > SLIGHT ? goesOn * motion.dartDensity(step, lastShift) : 0);
        lastShift = step;
        double all = (1 - darts) * total + dart;
        darting = dart / all;
        for (int regime = 0; regime < Motion.REGIMES; regime++) {
            weights[regime] /= total;
        }
        return all;
    }

    /** At the node, with any velocity. */
    private void reset(double[] state, int regime, double blur) {
        for (int axis = 0, at = 0; axis < shift.length; axis++, at += STRIDE) {
            state[at + POSITION] = 0;
            state[at + VELOCITY] = 0;
            state[at + POSITION_VARIANCE] = scale * blur * motion.noiseVariance(axis);
            state[at + CROSS] = 0;
            state[at + VELOCITY_VARIANCE] = scale * motion.speedVariance(regime, axis);
        }
    }

    /** Predicts, and updates by the shift. Returns its density. */
    private double advance(double[] state, int regime, Motion.Transition over, double blur, double jostling) {
        double squared = 0;
        double determinant = 1;
        for (int axis = 0, at = 0; axis < shift.length; axis++, at += STRIDE) {
            double speed = scale * motion.speedVariance(regime, axis);
            double noise = scale * blur * motion.noiseVariance(axis);
            double variance =
                    positionVariance(state, at, over, speed, scale * motion.diffusion(regime, axis) + jostling);
            double cross = cross(state, at, over, speed);
            double error = shift[axis] - state[at + POSITION] - over.carry() * state[at + VELOCITY];
            double precision = 1 / (variance + noise);
            squared += error * error * precision;
            determinant *= variance + noise;
            state[at + POSITION] = -error * noise * precision;
            state[at + VELOCITY] = over.decay() * state[at + VELOCITY] + cross * error * precision;
            state[at + VELOCITY_VARIANCE] = velocityVariance(state, at, over, speed) - cross * cross * precision;
            state[at + POSITION_VARIANCE] = variance * noise * precision;
            state[at + CROSS] = cross * noise * precision;
        }
        return motion.density(squared, determinant);
    }

    static double positionVariance(double[] state, int at, Motion.Transition over, double speed, double diffusion) {
        return state[at + POSITION_VARIANCE]
                + over.carry() * (2 * state[at + CROSS] + over.carry() * state[at + VELOCITY_VARIANCE])
                + speed * over.positionVariance()
                + diffusion * over.elapsed();
    }

    static double cross(double[] state, int at, Motion.Transition over, double speed) {
        return over.decay() * (state[at + CROSS] + over.carry() * state[at + VELOCITY_VARIANCE]) + speed * over.cross();
    }

    static double velocityVariance(double[] state, int at, Motion.Transition over, double speed) {
        return over.decay() * over.decay() * state[at + VELOCITY_VARIANCE] + speed * over.velocityVariance();
    }
}
