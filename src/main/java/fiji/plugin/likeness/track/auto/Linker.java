package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Packing;
import fiji.plugin.likeness.track.Job;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes the links. After the plain steps from frame to frame, every round is one optimisation over all loose ends of
 * the movie. The first rounds keep only what is beyond doubt, so that the hard choices are made between long pieces of
 * track, whose motion and look are well known.
 */
final class Linker {
    /** Ends look back on {@code context} detections; a few will do where only sure, short links are made. */
    private record Round(int maxGap, double leastConfidence, int context) {
        Round(int maxGap, double leastConfidence) {
            this(maxGap, leastConfidence, End.CONTEXT);
        }
    }

    private static final int ANY_GAP = Integer.MAX_VALUE;
    private static final Round STEPS = new Round(0, 0.98);
    private static final List<Round> ROUNDS = List.of(
            new Round(1, 0.99, 6),
            new Round(3, 0.98, 6),
            new Round(10, 0.95),
            new Round(ANY_GAP, 0.9),
            new Round(ANY_GAP, 0.7),
            new Round(ANY_GAP, 0));

    /** Reconsidering cuts tracks at frames this far apart, so that each piece keeps a long stretch to judge by. */
    private static final int CUT_SPACING = 32;

    private final Forest forest;
    private final LinkModel model;
    private final Job job;
    private final int maxGap;
    private final String stage;

    Linker(LinkModel model, int maxGap, String stage) {
        this.forest = model.forest();
        this.model = model;
        this.job = model.job();
        this.maxGap = maxGap;
        this.stage = stage;
    }

    /** Forgets all links, and makes those to the next frame that need no context. Frames are independent here. */
    void linkSteps() {
        LinkModel stepwise = model.withRates(model.rates().stepwise());
        job.workers().forEach(forest.nodes(), Node::releaseChildren);
        job.workers().forEach(forest.frameCount(), frame -> {
            List<End> earlier = job.workers().map(forest.in(frame), node -> End.alone(node, model.motion()));
            List<End> later = job.workers().map(forest.in(frame + 1), node -> End.alone(node, model.motion()));
            choose(earlier, later, stepwise, STEPS);
        });
    }

    /** Joins the loose ends, the surest first. */
    void join() {
        List<Node> loose = forest.nodes();
        for (int i = 0; i < ROUNDS.size(); i++) {
            job.progress().step(stage, i, ROUNDS.size() + CUT_SPACING);
            loose = loose.stream().filter(Linker::isLoose).toList();
            relink(loose, List.of(), ROUNDS.get(i));
        }
    }

    /**
     * Opens each doubtful link again, now that the tracks on both sides of it are known. That undoes a swap which
     * looked right from nearby, as when one detection passes from one object to another that it covers.
     */
    void reconsider() {
        List<Node> open = Settling.open(forest, job);
        List<Set<Node>> cuts = Stream.<Set<Node>>generate(LinkedHashSet::new)
                .limit(CUT_SPACING)
                .toList();
        open.forEach(node -> schedule(node, cuts));
        List<Node> loose = open.stream().filter(Linker::isLoose).toList();
        for (int phase = 0; phase < CUT_SPACING; phase++) {
            job.progress().step(stage, ROUNDS.size() + phase, ROUNDS.size() + CUT_SPACING);
            int now = phase;
            List<Node> cut =
                    cuts.get(phase).stream().filter(node -> isCutIn(node, now)).toList();
            if (!cut.isEmpty()) {
                Set<Node> touched = new LinkedHashSet<>(loose);
                touched.addAll(cut);
                cut.forEach(node -> touched.addAll(node.children()));
                relink(loose, cut, new Round(ANY_GAP, 0));
                touched.forEach(node -> schedule(node, cuts));
                loose = touched.stream().filter(Linker::isLoose).toList();
            }
        }
        job.progress().step(stage, ROUNDS.size() + CUT_SPACING, ROUNDS.size() + CUT_SPACING);
    }

    /** Links what is loose to the next frame, where that is likely. */
    void linkLooseEnds() {
        relink(forest.nodes().stream().filter(Linker::isLoose).toList(), List.of(), new Round(0, 0.85));
    }

    private static boolean isLoose(Node node) {
        return node.isFirst() || node.isLast();
    }

    /** A link is cut in the phase of each frame that it leaves or skips. */
    private static void schedule(Node node, List<Set<Node>> cuts) {
        for (int i = 0; !node.isSettled() && i < Math.min(span(node), CUT_SPACING); i++) {
            cuts.get((node.frame() + i) % CUT_SPACING).add(node);
        }
    }

    private static boolean isCutIn(Node node, int phase) {
        return Math.floorMod(phase - node.frame(), CUT_SPACING) < span(node);
    }

    /** The frames from a node to its latest child; 0 without any. */
    private static int span(Node node) {
        int span = 0;
        for (Node child : node.children()) {
            span = Math.max(span, child.frame() - node.frame());
        }
        return span;
    }

    /** Chooses anew among the loose ends and those that come of cutting the links after some nodes. */
    private void relink(List<Node> loose, List<Node> cut, Round round) {
        List<Node> lasts = new ArrayList<>(cut);
        List<Node> firsts = new ArrayList<>();
        cut.forEach(node -> firsts.addAll(node.children()));
        for (Node node : loose) {
            if (node.isFirst() && (node.frame() > 0 || model.dismisses())) {
                firsts.add(node);
            }
            if (node.isLast() && (node.frame() + 1 < forest.frameCount() || model.dismisses())) {
                lasts.add(node);
            }
        }
        // The ends are summed up before the cuts, which would shorten what they can look back on.
        List<End> earlier =
                job.workers().map(lasts, node -> End.at(node, Direction.PAST, round.context(), model.motion()));
        List<End> later =
                job.workers().map(firsts, node -> End.at(node, Direction.FUTURE, round.context(), model.motion()));
        cut.forEach(Node::releaseChildren);
        choose(earlier, later, model, round);
    }

    private void choose(List<End> earlier, List<End> later, LinkModel by, Round round) {
        Offers offers = new Offers(earlier, later, by);
        for (Packing.Choice choice :
                Packing.solve(earlier.size(), later.size(), offers.within(Math.min(maxGap, round.maxGap())))) {
            Packing.Offer offer = choice.offer();
            double confidence =
                    offer.isFork() ? Math.min(choice.confidence(), choice.secondConfidence()) : choice.confidence();
            if (confidence >= round.leastConfidence() && !offers.isDismissal(offer)) {
                Node last = earlier.get(offer.row()).node();
                last.adopt(later.get(offer.column()).node(), choice.confidence());
                if (offer.isFork()) {
                    last.adopt(later.get(offer.secondColumn()).node(), choice.secondConfidence());
                }
            }
        }
    }
}
