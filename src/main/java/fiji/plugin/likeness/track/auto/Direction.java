package fiji.plugin.likeness.track.auto;

/** A way along a track. */
enum Direction {
    PAST,
    FUTURE
}
