package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.model.Point;

/** The displacement to the next frame that each node's neighbours make, and the time that each frame is taken at. */
public final class LocalFlow {
    /** How many numbers a flow has for each node: its shift, and the unrest. */
    public static final int STRIDE = 4;

    private final float[] shifts;
    private final double[] times;

    /**
     * A flow.
     *
     * @param shifts {@link #STRIDE} for each node, by id; none where neighbours do not move together
     * @param times for each frame, in usual intervals
     */
    public LocalFlow(float[] shifts, double[] times) {
        this.shifts = shifts;
        this.times = times;
    }

    /** Enters a node's displacement among the shifts of a flow to be. */
    public static void put(float[] shifts, Node node, Point shift, double unrest) {
        shifts[STRIDE * node.id()] = (float) shift.x();
        shifts[STRIDE * node.id() + 1] = (float) shift.y();
        shifts[STRIDE * node.id() + 2] = (float) shift.z();
        shifts[STRIDE * node.id() + 3] = (float) unrest;
    }

    public boolean isStill() {
        return shifts.length == 0;
    }

    public Point at(Node node) {
        return new Point(at(node, 0), at(node, 1), at(node, 2));
    }

    /** A node that came after the fit moves as the one that it replaces. */
    private double at(Node node, int axis) {
        if (isStill()) {
            return 0;
        }
        Node fitted = STRIDE * node.id() < shifts.length ? node : node.origins().get(0);
        return shifts[STRIDE * fitted.id() + axis];
    }

    /** How much more than usual the neighbours' steps scatter about the flow, as a variance along one axis. */
    double unrest(Node node) {
        return at(node, 3);
    }

    public double time(int frame) {
        return times[frame];
    }

    /** The time between two frames in either order. */
    public double elapsed(int from, int to) {
        return Math.abs(times[to] - times[from]);
    }

    /** How far the flow carries an object from one node to a later one. */
    Point between(Node earlier, Node later) {
        int frames = later.frame() - earlier.frame();
        if (frames == 1) {
            return at(earlier);
        }
        // Flows change, so two samples say little of a long gap.
        return at(earlier).plus(at(later)).times(Math.min(frames, 3) / 2.0);
    }
}
