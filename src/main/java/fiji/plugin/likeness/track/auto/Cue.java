package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.appearance.LearnedMetric;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.track.division.Body;
import java.util.Optional;

/**
 * One way in which two ends can differ, besides their motion. An object's traits are one short array, of which each cue
 * reads its own part, so that the usual traits of a track are simply their mean.
 */
enum Cue {
    /** The log of the extent. */
    SIZE(0, 1, 0.05, 0.25),

    /** The log of the mean value. */
    BRIGHTNESS(1, 1, 0.03, 0.15),

    /** The {@linkplain Moments#stretch stretch}, or the log ratio of a box's sides. */
    SHAPE(2, 2, 0.05, 0.25),

    /** The portrait, embedded by the learned metric. */
    APPEARANCE(4, LearnedMetric.DIRECTIONS, 1, 6);

    static final int TRAITS = APPEARANCE.start + APPEARANCE.length;

    private final int start;
    private final int length;

    /** Differences below this are noise. */
    private final double resolution;

    /** Before anything is learned, a difference of this much speaks neither for nor against a link. */
    private final double telling;

    Cue(int start, int length, double resolution, double telling) {
        this.start = start;
        this.length = length;
        this.resolution = resolution;
        this.telling = telling;
    }

    /** The traits of an object, its appearance still blank. */
    static float[] traits(Region region, Optional<Moments> moments, double brightness) {
        Box box = region.bounds();
        Point stretch =
                moments.map(Moments::stretch).orElseGet(() -> new Point(Math.log(box.width() / box.height()), 0));
        float[] traits = new float[TRAITS];
        traits[SIZE.start] = (float) Math.log(region.extent());
        traits[BRIGHTNESS.start] = (float) Math.log(Math.max(0, brightness) + Body.DARK);
        traits[SHAPE.start] = (float) stretch.x();
        traits[SHAPE.start + 1] = (float) stretch.y();
        return traits;
    }

    /** Fills in a node's appearance. */
    static void embed(Node node, LearnedMetric metric) {
        node.gallery().embed(node.place(), metric, node.traits(), APPEARANCE.start);
    }

    /** The value of a cue that is one number. */
    double of(float[] traits) {
        return traits[start];
    }

    /** Below 0 for a difference that usually means the same object, above 0 for one that does not. */
    double difference(float[] a, float[] b) {
        double squared = resolution * resolution;
        for (int i = start; i < start + length; i++) {
            squared += Stats.square(a[i] - b[i]);
        }
        return Math.log(squared / (telling * telling));
    }
}
