package fiji.plugin.likeness.link;

import fiji.plugin.likeness.link.evidence.Evidence;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.Nodes;
import fiji.plugin.likeness.link.solve.Solution;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.task.Workers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Notes for each open port the nodes that it may go on as, for the next round to follow tracks by.
 *
 * <p>A link will serve as the context of the links beyond it, so what those have lent to its gain is taken out of its
 * chance first, as in belief propagation. Otherwise two bad links in a row would vouch for each other.
 */
final class Partners {
    /** A link whose log odds at a port lie beyond these has its chance whatever its context has lent. */
    private static final double DECIDED = 9;

    /** A link's share, and what is left of it for the source and for the target to go by. */
    private record Message(Hypothesis link, double share, double forward, double back) {}

    private final List<Hypothesis> hypotheses;
    private final Solution solution;
    private final Evidence evidence;

    /** For each port, the shares of the hypotheses in which its node is real. */
    private final double[] totals;

    private final List<Message> messages;

    /** Reads the tracks as they were when the hypotheses were weighed, so the explanation must not have changed yet. */
    Partners(List<Hypothesis> hypotheses, Solution solution, Evidence evidence, Nodes nodes, Workers workers) {
        this.hypotheses = hypotheses;
        this.solution = solution;
        this.evidence = evidence;
        totals = new double[2 * nodes.all().size()];
        for (int column = 0; column < hypotheses.size(); column++) {
            Hypothesis hypothesis = hypotheses.get(column);
            if (hypothesis.keeps()) {
                double share = share(column);
                hypothesis.earlier().forEach(node -> totals[node.port(Direction.FUTURE)] += share);
                hypothesis.later().forEach(node -> totals[node.port(Direction.PAST)] += share);
            }
        }
        int[] links = IntStream.range(0, hypotheses.size())
                .filter(column ->
                        hypotheses.get(column).links() && hypotheses.get(column).kind() != Hypothesis.Kind.DIVISION)
                .toArray();
        messages = workers.map(links.length, i -> message(links[i]));
    }

    private Message message(int column) {
        Hypothesis link = hypotheses.get(column);
        double share = share(column);
        if (!link.continues()
                || (isDecided(share, link.source().port(Direction.FUTURE))
                        && isDecided(share, link.target().port(Direction.PAST)))) {
            return new Message(link, share, share, share);
        }
        Evidence.Support support = evidence.support(link);
        return new Message(link, share, share * Math.exp(-support.past()), share * Math.exp(-support.future()));
    }

    private boolean isDecided(double share, int port) {
        return Math.abs(Math.log(share / Math.max(0, totals[port] - share))) > DECIDED;
    }

    void note(Explanation explanation) {
        for (Message message : messages) {
            Node from = message.link().source();
            Node to = message.link().target();
            if (to.frame() == from.frame() + 1) {
                explanation.addStep(from, Direction.FUTURE, message.share() / totals[from.port(Direction.FUTURE)]);
                explanation.addStep(to, Direction.PAST, message.share() / totals[to.port(Direction.PAST)]);
            }
        }
        for (Message message : messages) {
            totals[message.link().source().port(Direction.FUTURE)] += message.forward() - message.share();
            totals[message.link().target().port(Direction.PAST)] += message.back() - message.share();
        }
        for (Message message : messages) {
            Node from = message.link().source();
            Node to = message.link().target();
            explanation.consider(from, Direction.FUTURE, to, message.forward() / totals[from.port(Direction.FUTURE)]);
            explanation.consider(to, Direction.PAST, from, message.back() / totals[to.port(Direction.PAST)]);
        }
    }

    private double share(int column) {
        return Stats.sigmoid(Math.max(-600, solution.logOdds(column)));
    }
}
