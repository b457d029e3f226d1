package fiji.plugin.likeness.track.auto;

import java.util.List;

/**
 * One end of a piece of track, summed up from the detections that lead to it.
 *
 * @param usual the traits over that stretch, where clear detections count most
 * @param evidence the number of clear detections that {@code usual} is worth
 * @param young whether a division lies just behind this end
 */
record End(Node node, Motion.State motion, Traits usual, double evidence, boolean young) {
    /** The most detections that an end looks back on. */
    static final int CONTEXT = 30;

    private static final double FADE = 0.93;
    private static final int YOUTH = 4;

    /** The end at {@code path.get(0)}, with the rest of the path leading away in {@code direction}. */
    static End of(List<Node> path, Direction direction, Motion motion) {
        double[] weights = new double[path.size()];
        double fade = 1;
        double evidence = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = fade * path.get(i).clarity();
            evidence += weights[i];
            fade *= FADE;
        }
        Traits usual = path.size() == 1 ? path.get(0).traits() : Traits.mean(path, weights);
        boolean young = path.size() <= YOUTH && path.get(path.size() - 1).facesDivision(direction);
        return new End(path.get(0), motion.filter(path), usual, evidence, young);
    }

    static End at(Node node, Direction direction, Motion motion) {
        return of(node.walk(direction, CONTEXT), direction, motion);
    }

    int frame() {
        return node.frame();
    }
}
