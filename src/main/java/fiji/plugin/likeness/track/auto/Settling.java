package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.task.Workers;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import java.util.ArrayList;
import java.util.List;

/**
 * Looks over the current tracks for trouble. Most links are beyond doubt and far from any, and are settled: no later
 * round spends time on them. Around a track that ends, starts or has a gap, even a link that looked sure may be wrong.
 */
final class Settling {
    /** For this many frames beyond an end of its track, an object is taken to be still about there. */
    private static final int LINGERING = 4;

    private static final double SURE = 0.999;

    private static final int LONGEST_SURE_STEP = 2;

    /** This many neighbours may have taken a loose end's partner. */
    private static final int SUSPECTS = 3;

    private final Forest forest;
    private final Job job;

    private Settling(Forest forest, Job job) {
        this.forest = forest;
        this.job = job;
    }

    /** Shades and settles the nodes. Returns those at a loose end or at a link that is not settled, in order. */
    static List<Node> open(Forest forest, Job job) {
        Settling settling = new Settling(forest, job);
        Workers workers = job.workers();
        workers.forEach(forest.nodes(), node -> node.shade(0));
        List<Node> troubled = workers.filter(
                forest.nodes(),
                node -> node.isFirst() || node.isLast() || node.parent().frame() + 1 < node.frame());
        for (Shadow shadow : workers.flatMap(troubled, settling::shadows)) {
            shadow.on().shade(Math.max(shadow.on().shade(), shadow.share()));
        }
        workers.forEach(forest.nodes(), node -> node.settle(isBeyondDoubt(node)));
        workers.flatMap(troubled, settling::suspects).forEach(node -> node.settle(false));
        return workers.filter(
                forest.nodes(),
                node -> !node.isSettled() || node.isFirst() || !node.parent().isSettled());
    }

    private record Shadow(Node on, double share) {}

    /** The detections that may also show an object which the current tracks have lost sight of. */
    private List<Shadow> shadows(Node node) {
        List<Shadow> shadows = new ArrayList<>();
        for (int frame = node.frame() - 1;
                !node.isFirst() && frame > node.parent().frame();
                frame--) {
            addShadows(frame, node.parent().towards(node, frame), shadows);
        }
        for (int i = 1; i <= LINGERING; i++) {
            if (node.isLast()) {
                addShadows(node.frame() + i, node.steadyBox(), shadows);
            }
            if (node.isFirst()) {
                addShadows(node.frame() - i, node.steadyBox(), shadows);
            }
        }
        return shadows;
    }

    private void addShadows(int frame, Box unseen, List<Shadow> shadows) {
        for (Node node : forest.nearest(frame, unseen.centre(), 2)) {
            double share = node.steadyBox().coveredBy(unseen);
            if (share > 0) {
                shadows.add(new Shadow(node, share));
            }
        }
    }

    private static boolean isBeyondDoubt(Node node) {
        Node next = node.neighbour(Direction.FUTURE);
        return next != null
                && next.confidence() > SURE
                && node.isClear()
                && next.isClear()
                && next.frame() - node.frame() <= LONGEST_SURE_STEP;
    }

    /** The nodes near a loose end whose links may be the cause of it. */
    private List<Node> suspects(Node loose) {
        List<Node> suspects = new ArrayList<>();
        int back = job.get(Linking.DIVISIONS) ? Offers.LATEST_DAUGHTER : 1;
        boolean unexplained = loose.isFirst()
                || (loose.parent().frame() + 1 < loose.frame()
                        && (job.get(Linking.DIVISIONS) || !isBeyondDoubt(loose.parent())));
        for (int i = 1; unexplained && i <= back; i++) {
            suspects.addAll(forest.nearest(loose.frame() - i, loose.position(), SUSPECTS));
        }
        if (loose.isLast()) {
            forest.nearest(loose.frame() + 1, loose.position(), SUSPECTS).stream()
                    .filter(node -> !node.isFirst())
                    .forEach(node -> suspects.add(node.parent()));
        }
        return suspects;
    }
}
