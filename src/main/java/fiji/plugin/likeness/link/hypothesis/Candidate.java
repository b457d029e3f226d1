package fiji.plugin.likeness.link.hypothesis;

import java.util.List;

/** Another segmentation of a few given nodes. An explanation takes it or leaves it as a whole. */
public final class Candidate {
    /** Where a candidate comes from. */
    public enum Kind {
        /** Fragments as one object. */
        JOINED,
        /** A clump as its objects. */
        SPLIT,
        /** An {@link Alternative} that came with the detections. */
        OFFERED
    }

    private final Kind kind;
    private final List<Node> replaced;
    private final List<Node> nodes;
    private final double logOdds;
    private boolean bounded;
    private int duration = 1;

    Candidate(Kind kind, List<Node> replaced, List<Node> nodes, double logOdds) {
        this.kind = kind;
        this.replaced = List.copyOf(replaced);
        this.nodes = List.copyOf(nodes);
        this.logOdds = logOdds;
        nodes.forEach(node -> node.belongTo(this));
    }

    public Kind kind() {
        return kind;
    }

    public List<Node> replaced() {
        return replaced;
    }

    public List<Node> nodes() {
        return nodes;
    }

    /** What the source of an offered candidate thinks of it. */
    public double logOdds() {
        return logOdds;
    }

    /** Whether the frames both before and after suggest it, as around a fault and unlike around a division. */
    public boolean isBounded() {
        return bounded;
    }

    /** The number of frames that its fault would last, if that is known, and else 1. */
    public int duration() {
        return duration;
    }

    /** A fault may be seen to end more than once; the nearest end counts. */
    void last(int frames, boolean ends) {
        if (!bounded) {
            duration = frames;
            bounded = ends;
        }
    }

    public int frame() {
        return nodes.get(0).frame();
    }
}
