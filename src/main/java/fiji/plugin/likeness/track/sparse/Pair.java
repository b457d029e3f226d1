package fiji.plugin.likeness.track.sparse;

/**
 * A track and a detection that passed the gates.
 *
 * @param similarity equation 3
 * @param nearness the log likelihood of the detection's place and size, which decides where looks do not
 */
record Pair(Target target, Observation observation, double similarity, double nearness) {
    /** A histogram distance of 1 weighs as much as this many nats of motion. */
    private static final double APPEARANCE_WEIGHT = 15;

    double merit() {
        return APPEARANCE_WEIGHT * Math.log(similarity) + nearness;
    }
}
