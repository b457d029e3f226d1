package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Packing;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.track.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Makes the links. Every round is one optimisation over all loose ends of the movie. The first rounds keep only what is
 * beyond doubt, so that the hard choices are made between long pieces of track, whose motion and look are well known.
 */
final class Linker {
    private record Round(int maxGap, double leastConfidence) {}

    private static final int ANY_GAP = Integer.MAX_VALUE;
    private static final List<Round> ROUNDS = List.of(
            new Round(1, 0.99),
            new Round(3, 0.98),
            new Round(10, 0.95),
            new Round(ANY_GAP, 0.9),
            new Round(ANY_GAP, 0.7),
            new Round(ANY_GAP, 0));

    /** Reconsidering cuts all tracks at frames this far apart, so that each piece keeps a long stretch to judge by. */
    private static final int CUT_SPACING = 32;

    private final Forest forest;
    private final LinkModel model;
    private final Job job;
    private final int maxGap;
    private final String stage;
    private final int phases;

    Linker(LinkModel model, int maxGap, String stage) {
        this.forest = model.forest();
        this.model = model;
        this.job = model.job();
        this.maxGap = maxGap;
        this.stage = stage;
        phases = Math.min(CUT_SPACING, job.detections().frameCount());
    }

    void linkFromScratch() {
        forest.nodes().forEach(Node::releaseChildren);
        for (int i = 0; i < ROUNDS.size(); i++) {
            job.progress().step(stage, i, ROUNDS.size() + phases);
            relink(node -> false, ROUNDS.get(i));
        }
    }

    /**
     * Opens each link again, now that the tracks on both sides of it are known. That undoes a swap which looked right
     * from nearby, as when one detection passes from one object to another that it covers.
     */
    void reconsider() {
        forest.shade();
        for (int i = 0; i < phases; i++) {
            job.progress().step(stage, ROUNDS.size() + i, ROUNDS.size() + phases);
            int phase = i;
            relink(node -> spansCut(node, phase), new Round(ANY_GAP, 0));
        }
        job.progress().step(stage, ROUNDS.size() + phases, ROUNDS.size() + phases);
    }

    /** Links what is loose to the next frame, where that is beyond doubt. */
    void linkLooseEnds() {
        relink(node -> false, new Round(0, 0.95));
    }

    TrackGraph tracks() {
        TrackGraph.Builder graph = new TrackGraph.Builder();
        forest.nodes().forEach(node -> graph.add(node.detection()));
        job.workers()
                .map(forest.nodes(), node -> node.parent().map(parent -> link(parent, node)))
                .forEach(link -> link.ifPresent(graph::link));
        return graph.build();
    }

    private Link link(Node from, Node to) {
        Link.Method method = to.facesDivision(Direction.PAST) ? Link.Method.DIVISION : Link.Method.TRACKER;
        return new Link(from.detection(), to.detection(), LinkConfidence.of(from, to, model), method);
    }

    private static boolean spansCut(Node node, int phase) {
        int cut = node.frame() + Math.floorMod(phase - node.frame(), CUT_SPACING);
        for (Node child : node.children()) {
            if (child.frame() > cut) {
                return true;
            }
        }
        return false;
    }

    private void relink(Predicate<Node> cutAfter, Round round) {
        List<Node> lasts = new ArrayList<>();
        List<Node> firsts = new ArrayList<>();
        for (Node node : forest.nodes()) {
            if (node.parent().isEmpty()) {
                firsts.add(node);
            }
            if (node.children().isEmpty() || cutAfter.test(node)) {
                lasts.add(node);
                firsts.addAll(node.children());
            }
        }
        // The ends are summed up before the cuts, which would shorten what they can look back on.
        List<End> earlier = job.workers().map(lasts, node -> End.at(node, Direction.PAST, model.motion()));
        List<End> later = job.workers().map(firsts, node -> End.at(node, Direction.FUTURE, model.motion()));
        lasts.forEach(Node::releaseChildren);
        Offers offers = new Offers(earlier, later, model, job);
        for (Packing.Choice choice :
                Packing.solve(lasts.size(), firsts.size(), offers.within(Math.min(maxGap, round.maxGap())))) {
            Packing.Offer offer = choice.offer();
            double confidence =
                    offer.isFork() ? Math.min(choice.confidence(), choice.secondConfidence()) : choice.confidence();
            if (confidence >= round.leastConfidence() && !offers.isDismissal(offer)) {
                lasts.get(offer.row()).adopt(firsts.get(offer.column()), choice.confidence());
                if (offer.isFork()) {
                    lasts.get(offer.row()).adopt(firsts.get(offer.secondColumn()), choice.secondConfidence());
                }
            }
        }
    }
}
