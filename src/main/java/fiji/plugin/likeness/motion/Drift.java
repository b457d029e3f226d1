package fiji.plugin.likeness.motion;

import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The motion that all objects share: stage drift, a jolt, a flow or a moving camera. Trackers predict in steady
 * coordinates, from which it is taken out.
 */
public final class Drift {
    /** A field that stands still. */
    public static final Drift NONE = new Drift(new TreeMap<>());

    /** For each frame up to the last shift. */
    private final Point[] offsets;

    private final int shifts;

    /** A drift from the shift that arrives with each frame; frames that are not named bring none. */
    public Drift(NavigableMap<Integer, Point> shifts) {
        this.shifts = shifts.size();
        offsets = new Point[shifts.isEmpty() ? 1 : shifts.lastKey() + 1];
        Point sum = Point.ZERO;
        for (int frame = 0; frame < offsets.length; frame++) {
            sum = sum.plus(shifts.getOrDefault(frame, Point.ZERO));
            offsets[frame] = sum;
        }
    }

    /** How far the field has moved since the first frame. */
    public Point offset(int frame) {
        return frame < 0 ? Point.ZERO : offsets[Math.min(frame, offsets.length - 1)];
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
        return shifts;
    }
}
