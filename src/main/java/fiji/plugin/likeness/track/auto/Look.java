package fiji.plugin.likeness.track.auto;

import java.util.List;

/**
 * How a piece of track looks at one end, summed up from the detections that lead to it.
 *
 * @param usual the traits over that stretch, where clear detections count most
 * @param evidence the number of clear detections that {@code usual} is worth
 */
@SuppressWarnings("ArrayRecordComponent") // Read in a tight loop, and never compared.
record Look(Node node, float[] usual, double evidence) {
    private static final double FADE = 0.93;

    /** The look at {@code path.get(0)}. */
    static Look of(List<Node> path) {
        Node end = path.get(0);
        if (path.size() == 1) {
            return new Look(end, end.traits(), end.clarity());
        }
        float[] usual = new float[Cue.TRAITS];
        double fade = 1;
        double evidence = 0;
        for (Node node : path) {
            float weight = (float) (fade * node.clarity());
            float[] traits = node.traits();
            for (int i = 0; i < usual.length; i++) {
                usual[i] += weight * traits[i];
            }
            evidence += weight;
            fade *= FADE;
        }
        for (int i = 0; i < usual.length; i++) {
            usual[i] /= (float) evidence;
        }
        return new Look(end, usual, evidence);
    }

    /** Whether the end is all that there is. */
    boolean isGlimpse() {
        return usual == node.traits();
    }
}
