package fiji.plugin.likeness.track.particle;

/** A target with a detection that it could take, and the odds of that. */
record Match(Target target, Sighting sighting, double score) {}
