package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Stats;

/**
 * One way in which two ends can differ. Each counts twice: between the last detections, and between the usual traits.
 */
enum Cue {
    SIZE(0.05, 0.25),
    BRIGHTNESS(0.03, 0.15),
    SHAPE(0.05, 0.25),
    APPEARANCE(1, 6);

    /** Differences below this are noise. */
    private final double resolution;
    /** Before anything is learned, a difference of this much speaks neither for nor against a link. */
    private final double telling;

    Cue(double resolution, double telling) {
        this.resolution = resolution;
        this.telling = telling;
    }

    /** Below 0 for a difference that usually means the same object, above 0 for one that does not. */
    double difference(Traits a, Traits b) {
        double squared = switch (this) {
            case SIZE -> Stats.square(a.logExtent() - b.logExtent());
            case BRIGHTNESS -> Stats.square(a.logBrightness() - b.logBrightness());
            case SHAPE -> Stats.square(a.stretch().distance(b.stretch()));
            case APPEARANCE -> a.look().squaredDistance(b.look());
        };
        return Math.log((squared + resolution * resolution) / (telling * telling));
    }
}
