package fiji.plugin.likeness.track.sparse;

/**
 * A track and a detection that passed the gates.
 *
 * @param distance between the histograms
 * @param nearness the log likelihood of the detection's place and shape, which decides where looks do not
 */
record Pair(Target target, Observation observation, double distance, double nearness) {
    /** Equation 3. */
    double similarity() {
        return Math.exp(-distance);
    }
}
