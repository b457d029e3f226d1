package fiji.plugin.likeness.track;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.motion.Scene;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells which detections of a frame the boxes of other objects cover. Only boxes can cover each other: masks and
 * outlines that touch are both in view. Internal.
 */
public final class Occlusion {
    /** Once another box covers this share of a box, its look is that of both. */
    public static final double MIXED = 0.2;

    private static final double HIDDEN = 0.5;

    private final SpatialIndex<Region> others;
    private final double size;

    /** {@code others} are where those objects are, or are thought to be. */
    public Occlusion(List<Region> others, Scene scene) {
        List<Region> boxes = new ArrayList<>();
        for (Region other : others) {
            if (other instanceof Box) {
                boxes.add(other);
            }
        }
        this.others = new SpatialIndex<>(boxes, Region::centre);
        size = scene.size();
    }

    /** Those of a frame's detections that can cover each other. */
    public static SpatialIndex<Detection> boxes(List<Detection> detections) {
        List<Detection> boxes = new ArrayList<>();
        for (Detection detection : detections) {
            if (detection.region() instanceof Box) {
                boxes.add(detection);
            }
        }
        return new SpatialIndex<>(boxes, Detection::position);
    }

    /** Whether a detection lies mostly behind one of them, and so should start no track. */
    public boolean hides(Detection detection) {
        return covers(detection, HIDDEN);
    }

    /** Whether a detection may show one of them too, and so should not be learned from. */
    public boolean mixesInto(Detection detection) {
        return covers(detection, MIXED);
    }

    private boolean covers(Detection detection, double share) {
        if (detection.region() instanceof Box box) {
            for (Region other : others.within(box.centre(), 2 * Math.max(box.size(), size))) {
                if (box.coveredBy(other.bounds()) > share) {
                    return true;
                }
            }
        }
        return false;
    }
}
