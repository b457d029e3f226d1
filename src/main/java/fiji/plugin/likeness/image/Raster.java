package fiji.plugin.likeness.image;

import fiji.plugin.likeness.model.Point;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;

/** A working image of floats in one flat array, row after row and slice after slice, for tight loops. */
public final class Raster {
    private final int width;
    private final int height;
    private final int slices;
    private final float[] values;

    /** A raster of zeros. */
    public Raster(int width, int height, int slices) {
        this.width = width;
        this.height = height;
        this.slices = slices;
        this.values = new float[Math.multiplyExact(Math.multiplyExact(width, height), slices)];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int slices() {
        return slices;
    }

    /** The array itself, not a copy. */
    public float[] values() {
        return values;
    }

    /** The value of a voxel. Beyond the raster, its border repeats. */
    public float at(int x, int y, int z) {
        return values[(clamp(z, slices) * height + clamp(y, height)) * width + clamp(x, width)];
    }

    /** The bilinear value in slice {@code z}; as everywhere, the first pixel's centre is (0.5, 0.5). */
    public float interpolate(double x, double y, int z) {
        int left = (int) Math.floor(x - 0.5);
        int top = (int) Math.floor(y - 0.5);
        float fx = (float) (x - 0.5 - left);
        float fy = (float) (y - 0.5 - top);
        float upper = at(left, top, z) * (1 - fx) + at(left + 1, top, z) * fx;
        float lower = at(left, top + 1, z) * (1 - fx) + at(left + 1, top + 1, z) * fx;
        return upper * (1 - fy) + lower * fy;
    }

    /** The block at {@code origin} of {@code size}, both in voxels, sampled linearly on a new grid. */
    public Raster resample(Point origin, Point size, int newWidth, int newHeight, int newSlices) {
        return rows().resample(origin, size, newWidth, newHeight, newSlices);
    }

    Rows rows() {
        return new Rows(width, height, slices) {
            @Override
            void read(int y, int z, float[] target, int at) {
                System.arraycopy(values, (z * height + y) * width, target, at, width);
            }
        };
    }

    /** An X, Y, Z view of the same values. */
    public Img<FloatType> asImg() {
        return ArrayImgs.floats(values, width, height, slices);
    }

    static int clamp(int index, int length) {
        return Math.max(0, Math.min(length - 1, index));
    }
}
