package fiji.plugin.likeness.link;

import fiji.plugin.likeness.link.evidence.Descriptions;
import fiji.plugin.likeness.link.hypothesis.Candidate;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.Nodes;
import fiji.plugin.likeness.task.Workers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ports that a round may explain anew. The others keep their hypotheses and cost no time. With a port, all others
 * of its hypothesis are open, so whatever the round chooses fits with the rest.
 */
final class OpenPorts {
    /** A step with these log odds is settled, unless there is trouble nearby. */
    private static final double SETTLED = 7;

    /** So many neighbours may have taken a loose end's partner. */
    private static final int SUSPECTS = 3;

    private static final int LONGEST_SETTLED = 2;

    private final Explanation explanation;
    private final BitSet open = new BitSet();

    private OpenPorts(Explanation explanation) {
        this.explanation = explanation;
    }

    /** Those of the given nodes that have no link yet, and none of the candidates'. */
    static OpenPorts unlinked(Explanation explanation) {
        OpenPorts ports = new OpenPorts(explanation);
        for (Node node : explanation.nodes().all()) {
            for (Direction side : Direction.values()) {
                ports.open.set(
                        node.port(side),
                        node.isGiven() && !explanation.at(node, side).links());
            }
        }
        return ports;
    }

    /**
     * All but those of sure steps and of surely wrong candidates that lie far from any other event.
     *
     * @param rough whether the explanation is of a first round, which bridged gaps without knowing any course
     */
    static OpenPorts unsettled(Explanation explanation, Descriptions descriptions, boolean rough, Workers workers) {
        OpenPorts ports = new OpenPorts(explanation);
        List<Node> all = explanation.nodes().all();
        for (Direction side : Direction.values()) {
            List<Node> unsure = workers.filter(all, node -> !isSettled(node, side, explanation, descriptions));
            unsure.forEach(node -> ports.open(node, side));
            if (rough) {
                workers.filter(all, node -> explanation.is(node, side, Hypothesis.Kind.GAP))
                        .forEach(node -> ports.open(node, side));
            }
            for (Node suspect : workers.flatMap(unsure, node -> ports.suspects(node, side))) {
                ports.open(suspect, side.opposite());
            }
        }

        return ports;
    }

    /** Those near some nodes, in time and space, and the loose ends that they could be joined with. */
    static OpenPorts around(Collection<Node> centres, Explanation explanation, int frames, int longestGap) {
        OpenPorts ports = new OpenPorts(explanation);
        Nodes nodes = explanation.nodes();
        for (Node centre : centres) {
            ports.openBoth(centre);
            for (Node origin : centre.origins()) {
                ports.openBoth(origin);
                origin.rivals().forEach(rival -> rival.replaced().forEach(ports::openBoth));
            }
            for (Direction side : Direction.values()) {
                ports.openIfDiscarded(centre, side);
            }
            for (int frame = centre.frame() - longestGap; frame <= centre.frame() + longestGap; frame++) {
                boolean near = Math.abs(frame - centre.frame()) <= frames;
                for (Node node : nodes.nearest(frame, centre.position(), near ? 2 * SUSPECTS : SUSPECTS)) {
                    for (Direction side : Direction.values()) {
                        if (near || !explanation.is(node, side, Hypothesis.Kind.STEP)) {
                            ports.open(node, side);
                        }
                    }
                }
            }
        }
        for (Candidate candidate : nodes.candidates()) {
            if (!candidate.replaced().isEmpty() && candidate.replaced().stream().allMatch(ports::hasBoth)) {
                candidate.nodes().forEach(ports::openBoth);
            }
        }
        return ports;
    }

    private static boolean isSettled(Node node, Direction side, Explanation explanation, Descriptions descriptions) {
        return explanation.logOdds(node, side) > SETTLED
                && (explanation.is(node, side, Hypothesis.Kind.LEAVE)
                        || (isBrief(explanation.at(node, side))
                                && descriptions.of(node).isClear()));
    }

    private static boolean isBrief(Hypothesis link) {
        return link.continues() && link.target().frame() - link.source().frame() <= LONGEST_SETTLED;
    }

