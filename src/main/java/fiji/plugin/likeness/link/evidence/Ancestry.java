package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import java.util.List;

/** For each node, where its track probably began and how it probably ends, by the explanation so far. */
public final class Ancestry {
    private final Explanation explanation;
    private final Node[] firsts;
    private final Node[] lasts;

    public Ancestry(Explanation explanation) {
        this.explanation = explanation;
        List<Node> all = explanation.nodes().all();
        firsts = new Node[all.size()];
        lasts = new Node[all.size()];
        for (int i = 0; i < all.size(); i++) {
            Node early = all.get(i);
            Node late = all.get(all.size() - 1 - i);
            firsts[early.id()] = farthest(early, Direction.PAST, firsts);
            lasts[late.id()] = farthest(late, Direction.FUTURE, lasts);
        }
    }

    private Node farthest(Node node, Direction side, Node[] known) {
        Node next = explanation.keeps(node) ? explanation.next(node, side) : explanation.likeliest(node, side);
        return next == null ? node : known[next.id()];
    }

    /** The far end of a node's track. */
    public Node end(Node node, Direction side) {
        return (side == Direction.PAST ? firsts : lasts)[node.id()];
    }

    /** The division or bud at that end, or null. */
    public Hypothesis division(Node node, Direction side) {
        Hypothesis hypothesis = explanation.at(end(node, side), side);
        return hypothesis.divides() ? hypothesis : null;
    }
}
