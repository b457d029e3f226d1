package fiji.plugin.likeness.track.particle;

import fiji.plugin.likeness.appearance.PatchFeatures;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;

/**
 * A detection with its shape and its look.
 *
 * @param clear whether its box shows this object alone and whole: no other detection overlaps it, no border cuts it
 */
record Sighting(Detection detection, Shape shape, PatchFeatures features, boolean clear) {
    Point position() {
        return detection.position();
    }
}
