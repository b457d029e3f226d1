package fiji.plugin.likeness.detect;

import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.image.Raster;

/** How much each place of a movie looks like the centre of an object, from 0 to 1. Computed when asked for. */
@FunctionalInterface
public interface ConfidenceMap {
    /** The map of one frame, with one value for each of its voxels. */
    Raster of(Frame frame);
}
