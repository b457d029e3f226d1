package fiji.plugin.likeness.track;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.motion.Scene;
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
        this.others =
                new SpatialIndex<>(others.stream().filter(Box.class::isInstance).toList(), Region::centre);
        size = scene.size();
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
        return detection.region() instanceof Box box
                && others.within(box.centre(), 2 * Math.max(box.size(), size)).stream()
                        .anyMatch(other -> box.coveredBy(other.bounds()) > share);
    }
}