    /** The nodes beyond an event that is no step, whose links may be the cause of it. */
    private List<Node> suspects(Node node, Direction side) {
        if (!explanation.keeps(node) || explanation.is(node, side, Hypothesis.Kind.STEP)) {
            return List.of();
        }
        if (explanation.nodes().givenIn(node.frame() + side.sign()).isEmpty()
                && !explanation.at(node, side).links()) {
            return List.of();
        }
        List<Node> suspects = new ArrayList<>();
        node.rivals().forEach(rival -> suspects.add(rival.nodes().get(0)));
        for (int frames = 1; frames <= EventProposer.LATEST_DAUGHTER; frames++) {
            suspects.addAll(explanation
                    .nodes()
                    .nearest(node.frame() + frames * side.sign(), node.position(), frames == 1 ? SUSPECTS : 1));
        }
        return suspects;
    }

    /** That a track is false, or debris, is said at its ends, however far these are. */
    private void openIfDiscarded(Node node, Direction side) {
        Node end = node;
        while (explanation.next(end, side) != null) {
            end = explanation.next(end, side);
        }
        if (explanation.is(end, side, Hypothesis.Kind.FALSE_TRACK)
                || explanation.is(end, side, Hypothesis.Kind.DEATH)) {
            open(end, side);
        }
    }

    private void openBoth(Node node) {
        open(node, Direction.PAST);
        open(node, Direction.FUTURE);
    }

    private void open(Node node, Direction side) {
        if (has(node, side)) {
            return;
        }
        open.set(node.port(side));
        Hypothesis hypothesis = explanation.at(node, side);
        for (Direction other : Direction.values()) {
            hypothesis.using(other).forEach(member -> open(member, other));
        }
        if (hypothesis.candidate() != null) {
            hypothesis.candidate().nodes().forEach(this::openBoth);
            hypothesis.candidate().replaced().forEach(this::openBoth);
        }
    }

    boolean has(Node node, Direction side) {
        return open.get(node.port(side));
    }

    boolean hasBoth(Node node) {
        return has(node, Direction.PAST) && has(node, Direction.FUTURE);
    }

    /** Whether all the ports of a hypothesis are open. */
    boolean admit(Hypothesis hypothesis) {
        return hypothesis.earlier().stream().allMatch(node -> has(node, Direction.FUTURE))
                && hypothesis.later().stream().allMatch(node -> has(node, Direction.PAST));
    }

    /** Whether a candidate may be taken or left anew. */
    boolean decide(Candidate candidate) {
        return candidate.nodes().stream().allMatch(this::hasBoth)
                && candidate.replaced().stream().allMatch(this::hasBoth);
    }

    /**
     * The open ports from one frame up to another, and the starts of tracks for {@code reach} frames more. It goes by
     * the explanation as it is now, which earlier windows have changed.
     */
    OpenPorts window(int first, int last, int reach) {
        OpenPorts ports = new OpenPorts(explanation);
        for (int frame = first;
                frame <= (int) Math.min(explanation.nodes().frameCount(), (long) last + reach);
                frame++) {
            for (Node node : explanation.nodes().in(frame)) {
                for (Direction side : Direction.values()) {
                    if (has(node, side) && (frame <= last || explanation.is(node, side, Hypothesis.Kind.START))) {
                        ports.open(node, side);
                    }
                }
            }
        }
        return ports;
    }

    /** The frames that cut the open ports into windows of about {@code most}, with the first frame and the end. */
    int[] seams(int most) {
        IntStream.Builder seams = IntStream.builder().add(0);
        int count = 0;
        for (int port = open.nextSetBit(0); port >= 0; port = open.nextSetBit(port + 1)) {
            if (++count % most == 0) {
                seams.add(explanation.nodes().withId(port / 2).frame());
            }
        }
        return IntStream.concat(
                        seams.build().distinct(),
                        IntStream.of(explanation.nodes().frameCount()))
                .toArray();
    }

    /** The nodes with an open port, in order. */
    List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        for (int port = open.nextSetBit(0); port >= 0; port = open.nextSetBit((port | 1) + 1)) {
            nodes.add(explanation.nodes().withId(port / 2));
        }
        return nodes;
    }
}
