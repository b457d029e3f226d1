package fiji.plugin.likeness.track.auto;

import java.util.List;

/**
 * One end of a piece of track.
 *
 * @param young whether a division lies just behind this end
 */
record End(Look look, Motion.State motion, boolean young) {
    /** The most detections that an end looks back on. */
    static final int CONTEXT = 30;

    private static final int YOUTH = 4;

    /** The end at a node, whose track leads away in {@code direction}. */
    static End at(Node node, Direction direction, int context, Motion motion) {
        List<Node> path = node.walk(direction, context);
        boolean young = path.size() <= YOUTH && path.get(path.size() - 1).facesDivision(direction);
        return new End(Look.of(path), motion.filter(path), young);
    }

    /** A node seen by itself, whatever it is linked to. */
    static End alone(Node node, Motion motion) {
        List<Node> path = List.of(node);
        return new End(Look.of(path), motion.filter(path), false);
    }

    Node node() {
        return look.node();
    }

    int frame() {
        return node().frame();
    }
}
