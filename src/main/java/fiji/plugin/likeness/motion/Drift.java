package fiji.plugin.likeness.motion;

import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The motion that all objects share: stage drift, a jolt, a flow or a moving camera. Trackers predict in steady
 * coordinates, from which it is taken out.
 */
public final class Drift {
    /** A field that stands still. */
    public static final Drift NONE = new Drift(new TreeMap<>());

    private final NavigableMap<Integer, Point> offsets = new TreeMap<>();

    /** A drift from the shift that arrives with each frame; frames that are not named bring none. */
    public Drift(NavigableMap<Integer, Point> shifts) {
        Point sum = Point.ZERO;
        for (Map.Entry<Integer, Point> shift : shifts.entrySet()) {
            sum = sum.plus(shift.getValue());
            offsets.put(shift.getKey(), sum);
        }
    }

    /** How far the field has moved since the first frame. */
    public Point offset(int frame) {
        Map.Entry<Integer, Point> entry = offsets.floorEntry(frame);
        return entry == null ? Point.ZERO : entry.getValue();
    }

    /** How far the field moves from one frame to another. */
    public Point between(int from, int to) {
        return offset(to).minus(offset(from));
    }

    /** Where a detection would be had the field stood still. */
    public Point steady(Detection detection) {
        return detection.position().minus(offset(detection.frame()));
    }

    /** The number of frames that bring a shift. */
    public int shifts() {
        return offsets.size();
    }
}
