package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.model.Box;

/**
 * What lies on the straight path across a gap.
 *
 * @param hiding the share of the gap's frames with a detection there that can hide the object, which explains a miss
 * @param rivalling the share with a detection there that is more likely the object itself
 */
public record Cover(double hiding, double rivalling) {
    private static final int PROBES = 5;
    private static final double COVERED = 0.4;
    /** An outline that holds two objects is at least this much larger than one. */
    private static final double ROOM = 1.3;

    public static Cover between(Node from, Node to, Explanation explanation) {
        int gap = to.frame() - from.frame() - 1;
        int probes = Math.min(gap, PROBES);
        double hiding = 0;
        double rivalling = 0;
        for (int i = 0; i < probes; i++) {
            int frame = from.frame() + 1 + (2 * i + 1) * gap / (2 * probes);
            Box box = from.towards(to, frame);
            Node nearer = 2 * frame <= from.frame() + to.frame() ? from : to;
            boolean hidden = false;
            boolean rivalled = false;
            for (Node other : explanation.nodes().nearest(frame, box.centre(), 2)) {
                if (covered(box, nearer, other) > COVERED) {
                    hidden |= canHide(other, from, to, explanation);
                    rivalled |= box.overlap(other.steadyBox()) > COVERED;
                }
                // An outline within the object's own is what the segmentation has caught of it.
                rivalled |= other.isOutlined()
                        && nearer.isOutlined()
                        && covered(box, nearer, other) * nearer.extent() > COVERED * other.extent();
            }
            hiding += hidden ? 1 : 0;
            rivalling += rivalled && !hidden ? 1 : 0;
        }
        return new Cover(hiding / probes, rivalling / probes);
    }

    private static double covered(Box box, Node shape, Node other) {
        double share = box.coveredBy(other.steadyBox());
        return share > 0 && shape.isOutlined() && other.isOutlined()
                ? shape.sharedPixels(box.centre().minus(shape.steadyBox().centre()), other)
                        / (double) shape.mask().pixels()
                : share;
    }

    /** A box hides what is behind it, if it has a track of its own; an outline must have room for both objects. */
    private static boolean canHide(Node cover, Node from, Node to, Explanation explanation) {
        return cover.isOutlined()
                ? cover.extent() > ROOM * Math.max(from.extent(), to.extent())
                : !explanation.is(cover, Direction.PAST, Hypothesis.Kind.FALSE);
    }
}
