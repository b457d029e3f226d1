package fiji.plugin.likeness.image;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;

/** A block of whole voxels: its first one, and how many there are along each axis. It may reach beyond a frame. */
public record Window(int x, int y, int z, int width, int height, int slices) {
    /** The voxels that a box touches; {@code sliceSpacing} is 0 in 2D. */
    public static Window around(Box box, double sliceSpacing) {
        int x = first(box.left());
        int y = first(box.top());
        int z = sliceSpacing > 0 ? first(box.front() / sliceSpacing) : 0;
        int slices = sliceSpacing > 0 ? count(z, (box.front() + box.depth()) / sliceSpacing) : 1;
        return new Window(x, y, z, count(x, box.left() + box.width()), count(y, box.top() + box.height()), slices);
    }

    /** The window with a margin along X and Y. */
    public Window widened(int margin) {
        return new Window(x - margin, y - margin, z, width + 2 * margin, height + 2 * margin, slices);
    }

    /** Where a voxel of the frame lies among the values of a crop of this window. */
    public int index(int frameX, int frameY, int frameSlice) {
        return ((frameSlice - z) * height + frameY - y) * width + frameX - x;
    }

    /** A box within a crop of this window, resized by linear interpolation. */
    public Raster patch(Raster crop, Box box, double sliceSpacing, int newWidth, int newHeight, int newSlices) {
        return patch(crop.rows(), box, sliceSpacing, newWidth, newHeight, newSlices);
    }

    Raster patch(Rows crop, Box box, double sliceSpacing, int newWidth, int newHeight, int newSlices) {
        double slicesPerUnit = sliceSpacing > 0 ? 1 / sliceSpacing : 0;
        Point origin = new Point(box.left() - x, box.top() - y, box.front() * slicesPerUnit - z);
        Point size = new Point(box.width(), box.height(), box.depth() * slicesPerUnit);
        return crop.resample(origin, size, newWidth, newHeight, newSlices);
    }

    // The slack keeps rounding from adding a row to a box that ends on a pixel's edge.
    private static int first(double start) {
        return (int) Math.floor(start + 1e-6);
    }

    private static int count(int first, double end) {
        return Math.max(1, (int) Math.ceil(end - 1e-6) - first);
    }
}
