package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.task.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * A training example: a track cut in two, with perhaps some frames taken out, and a stranger in the frame where it
 * resumes. Each list starts at the cut and leads away from it.
 */
record Cut(List<Node> before, List<Node> after, Optional<List<Node>> stranger) {
    private static final int MOST_CUTS = 6000;
    private static final int LONGEST_SKIP = 40;
    private static final double SURE = 0.8;
    private static final double MOST_SHADE = 0.5;
    private static final int LONGEST_SURE_STEP = 4;
    /** Strangers are drawn from this many nearest neighbours. */
    private static final int NEIGHBOURS = 6;

    /** What chance decides of a cut. {@code stranger} is a rank among the target's neighbours, or negative. */
    private record Draw(Node source, Node target, int lengthAfter, int lengthBefore, int stranger) {}

    /** Cuts all over the current tracks. The draw is the same on every run. */
    static List<Cut> sample(Forest forest, Workers workers) {
        List<Node> sources = workers.filter(
                Stats.thin(forest.nodes(), 5 * MOST_CUTS),
                node -> sure(node, Direction.FUTURE, 2).size() == 2);
        Random random = new Random(0);
        List<Draw> draws = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST_CUTS, 3 * sources.size()); i++) {
            Node source = sources.get(random.nextInt(sources.size()));
            List<Node> onward = sure(source, Direction.FUTURE, 1 + (i % 3 == 0 ? 1 : logUniform(random, LONGEST_SKIP)));
            Node target = onward.get(onward.size() - 1);
            int strangers = Math.min(NEIGHBOURS, forest.in(target.frame()).size() - 1);
            draws.add(new Draw(
                    source, target, context(random), context(random), strangers > 0 ? random.nextInt(strangers) : -1));
        }
        return workers.map(draws, draw -> cut(draw, forest));
    }

    private static Cut cut(Draw draw, Forest forest) {
        Node target = draw.target();
        List<Node> strangers = forest.nearest(target.frame(), target.position(), NEIGHBOURS + 1);
        strangers.remove(target);
        return new Cut(
                sure(draw.source(), Direction.PAST, draw.lengthBefore()),
                sure(target, Direction.FUTURE, draw.lengthAfter()),
                draw.stranger() < 0
                        ? Optional.empty()
                        : Optional.of(sure(strangers.get(draw.stranger()), Direction.FUTURE, draw.lengthAfter())));
    }

    /** The start of a walk, up to its first doubtful link: a mistake that is learned from would confirm itself. */
    private static List<Node> sure(Node start, Direction direction, int count) {
        List<Node> path = new ArrayList<>(count);
        path.add(start);
        for (Node at = start.neighbour(direction); at != null && path.size() < count; at = at.neighbour(direction)) {
            Node later = direction == Direction.FUTURE ? at : path.get(path.size() - 1);
            if (later.confidence() < SURE
                    || later.frame() - later.parent().frame() > LONGEST_SURE_STEP
                    || later.shade() > MOST_SHADE) {
                break;
            }
            path.add(at);
        }
        return path;
    }

    /** The linker meets ends of every length, so training does too. */
    private static int context(Random random) {
        return random.nextBoolean() ? End.CONTEXT : logUniform(random, End.CONTEXT);
    }

    private static int logUniform(Random random, int most) {
        return (int) Math.pow(most + 1, random.nextDouble());
    }

    int elapsed() {
        return after.get(0).frame() - before.get(0).frame();
    }
}
