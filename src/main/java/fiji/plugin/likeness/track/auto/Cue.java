package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Stats;
import java.util.function.ToDoubleBiFunction;

/** One way in which two ends can differ. Most come twice: between the last detections, and between the usual traits. */
enum Cue {
    SIZE(0.05, 0.25, (a, b) -> Stats.square(a.logExtent() - b.logExtent())),
    BRIGHTNESS(0.03, 0.15, (a, b) -> Stats.square(a.logBrightness() - b.logBrightness())),
    SHAPE(0.05, 0.25, (a, b) -> Stats.square(a.stretch().distance(b.stretch()))),
    APPEARANCE(1, 6, (a, b) -> a.look().squaredDistance(b.look()));

    private final double resolution;
    private final double telling;
    private final ToDoubleBiFunction<Traits, Traits> squaredDifference;

    Cue(double resolution, double telling, ToDoubleBiFunction<Traits, Traits> squaredDifference) {
        this.resolution = resolution;
        this.telling = telling;
        this.squaredDifference = squaredDifference;
    }

    /** Below 0 for a difference that usually means the same object, above 0 for one that does not. */
    double difference(Traits a, Traits b) {
        return Math.log((squaredDifference.applyAsDouble(a, b) + resolution * resolution) / (telling * telling));
    }
}
