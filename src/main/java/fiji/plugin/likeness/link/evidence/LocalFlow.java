package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.model.Point;

/** The displacement to the next frame that each node's neighbours make, and the time that each frame is taken at. */
public final class LocalFlow {
    private final float[] shifts;
    private final double[] times;

    /**
     * A flow.
     *
     * @param shifts three for each node, by id; none where neighbours do not move together
     * @param times for each frame, in usual intervals
     */
    public LocalFlow(float[] shifts, double[] times) {
        this.shifts = shifts;
        this.times = times;
    }

    /** Enters a node's displacement among the shifts of a flow to be. */
    public static void put(float[] shifts, Node node, Point shift) {
        shifts[3 * node.id()] = (float) shift.x();
        shifts[3 * node.id() + 1] = (float) shift.y();
        shifts[3 * node.id() + 2] = (float) shift.z();
    }

    public boolean isStill() {
        return shifts.length == 0;
    }

    /** A node that came after the fit moves as the one that it replaces. */
    public double at(Node node, int axis) {
        if (isStill()) {
            return 0;
        }
        Node fitted = 3 * node.id() < shifts.length ? node : node.origins().get(0);
        return shifts[3 * fitted.id() + axis];
    }

    public double time(int frame) {
        return times[frame];
    }

    /** The time between two frames in either order. */
    public double elapsed(int from, int to) {
        return Math.abs(times[to] - times[from]);
    }

    /** How far the flow carries an object from one node to a later one. */
    double between(Node earlier, Node later, int axis) {
        int frames = later.frame() - earlier.frame();
        if (isStill() || frames == 1) {
            return at(earlier, axis);
        }
        // Flows change, so two samples say little of a long gap.
        return (at(earlier, axis) + at(later, axis)) / 2 * Math.min(frames, 3);
    }
}
