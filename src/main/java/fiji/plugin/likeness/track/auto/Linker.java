package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Packing;
import fiji.plugin.likeness.track.Job;
import java.util.ArrayList;
import java.util.List;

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

    private static final int STEPS_IN_ALL = ROUNDS.size() + Schedule.PHASES;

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
            job.progress().step(stage, i, STEPS_IN_ALL);
            loose = loose(loose);
            relink(loose, List.of(), List.of(), ROUNDS.get(i));
        }
    }

    /**
     * Opens each doubtful link again, now that the tracks on both sides of it are known. That undoes a swap which
     * looked right from nearby, as when one detection passes from one object to another that it covers.
     */
    void reconsider() {
        List<Node> open = Settling.open(forest, job);
        Schedule schedule = new Schedule(forest);
        schedule.add(open, job.workers());
        List<Node> loose = loose(open);
        for (int phase = 0; phase < Schedule.PHASES; phase++) {
            job.progress().step(stage, ROUNDS.size() + phase, STEPS_IN_ALL);
            List<Node> cut = schedule.due(phase, job.workers());
            if (!cut.isEmpty()) {
                List<Node> touched = new ArrayList<>(loose);
                touched.addAll(cut);
                List<Node> released = job.workers().flatMap(cut, Node::children);
                touched.addAll(released);
                relink(loose, cut, released, new Round(ANY_GAP, 0));
                schedule.add(touched, job.workers());
                loose = loose(touched).stream().distinct().toList();
            }
        }
        job.progress().step(stage, STEPS_IN_ALL, STEPS_IN_ALL);
    }

    /** Links what is loose to the next frame, where that is likely. */
    void linkLooseEnds() {
        relink(loose(forest.nodes()), List.of(), List.of(), new Round(0, 0.85));
    }

    private List<Node> loose(List<Node> nodes) {
        return job.workers().filter(nodes, node -> seeksPast(node) || seeksFuture(node));
    }

    /** An end in the first or last frame has nothing to link to, though its piece of track may yet be dismissed. */
    private boolean seeksPast(Node node) {
        return node.isFirst() && (node.frame() > 0 || model.dismisses());
    }

    private boolean seeksFuture(Node node) {
        return node.isLast() && (node.frame() + 1 < forest.frameCount() || model.dismisses());
    }

    /** Chooses anew among the loose ends and those that come of cutting some nodes from their children. */
    private void relink(List<Node> loose, List<Node> cut, List<Node> children, Round round) {
        List<Node> lasts = new ArrayList<>(cut);
        lasts.addAll(job.workers().filter(loose, this::seeksFuture));
        List<Node> firsts = new ArrayList<>(children);
        firsts.addAll(job.workers().filter(loose, this::seeksPast));
        // The ends are summed up before the cuts, which would shorten what they can look back on.
        List<End> earlier =
                job.workers().map(lasts, node -> End.at(node, Direction.PAST, round.context(), model.motion()));
        List<End> later =
                job.workers().map(firsts, node -> End.at(node, Direction.FUTURE, round.context(), model.motion()));
        job.workers().forEach(cut, Node::releaseChildren);
        choose(earlier, later, model, round);
    }

    private void choose(List<End> earlier, List<End> later, LinkModel by, Round round) {
        Offers offers = new Offers(earlier, later, by);
        List<Packing.Choice> choices = Packing.solve(
                earlier.size(), later.size(), offers.within(Math.min(maxGap, round.maxGap())), job.workers());
        // No two choices share an end.
        job.workers().forEach(choices, choice -> {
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
        });
    }
}
