package fiji.plugin.likeness.link.learn;

import fiji.plugin.likeness.link.evidence.Motion;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.Nodes;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.task.Workers;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * How many darts there are at most. Counting those that were chosen would confirm itself: among many ends and starts
 * some always lie a dart apart, and a dart that was not linked leaves a false object. So such pairs are counted whether
 * linked or not, less as many as frames that lie far apart in time show by chance.
 */
final class Darts {
    /** The general guess of that rate, which counts as this many darts. */
    static final double GUESS = 0.03;

    private static final double GUESS_COUNT = 3;

    private static final int MOST_FRAMES = 300;
    private static final int MOST_NODES = 100_000;
    private static final int CONTROLS = 3;

    private final Explanation explanation;
    private final Motion motion;
    private final List<List<Node>> ends;
    private final List<SpatialIndex<Node>> starts;
    private final double objects;

    Darts(Explanation explanation, Motion motion, Workers workers) {
        this.explanation = explanation;
        this.motion = motion;
        Nodes nodes = explanation.nodes();
        List<Integer> filled = IntStream.range(0, nodes.frameCount())
                .filter(frame -> !nodes.givenIn(frame).isEmpty()
                        && !nodes.givenIn(frame + 1).isEmpty())
                .boxed()
                .toList();
        int most = (int) Stats.clamp(
                (double) MOST_NODES * filled.size() / (nodes.all().size() + 1), 2 * (CONTROLS + 1), MOST_FRAMES);
        List<Integer> frames = Stats.thin(filled, most);
        ends = workers.map(frames, frame -> free(frame, Direction.FUTURE));
        starts = workers.map(frames, frame -> new SpatialIndex<>(free(frame + 1, Direction.PAST), Node::position));
        objects = frames.stream().mapToInt(frame -> nodes.givenIn(frame).size()).sum();
    }

    /** For one object in one frame. */
    double rate() {
        return Math.min(0.1, (excess((from, to) -> true) + GUESS_COUNT) / (objects + GUESS_COUNT / GUESS));
    }

    /** The share of all objects that were taken to be false, and more likely dart. */
    double mistaken() {
        return excess((from, to) -> !explanation.keeps(from) || !explanation.keeps(to)) / (objects + 1);
    }

    private double excess(BiPredicate<Node, Node> among) {
        double seen = 0;
        double chance = 0;
        for (int i = 0; i < ends.size(); i++) {
            seen += pairs(ends.get(i), starts.get(i), among);
            for (int control = 1; control <= CONTROLS; control++) {
                int other = (i + control * ends.size() / (CONTROLS + 1)) % ends.size();
                chance += pairs(ends.get(i), starts.get(other), among) / (double) CONTROLS;
            }
        }
        return Math.max(0, seen - chance - 2 * Math.sqrt(chance));
    }

    /** The nodes that have no link on one side, or only a dart. */
    private List<Node> free(int frame, Direction side) {
        return explanation.nodes().givenIn(frame).stream()
                .filter(node -> {
                    Hypothesis chosen = explanation.at(node, side);
                    return chosen.kind() == Hypothesis.Kind.STEP
                            ? isDart(chosen.source(), chosen.target())
                            : !chosen.links() && explanation.uses(node);
                })
                .toList();
    }

    private int pairs(List<Node> earlier, SpatialIndex<Node> later, BiPredicate<Node, Node> among) {
        int pairs = 0;
        for (Node end : earlier) {
            for (Node start : later.within(end.position(), motion.dartReach())) {
                pairs += isDart(end, start) && among.test(end, start) ? 1 : 0;
            }
        }
        return pairs;
    }

    private boolean isDart(Node from, Node to) {
        return motion.carried(from).distance(to.position()) > motion.shortestDart();
    }
}
