package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import java.util.Objects;

/** For each node, where its track probably began and how it probably ends, by the explanation so far. */
public final class Ancestry {
    private final Explanation explanation;
    private final Node[] ends;

    public Ancestry(Explanation explanation) {
        this.explanation = explanation;
        ends = new Node[2 * explanation.nodes().all().size()];
    }

    /** The far end of a node's track. It is worked out on demand, and threads that race find the same. */
    public Node end(Node node, Direction side) {
        Node end = node;
        while (ends[end.port(side)] == null && next(end, side) != null) {
            end = next(end, side);
        }
        end = Objects.requireNonNullElse(ends[end.port(side)], end);
        for (Node at = node; at != null && ends[at.port(side)] == null; at = next(at, side)) {
            ends[at.port(side)] = end;
        }
        return end;
    }

    private Node next(Node node, Direction side) {
        return explanation.keeps(node) ? explanation.next(node, side) : explanation.likeliest(node, side);
    }

    /** The division or bud at that end, or null. */
    public Hypothesis division(Node node, Direction side) {
        Hypothesis hypothesis = explanation.at(end(node, side), side);
        return hypothesis.divides() ? hypothesis : null;
    }
}
