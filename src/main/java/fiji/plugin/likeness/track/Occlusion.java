package fiji.plugin.likeness.track;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.motion.Scene;
import java.util.List;

/** Tells which detections of a frame lie hidden behind tracked ones, and so should start no track. Internal. */
public final class Occlusion {
    /** A box is hidden once a tracked one covers more of it than this. */
    private static final double COVERED = 0.5;

    private final SpatialIndex<Detection> tracked;
    private final double size;

    /** {@code tracked} are the detections of one frame that tracks have taken. */
    public Occlusion(List<Detection> tracked, Scene scene) {
        this.tracked = new SpatialIndex<>(
                tracked.stream().filter(d -> d.region() instanceof Box).toList(), Detection::position);
        size = scene.size();
    }

    /** Only boxes can hide each other: masks and outlines that touch are both in view. */
    public boolean hides(Detection detection) {
        return detection.region() instanceof Box box
                && tracked.within(box.centre(), 2 * Math.max(box.size(), size)).stream()
                        .anyMatch(other -> box.coveredBy(other.box()) > COVERED);
    }
}
