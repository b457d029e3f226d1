package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.track.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The first links, made before anything is learned: two detections that are each other's nearest, by far. */
final class Seeds {
    /** The runner-up must be this many times further away. */
    private static final double MARGIN = 1.7;

    /** More seeds than this teach nothing new. */
    private static final int ENOUGH = 100_000;

    private static final int NARROWEST = 500;

    private Seeds() {}

    static void link(Forest forest, Job job) {
        double mostGrowth = 0.1 + 3 * job.scene().sizeNoise();
        // No two nodes can choose the same one, so they do not get in each other's way.
        job.workers()
                .forEach(
                        band(forest),
                        node -> clearlyNearest(forest, node, node.frame() + 1)
                                .filter(next -> clearlyNearest(forest, next, node.frame())
                                        .equals(Optional.of(node)))
                                .filter(next -> next.position().distance(node.position()) < job.largestStep())
                                .filter(next -> Math.abs(Cue.SIZE.of(next.traits()) - Cue.SIZE.of(node.traits()))
                                        < job.dimensions() * mostGrowth)
                                .ifPresent(next -> node.adopt(next, 1)));
    }

    /** The nodes to seed: all, or in a large movie those of a strip down the middle of each frame. */
    private static List<Node> band(Forest forest) {
        double share = ENOUGH / (double) Math.max(1, forest.nodes().size());
        List<Node> band = new ArrayList<>();
        for (int frame = 0; frame < forest.frameCount(); frame++) {
            List<Node> leftToRight = forest.in(frame);
            int spare = Math.max(0, leftToRight.size() - (int) Math.max(NARROWEST, share * leftToRight.size())) / 2;
            band.addAll(leftToRight.subList(spare, leftToRight.size() - spare));
        }
        return band;
    }

    private static Optional<Node> clearlyNearest(Forest forest, Node node, int frame) {
        List<Node> two = forest.nearest(frame, node.position(), 2);
        boolean clear = two.size() == 1
                || (two.size() == 2
                        && two.get(1).position().distance(node.position())
                                > MARGIN * two.get(0).position().distance(node.position()));
        return clear ? Optional.of(two.get(0)) : Optional.empty();
    }
}
