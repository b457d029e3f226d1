package fiji.plugin.likeness.detect;

import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.model.Detection;
import java.util.List;

/**
 * A detector that is ready for one movie. Frames may come in any order and from several threads. Positions are those
 * of the view, not of the frame.
 */
public interface FrameDetector {

    /** The objects, with scores from 0 to 1. */
    List<Detection> detect(View view);

    /** A value from 0 to 1 for each voxel of the view. */
    Raster confidence(View view);
}
