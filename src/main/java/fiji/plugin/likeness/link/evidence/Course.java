package fiji.plugin.likeness.link.evidence;

import static fiji.plugin.likeness.link.evidence.MotionFilter.POSITION;
import static fiji.plugin.likeness.link.evidence.MotionFilter.POSITION_VARIANCE;
import static fiji.plugin.likeness.link.evidence.MotionFilter.STRIDE;
import static fiji.plugin.likeness.link.evidence.MotionFilter.VELOCITY;
import static fiji.plugin.likeness.link.evidence.MotionFilter.VELOCITY_VARIANCE;

import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.TrackPiece;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What the track on one side of a node says of its motion there: a mixture over the regimes and over the ways by which
 * it may have come. Velocities point out of the track, also where that is back in time.
 */
final class Course {
    /** Lighter components are not worth their time. */
    private static final double LEAST_WEIGHT = 0.02;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Component(int regime, double weight, double[] state) {}

    /**
     * Of a later node's place.
     *
     * @param plain given only the earlier node's
     * @param informed given the track up to there, times the ratio by which the later track's course speaks for it
     */
    record Densities(double plain, double informed) {}

    final Motion motion;
    final Node node;
    final double scale;
    final double blur;
    final double[] regimes = new double[Motion.REGIMES];

    /** The likeliest first. */
    final Component[] components;

    final double darting;

    /** The last step of the way that most likely darted. */
    private final Point lastDart;

    /** From pieces of track that each start with the node, and lead on by another partner. */
    Course(Motion motion, Node node, List<TrackPiece> ways) {
        this.motion = motion;
        this.node = node;
        scale = motion.scale(node);
        blur = motion.blur(node);
        List<Component> kept = new ArrayList<>();
        double[] unknown = new double[Motion.REGIMES];
        double rest = 1;
        double darted = 0;
        Point dart = Point.ZERO;
        for (TrackPiece way : ways) {
            MotionFilter filter = new MotionFilter(motion, way.withSureStart());
            rest -= way.trust(1);
            dart = way.trust(1) * filter.darting > darted ? filter.lastShift : dart;
            darted += way.trust(1) * filter.darting;
            for (int regime = 0; regime < Motion.REGIMES; regime++) {
                double weight = way.trust(1) * filter.weights[regime];
                regimes[regime] += weight;
                if (weight > LEAST_WEIGHT) {
                    kept.add(new Component(regime, weight, filter.states[regime]));
                } else {
                    unknown[regime] += weight;
                }
            }
        }
        darting = darted;
        lastDart = dart;
        MotionFilter alone = null;
        for (int regime = 0; regime < Motion.REGIMES; regime++) {
            double share = Math.max(0, rest) * motion.shares[regime];
            regimes[regime] += share;
            if (share + unknown[regime] > LEAST_WEIGHT * motion.shares[regime]) {
                alone = alone == null ? new MotionFilter(motion, new TrackPiece(node)) : alone;
                kept.add(new Component(regime, share + unknown[regime], alone.states[regime]));
            }
        }
        kept.sort(Comparator.comparingDouble(component -> -component.weight()));
        components = kept.toArray(new Component[0]);
    }

    /** The densities of a later node's place. */
    Densities densities(Course later) {
        Motion.Transition over = motion.transition(node.frame(), later.node.frame());
        Point shift = motion.displacement(node, later.node);
        double jostling = motion.jostling(node, later.node);
        double plain = 1e-200;
        double afresh = 1e-200;
        for (int regime = 0; regime < Motion.REGIMES; regime++) {
            double density = afresh(regime, later, shift, over, jostling);
            plain += motion.shares[regime] * density;
            afresh += (motion.shares[regime] + regimes[regime] + later.regimes[regime]) / 3 * density;
        }
        double onward = 0;
        for (Component from : components) {
            for (Component to : later.components) {
                if (from.regime() == to.regime()) {
                    onward += from.weight()
                            * to.weight()
                            / motion.shares[from.regime()]
                            * onward(from, to, later, shift, over, jostling);
                }
            }
        }
        double dart = motion.firstDart(shift);
        double darts = motion.get(Motion.Constant.DARTING) + Motion.KEEPS_DARTING * Math.max(darting, later.darting);
        double stay = over.stay() * (1 - darting) * (1 - later.darting);
        return new Densities(
                plain + dart,
                (1 - darts) * (stay * onward + (1 - stay) * afresh)
                        + dart
                        + Math.max(dartingOn(shift), later.dartingOn(shift.times(-1))));
    }

    /** The chance that the object goes on darting, times the density of that dart. */
    double dartingOn(Point shift) {
        return darting > MotionFilter.SLIGHT ? Motion.KEEPS_DARTING * darting * motion.dartDensity(shift, lastDart) : 0;
    }

    private double afresh(int regime, Course later, Point shift, Motion.Transition over, double jostling) {
        double mean = (scale + later.scale) / 2;
        double squared = 0;
        double determinant = 1;
        for (int axis = 0; axis < motion.dimensions; axis++) {
            double variance =
                    mean * (motion.wander(regime, axis, over) + (blur + later.blur) * motion.noiseVariance(axis))
                            + jostling * over.elapsed();
            squared += Stats.square(Motion.along(shift, axis)) / variance;
            determinant *= variance;
        }
        return motion.density(squared, determinant);
    }

    private double onward(
            Component from, Component to, Course later, Point shift, Motion.Transition over, double jostling) {
        double[] a = from.state();
        double[] b = to.state();
        double mean = (scale + later.scale) / 2;
        double squared = 0;
        double determinant = 1;
        double turn = 0;
        double turnDeterminant = 1;
        double any = 0;
        double anyDeterminant = 1;
        for (int axis = 0, at = 0; axis < motion.dimensions; axis++, at += STRIDE) {
            double speed = mean * motion.speedVariance(from.regime(), axis);
            double variance = b[at + POSITION_VARIANCE]
                    + MotionFilter.positionVariance(
                            a, at, over, speed, mean * motion.diffusion(from.regime(), axis) + jostling);
            double error =
                    Motion.along(shift, axis) + b[at + POSITION] - a[at + POSITION] - over.carry() * a[at + VELOCITY];
            squared += error * error / variance;
            determinant *= variance;
            // The later velocity already leans on the prior; taking that out leaves what its own detections say.
            double prior = later.scale * motion.speedVariance(to.regime(), axis);
            if (b[at + VELOCITY_VARIANCE] < (1 - 1e-3) * prior) {
                double noise = 1 / (1 / b[at + VELOCITY_VARIANCE] - 1 / prior);
                double seen = -b[at + VELOCITY] * noise / b[at + VELOCITY_VARIANCE];
                double cross = MotionFilter.cross(a, at, over, speed);
                double expected = over.decay() * a[at + VELOCITY] + cross * error / variance;
                double doubt = MotionFilter.velocityVariance(a, at, over, speed) - cross * cross / variance + noise;
                turn += Stats.square(seen - expected) / doubt;
                turnDeterminant *= doubt;
                any += seen * seen / (prior + noise);
                anyDeterminant *= prior + noise;
            }
        }
        // The density of the place, times that of the later velocity over its density by the prior alone.
        return motion.fall(motion.base(squared) * motion.base(turn) / motion.base(any))
                * Math.sqrt(anyDeterminant / (determinant * turnDeterminant));
    }
}
