package fiji.plugin.likeness.link;

import fiji.plugin.likeness.link.evidence.Descriptions;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.track.Job;
import java.util.List;

/**
 * The steps that need no evidence: two clear nodes of one size, each the other's nearest by far. In most movies these
 * are most steps, and settling them at once is what makes linking fast. Where they are few, nearness means little, and
 * none is taken.
 */
final class ObviousSteps {
    /** The runner-up must be this many times further away. */
    private static final double MARGIN = 3.5;

    /** What such a margin makes the odds against a swap, at the least. */
    private static final double LOG_ODDS = 12;

    private static final double LEAST_SHARE = 0.4;

    private final Explanation explanation;
    private final Descriptions descriptions;
    private final Scene scene;
    private final Job job;

    private ObviousSteps(Explanation explanation, Descriptions descriptions, Job job) {
        this.explanation = explanation;
        this.descriptions = descriptions;
        this.job = job;
        scene = job.scene();
    }

    static void settle(Explanation explanation, Descriptions descriptions, Constraints constraints, Job job) {
        ObviousSteps steps = new ObviousSteps(explanation, descriptions, job);
        List<Node> sample = Stats.thin(descriptions.sample(), 500);
        if (sample.stream().filter(node -> steps.successor(node) != null).count() < LEAST_SHARE * sample.size()) {
            return;
        }
        // No two nodes have the same successor, so they do not get in each other's way.
        job.workers().forEach(explanation.nodes().all(), node -> {
            Node next = steps.successor(node);
            if (next != null && !constraints.concern(node) && !constraints.concern(next)) {
                explanation.choose(Hypothesis.link(node, next), LOG_ODDS / 2, LOG_ODDS);
                explanation.consider(node, Direction.FUTURE, next, 1);
                explanation.consider(next, Direction.PAST, node, 1);
                explanation.addStep(node, Direction.FUTURE, 1);
                explanation.addStep(next, Direction.PAST, 1);
            }
        });
    }

    private Node successor(Node node) {
        List<Node> nearest =
                isPlain(node) ? explanation.nodes().nearest(node.frame() + 1, node.position(), 1) : List.of();
        if (nearest.isEmpty() || !isPlain(nearest.get(0))) {
            return null;
        }
        Node next = nearest.get(0);
        double step = Math.max(scene.step(), next.position().distance(node.position()));
        // With these distances to their own neighbours, no other node can be nearer than the margin.
        boolean obvious = step < 3 * scene.step()
                && Math.min(
                                descriptions.of(node).nearest(),
                                descriptions.of(next).nearest())
                        > (MARGIN + 1) * step
                && Math.abs(Math.log(next.size() / node.size())) < 3 * scene.sizeNoise()
                && job.allows(node.detection(), next.detection());
        return obvious ? next : null;
    }

    private boolean isPlain(Node node) {
        return node.isGiven() && descriptions.of(node).isClear();
    }
}
