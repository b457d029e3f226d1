package fiji.plugin.likeness.detect.hog;

import fiji.plugin.likeness.detect.ObjectSize;
import fiji.plugin.likeness.detect.Search;
import fiji.plugin.likeness.model.Box;
import java.util.List;

/** The window that slides, around an object of the trained size. */
record SlidingWindow(ObjectSize size) {

    /** About how many cells an object covers. */
    private static final double CELLS = 36;

    private static final double SCALE_STEP = Math.pow(2, 1 / 5.0);

    static SlidingWindow of(List<Box> boxes) {
        return new SlidingWindow(ObjectSize.of(boxes, Math.sqrt(CELLS) * HogCells.SIDE));
    }

    /** The window's cells: the object's, and one more on each side for its contour. */
    int columns() {
        return (int) Math.round(size.width() / HogCells.SIDE) + 2;
    }

    int rows() {
        return (int) Math.round(size.height() / HogCells.SIDE) + 2;
    }

    int features() {
        return columns() * rows() * HogCells.FEATURES;
    }

    /** Those of the pyramid. */
    List<Double> scales(Search search) {
        return size.scales(search, SCALE_STEP);
    }
}
