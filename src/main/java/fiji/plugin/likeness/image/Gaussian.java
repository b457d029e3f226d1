package fiji.plugin.likeness.image;

import fiji.plugin.likeness.task.Workers;

/**
 * Separable Gaussian smoothing. ImgLib2's own is in a jar that Maven Central lacks.
 *
 * <p>The JIT vectorises a loop only while all its arrays share the index, and only long loops gain. So shifted copies
 * are added up, in strips of as many rows as fit the processor's nearest cache.
 */
public final class Gaussian {
    private static final int STRIP = 2048;
    private static final int STRIPS_PER_CHECKPOINT = 256;

    /** The most voxels of a raster for whose intermediate result each thread keeps room. */
    private static final int SMALL = 1 << 15;

    private static final ThreadLocal<Gaussian> OF_THREAD = ThreadLocal.withInitial(Gaussian::new);

    private final float[] before = new float[STRIP];
    private final float[] after = new float[STRIP];
    private final float[] sum = new float[STRIP];
    private final float[] room = new float[SMALL];
    private float[] padded = new float[2 * STRIP];
    private int strips;

    private Gaussian() {}

    /** A smoothed copy, with the border repeated. The sigmas are in voxels; 0 leaves that axis alone. */
    public static Raster smooth(Raster raster, double sigmaXy, double sigmaZ) {
        Raster result = new Raster(raster.width(), raster.height(), raster.slices());
        OF_THREAD.get().smooth(raster, halfKernel(sigmaXy), halfKernel(sigmaZ), result.values());
        return result;
    }

    /** Smooths each slice of a raster that nothing else needs any more, and returns that raster. */
    public static Raster smoothInPlace(Raster raster, double sigma) {
        OF_THREAD.get().smooth(raster, halfKernel(sigma), halfKernel(0), raster.values());
        return raster;
    }

    private static float[] halfKernel(double sigma) {
        float[] kernel = new float[(int) Math.ceil(3 * sigma) + 1];
        kernel[0] = 1;
        double sum = 1;
        for (int i = 1; i < kernel.length; i++) {
            kernel[i] = (float) Math.exp(-0.5 * i * i / (sigma * sigma));
            sum += 2 * kernel[i];
        }
        for (int i = 0; i < kernel.length; i++) {
            kernel[i] = (float) (kernel[i] / sum);
        }
        return kernel;
    }

    private void smooth(Raster raster, float[] inPlane, float[] inDepth, float[] result) {
        int width = raster.width();
        int area = width * raster.height();
        float[] between = result.length <= SMALL ? room : new float[result.length];
        boolean deep = raster.slices() > 1 && inDepth.length > 1;
        float[] first = deep ? result : between;
        float[] second = deep ? between : result;
        alongRows(raster.values(), width, inPlane, first);
        for (int start = 0; start < result.length; start += area) {
            acrossRows(new Block(first, start, area, width), inPlane, second);
        }
        if (deep) {
            acrossRows(new Block(second, 0, result.length, area), inDepth, result);
        }
    }

    /** Rows lie end to end with their borders repeated, and what is smoothed across the joints is dropped. */
    private void alongRows(float[] values, int width, float[] kernel, float[] target) {
        int reach = kernel.length - 1;
        int pitch = width + 2 * reach;
        if (padded.length < pitch) {
            padded = new float[pitch];
        }
        for (int first = 0; first < values.length; ) {
            int rows = Math.min(Math.max(1, STRIP / pitch), (values.length - first) / width);
            for (int row = 0; row < rows; row++) {
                int from = first + row * width;
                System.arraycopy(values, from, padded, row * pitch + reach, width);
                for (int i = 0; i < reach; i++) {
                    padded[row * pitch + i] = values[from];
                    padded[row * pitch + reach + width + i] = values[from + width - 1];
                }
            }
            Block strip = new Block(padded, 0, rows * pitch, 1);
            for (int left = 0; left < width; left += STRIP) {
                int count = Math.min(STRIP, width - left);
                convolve(strip, reach + left, (rows - 1) * pitch + count, kernel);
                for (int row = 0; row < rows; row++) {
                    System.arraycopy(sum, row * pitch, target, first + row * width + left, count);
                }
            }
            first += rows * width;
        }
    }

    private void acrossRows(Block block, float[] kernel, float[] target) {
        for (int from = 0; from < block.length; from += STRIP) {
            int count = Math.min(STRIP, block.length - from);
            convolve(block, from, count, kernel);
            System.arraycopy(sum, 0, target, block.start + from, count);
        }
    }

    private void convolve(Block block, int from, int count, float[] kernel) {
        if (++strips % STRIPS_PER_CHECKPOINT == 0) {
            Workers.checkpoint();
        }
        block.copy(from, count, sum);
        for (int k = 1; k < kernel.length; k++) {
            block.copy(from - (long) k * block.stride, count, before);
            block.copy(from + (long) k * block.stride, count, after);
            accumulate(sum, k == 1 ? kernel[0] : 1, before, after, kernel[k], count);
        }
    }

    private static void accumulate(float[] sum, float kept, float[] before, float[] after, float weight, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] = kept * sum[i] + weight * (before[i] + after[i]);
        }
    }

    /** A stretch of an array, made of rows of {@code stride} values. Beyond it, its first and last row repeat. */
    private static final class Block {
        private final float[] values;
        private final int start;
        private final int length;
        private final int stride;

        Block(float[] values, int start, int length, int stride) {
            this.values = values;
            this.start = start;
            this.length = length;
            this.stride = stride;
        }

        void copy(long from, int count, float[] target) {
            for (int done = 0; done < count; ) {
                long at = from + done;
                int source = (int) at;
                int end = length;
                if (at < 0) {
                    source = Math.floorMod(at, stride);
                    end = stride;
                } else if (at >= length) {
                    source = length - stride + Math.floorMod(at, stride);
                }
                int run = Math.min(end - source, count - done);
                System.arraycopy(values, start + source, target, done, run);
                done += run;
            }
        }
    }
}
