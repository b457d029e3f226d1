package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Leaves unexplained gaps open in a nearly complete segmentation of dividing cells, unless the user set a longest gap.
 *
 * <p>Where a segmentation misses almost nothing, what it does miss is trouble: a cell at the edge, a clump, a mitosis.
 * Links across such gaps are wrong far more often than other links, and one wrong link corrupts a whole lineage.
 */
final class OpenGaps {
    /** With more links across gaps than this share, misses are ordinary and all gaps are bridged. */
    private static final double RARE = 0.03;

    private static final int LONGEST_MERGE = 10;

    private OpenGaps() {}

    static void open(Forest forest, Linker linker, Job job) {
        if (!job.get(Linking.DIVISIONS)
                || job.get(Linking.MAX_GAP).isPresent()
                || !forest.nodes().stream().allMatch(Node::isOutlined)) {
            return;
        }
        List<Node> resumed = forest.nodes().stream()
                .filter(node -> !node.isFirst() && skipsDetections(node.parent(), node, job))
                .toList();
        if (resumed.size() > RARE * forest.nodes().size()) {
            return;
        }
        resumed.forEach(OpenGaps::postponeDivision);
        List<Node> unexplained = resumed.stream()
                .filter(node -> skipsDetections(node.parent(), node, job))
                .filter(node -> !isMerge(node.parent(), node, forest))
                .toList();
        unexplained.forEach(Node::leaveParent);
        linker.linkLooseEnds();
        job.report().figure("gaps_left_open", unexplained.size());
        if (!unexplained.isEmpty()) {
            job.progress()
                    .note("Gaps left open, as the segmentation is otherwise complete: " + unexplained.size()
                            + ". Set the longest gap (max-gap) to bridge them");
        }
    }

    /** A daughter that is seen later than her sister branches off from the sister's track, just before she is. */
    private static void postponeDivision(Node daughter) {
        for (Node sister : daughter.parent().children()) {
            Node last = sister.farEnd(Direction.FUTURE, daughter.frame() - sister.frame());
            if (last.frame() + 1 == daughter.frame() && last.neighbour(Direction.FUTURE) != null) {
                daughter.leaveParent();
                last.adopt(daughter, daughter.confidence());
                return;
            }
        }
    }

    private static boolean isMerge(Node from, Node to, Forest forest) {
        return to.frame() - from.frame() <= LONGEST_MERGE
                && Cover.between(from, to, forest).hiding() > 0.5;
    }

    /** A frame with no detections at all explains its own gap. */
    private static boolean skipsDetections(Node from, Node to, Job job) {
        return IntStream.range(from.frame() + 1, to.frame())
                .anyMatch(frame -> !job.detections().in(frame).isEmpty());
    }
}
