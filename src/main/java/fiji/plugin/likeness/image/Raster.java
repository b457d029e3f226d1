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
        Raster across = resampleRows(origin.x(), size.x(), newWidth);
        Raster down = across.resampleAxis(
                height, newWidth, origin.y(), size.y(), new Raster(newWidth, newHeight, slices), newHeight);
        return slices == 1 && newSlices == 1
                ? down
                : down.resampleAxis(
                        slices,
                        newWidth * newHeight,
                        origin.z(),
                        size.z(),
                        new Raster(newWidth, newHeight, newSlices),
                        newSlices);
    }

    /** As {@link #resampleAxis} along X, but walking the values in their order. */
    private Raster resampleRows(double start, double span, int newWidth) {
        int[] first = new int[newWidth];
        int[] second = new int[newWidth];
        float[] share = new float[newWidth];
        for (int i = 0; i < newWidth; i++) {
            double at = start + (i + 0.5) * span / newWidth - 0.5;
            int below = (int) Math.floor(at);
            share[i] = (float) (at - below);
            first[i] = clamp(below, width);
            second[i] = clamp(below + 1, width);
        }
        Raster target = new Raster(newWidth, height, slices);
        float[] resampled = target.values;
        for (int row = 0; row < height * slices; row++) {
            int from = row * width;
            int to = row * newWidth;
            for (int i = 0; i < newWidth; i++) {
                float a = values[from + first[i]];
                resampled[to + i] = a + share[i] * (values[from + second[i]] - a);
            }
        }
        return target;
    }

    private Raster resampleAxis(int length, int stride, double start, double span, Raster target, int newLength) {
        int blocks = values.length / (length * stride);
        for (int i = 0; i < newLength; i++) {
            double at = start + (i + 0.5) * span / newLength - 0.5;
            int below = (int) Math.floor(at);
            float share = (float) (at - below);
            int first = clamp(below, length) * stride;
            int second = clamp(below + 1, length) * stride;
            for (int block = 0; block < blocks; block++) {
                int from = block * length * stride;
                int to = (block * newLength + i) * stride;
                for (int k = 0; k < stride; k++) {
                    float a = values[from + first + k];
                    target.values[to + k] = a + share * (values[from + second + k] - a);
                }
            }
        }
        return target;
    }

    /** An X, Y, Z view of the same values. */
    public Img<FloatType> asImg() {
        return ArrayImgs.floats(values, width, height, slices);
    }

    static int clamp(int index, int length) {
        return Math.max(0, Math.min(length - 1, index));
    }
}
