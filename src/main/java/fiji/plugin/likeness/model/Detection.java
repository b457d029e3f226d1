package fiji.plugin.likeness.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;

/**
 * One object in one frame. Two detections are equal only if they are the same instance, so twins stay apart in a
 * graph, and a caller finds its own detections again in the result.
 */
public final class Detection {
    /** By frame, then by what the detection is: an order that does not depend on the order of the input. */
    public static final Comparator<Detection> ORDER = Detection::compare;

    private static final Comparator<Detection> TIES = Comparator.<Detection>comparingDouble(d -> d.position.y())
            .thenComparingDouble(d -> d.position.z())
            .thenComparingDouble(d -> d.box().width())
            .thenComparingDouble(d -> d.box().height())
            .thenComparingDouble(Detection::score)
            .thenComparingInt(Detection::label)
            .thenComparing(d -> d.features, Arrays::compare);

    private static final float[] NO_FEATURES = {};

    private final int frame;
    private final Region region;
    private final double score;
    private final int label;
    private final boolean added;
    private final float[] features;
    private final Point position;

    /** Null for a ball, of which there may be millions, and whose box is quickly made. */
    private final Box box;

    /** Where it was last found among some {@link Detections}. It is only a hint, so threads need not agree on it. */
    int likelyPlace;

    /** A detection with a score on any scale, where higher is surer. */
    public Detection(int frame, Region region, double score) {
        this(frame, region, score, 0, false, NO_FEATURES);
    }

    private Detection(int frame, Region region, double score, int label, boolean added, float[] features) {
        if (frame < 0) {
            throw new IllegalArgumentException("Frames count from 0, not " + frame);
        }
        this.frame = frame;
        this.region = region;
        this.score = score;
        this.label = label;
        this.added = added;
        this.features = features;
        this.position = region.centre();
        this.box = region instanceof Ball ? null : region.bounds();
    }

    /** A position that Likeness inferred, and no detector gave. Its score is 0. */
    public static Detection added(int frame, Region region) {
        return new Detection(frame, region, 0, 0, true, NO_FEATURES);
    }

    public Detection withLabel(int newLabel) {
        return new Detection(frame, region, score, newLabel, added, features);
    }

    public Detection withRegion(Region newRegion) {
        return new Detection(frame, newRegion, score, label, added, features);
    }

    /** The same with numbers that describe it. All detections of a movie must have the same kinds, in one order. */
    public Detection withFeatures(float[] values) {
        return new Detection(frame, region, score, label, added, values.length == 0 ? NO_FEATURES : values.clone());
    }

    public int frame() {
        return frame;
    }

    public Region region() {
        return region;
    }

    public Point position() {
        return position;
    }

    public Box box() {
        return box == null ? region.bounds() : box;
    }

    public double score() {
        return score;
    }

    /** The number that the input gave this object, such as its value in a label image; 0 if none. */
    public int label() {
        return label;
    }

    public boolean isAdded() {
        return added;
    }

    /** Its numbers from a table's further columns, such as intensity and area; NaN where one is missing. A copy. */
    public float[] features() {
        return features.clone();
    }

    /** Frame and X nearly always decide, and a chain of comparators is slow. */
    private static int compare(Detection a, Detection b) {
        int order =
                a.frame != b.frame ? Integer.compare(a.frame, b.frame) : Double.compare(a.position.x(), b.position.x());
        return order != 0 ? order : TIES.compare(a, b);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "frame %d at (%.1f, %.1f, %.1f)", frame, position.x(), position.y(), position.z());
    }
}
