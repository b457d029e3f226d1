package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Point;

/**
 * Where the track on one side of a node expects its object in a frame on the other side. It knows nothing of the track
 * there, and so is quick enough to sift all the nodes of that frame.
 */
public final class Outlook {
    /** A bell has a height, and for each axis a centre and a precision. */
    private static final int STRIDE = 7;

    private final Course course;
    private final Motion motion;
    private final Node node;
    private final int frames;
    private final double[] bells;
    private int count;

    Outlook(Course course, int frame) {
        this.course = course;
        motion = course.motion;
        node = course.node;
        frames = frame - node.frame();
        bells = new double[STRIDE * (course.components.length + Motion.REGIMES)];
        Motion.Transition over = motion.transition(node.frame(), frame);
        double stay = over.stay() * (1 - course.darting);
        for (Course.Component component : course.components) {
            addOnward(component, stay * component.weight(), over);
        }
        for (int regime = 0; regime < Motion.REGIMES; regime++) {
            addAfresh(regime, (1 - stay) * (2 * motion.shares[regime] + course.regimes[regime]) / 3, over);
        }
    }

    private void addOnward(Course.Component component, double weight, Motion.Transition over) {
        double[] state = component.state();
        for (int axis = 0, at = 0; axis < motion.dimensions; axis++, at += MotionFilter.STRIDE) {
            double speed = course.scale * motion.speedVariance(component.regime(), axis);
            double diffusion = course.scale * motion.diffusion(component.regime(), axis) + motion.jostling(node, node);
            put(
                    axis,
                    state[at + MotionFilter.POSITION] + over.carry() * state[at + MotionFilter.VELOCITY],
                    MotionFilter.positionVariance(state, at, over, speed, diffusion)
                            + course.scale * motion.noiseVariance(axis));
        }
        close(weight);
    }

    private void addAfresh(int regime, double weight, Motion.Transition over) {
        for (int axis = 0; axis < motion.dimensions; axis++) {
            double own = motion.wander(regime, axis, over) + (course.blur + 1) * motion.noiseVariance(axis);
            put(axis, 0, course.scale * own + motion.jostling(node, node) * over.elapsed());
        }
        close(weight);
    }

    private void put(int axis, double centre, double variance) {
        bells[STRIDE * count + 1 + axis] = centre;
        bells[STRIDE * count + 4 + axis] = 1 / variance;
    }

    private void close(double weight) {
        int at = STRIDE * count++;
        bells[at] = weight * Math.sqrt(bells[at + 4] * bells[at + 5] * (motion.dimensions == 3 ? bells[at + 6] : 1));
    }

    /** Where the likeliest component expects the object. */
    public Point expected() {
        Point flow = motion.carried(node).minus(node.position()).times(Stats.clamp(frames, -3, 3));
        return node.position().plus(flow).plus(new Point(bells[1], bells[2], bells[3]));
    }

    /** No place has a higher density, darts aside. */
    double peak() {
        double height = 0;
        for (int at = 0; at < bells.length; at += STRIDE) {
            height += bells[at];
        }
        return height * motion.profile(0);
    }

    /** The density of the place of a node in that frame. */
    double density(Node other) {
        Point shift = motion.displacement(node, other);
        double sum = 0;
        for (int at = 0; at < bells.length; at += STRIDE) {
            sum += bells[at]
                    * motion.profile(Stats.square(shift.x() - bells[at + 1]) * bells[at + 4]
                            + Stats.square(shift.y() - bells[at + 2]) * bells[at + 5]
                            + Stats.square(shift.z() - bells[at + 3]) * bells[at + 6]);
        }
        return (1 - Motion.KEEPS_DARTING * course.darting) * sum + motion.firstDart(shift) + course.dartingOn(shift);
    }
}
