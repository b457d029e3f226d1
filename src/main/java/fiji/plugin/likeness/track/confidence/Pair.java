package fiji.plugin.likeness.track.confidence;

/** A tracklet and what could continue it: an observation, or a later tracklet. */
record Pair<T>(Tracklet tracklet, T next, double affinity) {}
