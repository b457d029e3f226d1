package fiji.plugin.likeness.link.learn;

import fiji.plugin.likeness.appearance.LearnedMetric;
import fiji.plugin.likeness.link.evidence.Descriptions;
import fiji.plugin.likeness.link.evidence.Resemblance;
import fiji.plugin.likeness.link.evidence.TrackLook;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.TrackPiece;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.task.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Training data for looks, from the movie's own tracks. Cut anywhere, with perhaps some frames taken out, a sure piece
 * of track shows one object twice; and a neighbour where it resumes shows another.
 */
final class TrackCuts {
    private static final int MOST_CUTS = 4500;
    private static final int LONGEST_SKIP = 40;
    /** The solver's odds are bolder than probabilities. */
    private static final double SURE_LOG_ODDS = 5.3;

    private static final double MOST_SHADE = 0.5;
    private static final int LONGEST_SURE_STEP = 4;
    /** Strangers are drawn from this many nearest neighbours. */
    private static final int NEIGHBOURS = 6;

    /** Each piece starts at the cut and leads away from it. */
    private record Cut(TrackPiece before, TrackPiece after, TrackPiece stranger) {}

    private final Explanation explanation;
    private final Descriptions descriptions;
    private final Node[] sureNexts;

    /** Bare points have no look to sum up over a track, and teach only how neighbours are arranged. */
    private final int longestContext;

    private TrackCuts(Explanation explanation, Descriptions descriptions) {
        this.explanation = explanation;
        this.descriptions = descriptions;
        sureNexts = new Node[2 * explanation.nodes().all().size()];
        boolean bare = !descriptions.population().isSized()
                && descriptions.sample().stream()
                        .limit(1)
                        .allMatch(node -> descriptions.of(node).descriptor().length == 0);
        longestContext = bare ? 1 : TrackLook.CONTEXT;
    }

    /** Embeds every node by the metric that the cuts teach, and returns their looks under it. */
    static List<Resemblance.Triplet> learnLooks(Explanation explanation, Descriptions descriptions, Workers workers) {
        TrackCuts examples = new TrackCuts(explanation, descriptions);
        List<Node> sources = Stats.thin(explanation.nodes().all(), 3 * MOST_CUTS).stream()
                .filter(node -> explanation.keeps(node)
                        && examples.sure(node, Direction.FUTURE, 2).size() == 2)
                .toList();
        List<Cut> cuts =
                workers.map(Math.min(MOST_CUTS, 3 * sources.size()), draw -> examples.cut(sources, draw)).stream()
                        .flatMap(Optional::stream)
                        .toList();
        if (!cuts.isEmpty() && descriptions.of(sources.get(0)).descriptor().length > 0) {
            descriptions.embed(examples.metric(cuts, workers));
        }
        return workers.map(
                cuts,
                cut -> new Resemblance.Triplet(
                        TrackLook.of(cut.before(), descriptions),
                        TrackLook.of(cut.after(), descriptions),
                        TrackLook.of(cut.stranger(), descriptions)));
    }

    /** The draw is the same on every run. */
    private Optional<Cut> cut(List<Node> sources, int draw) {
        SplittableRandom random = new SplittableRandom(draw);
        Node source = sources.get(random.nextInt(sources.size()));
        Node target = sure(source, Direction.FUTURE, 1 + (draw % 3 == 0 ? 1 : logUniform(random, LONGEST_SKIP)))
                .last();
        List<Node> strangers = explanation.nodes().neighbours(target, NEIGHBOURS);
        int after = context(random);
        return strangers.isEmpty()
                ? Optional.empty()
                : Optional.of(new Cut(
                        sure(source, Direction.PAST, context(random)),
                        sure(target, Direction.FUTURE, after),
                        sure(strangers.get(random.nextInt(strangers.size())), Direction.FUTURE, after)));
    }

    private LearnedMetric metric(List<Cut> cuts, Workers workers) {
        List<LearnedMetric.Pair> same = new ArrayList<>();
        List<LearnedMetric.Pair> different = new ArrayList<>();
        for (Cut cut : cuts) {
            // The far ends: what stays the same for long is the object's own, and not its pose or its background.
            boolean far = same.size() % 4 > 0;
            float[] before = descriptions
                    .of(far ? cut.before().last() : cut.before().get(0))
                    .descriptor();
            float[] after = descriptions
                    .of(far ? cut.after().last() : cut.after().get(0))
                    .descriptor();
            same.add(new LearnedMetric.Pair(before, after));
            different.add(new LearnedMetric.Pair(
                    before, descriptions.of(cut.stranger().get(0)).descriptor()));
        }
        return LearnedMetric.learn(same, different, workers);
    }

    /** A piece up to its first doubtful link: a mistake that is learned from would confirm itself. */
    private TrackPiece sure(Node start, Direction side, int count) {
        TrackPiece piece = new TrackPiece(start);
        for (Node at = start; piece.size() < count && !sureNext(at, side).equals(at); at = piece.last()) {
            piece.add(sureNext(at, side), 1);
        }
        return piece;
    }

    /** The node itself where no sure link leads on. Many pieces pass each node, and threads that race find the same. */
    private Node sureNext(Node node, Direction side) {
        Node next = sureNexts[node.port(side)];
        if (next == null) {
            Node chosen = explanation.logOdds(node, side) > SURE_LOG_ODDS ? explanation.next(node, side) : null;
            boolean sure = chosen != null
                    && Math.abs(chosen.frame() - node.frame()) <= LONGEST_SURE_STEP
                    && descriptions.of(chosen).shade() <= MOST_SHADE;
            next = sure ? chosen : node;
            sureNexts[node.port(side)] = next;
        }
        return next;
    }

    /** Links are weighed between ends of every length, so they are learned from such. */
    private int context(SplittableRandom random) {
        return random.nextBoolean() ? longestContext : logUniform(random, longestContext);
    }

    static int logUniform(SplittableRandom random, int most) {
        return (int) Math.pow(most + 1, random.nextDouble());
    }
}
