package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.track.Job;
import java.util.List;
import java.util.Optional;

/** The first links, made before anything is learned: two detections that are each other's nearest, by far. */
final class Seeds {
    /** The runner-up must be this many times further away. */
    private static final double MARGIN = 1.7;

    private Seeds() {}

    static void link(Forest forest, Job job) {
        for (Node node : forest.nodes()) {
            clearlyNearest(forest, node, node.frame() + 1)
                    .filter(next -> clearlyNearest(forest, next, node.frame()).equals(Optional.of(node)))
                    .filter(next -> next.position().distance(node.position()) < job.largestStep())
                    .filter(next ->
                            Math.abs(Math.log(next.body().size() / node.body().size()))
                                    < 0.1 + 3 * job.scene().sizeNoise())
                    .ifPresent(next -> node.adopt(next, 1));
        }
    }

    private static Optional<Node> clearlyNearest(Forest forest, Node node, int frame) {
        List<Node> two = forest.nearest(frame, node.position(), 2);
        return two.stream()
                .findFirst()
                .filter(first -> two.size() == 1
                        || two.get(1).position().distance(node.position())
                                > MARGIN * first.position().distance(node.position()));
    }
}
