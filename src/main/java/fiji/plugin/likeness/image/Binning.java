package fiji.plugin.likeness.image;

import fiji.plugin.likeness.model.Point;
import java.util.Arrays;

/** Coarse copies of rasters, on which work at a large scale is cheap, and the way back. */
public final class Binning {

    private Binning() {}

    /** The means of blocks of {@code step} x {@code step} x {@code stepZ} voxels; the last blocks may be smaller. */
    public static Raster shrink(Raster fine, int step, int stepZ) {
        if (step == 1 && stepZ == 1) {
            return fine;
        }
        int width = fine.width();
        Raster coarse = new Raster(blocks(width, step), blocks(fine.height(), step), blocks(fine.slices(), stepZ));
        float[] sums = new float[width];
        for (int row = 0; row < coarse.height() * coarse.slices(); row++) {
            int top = row % coarse.height() * step;
            int front = row / coarse.height() * stepZ;
            int rows = 0;
            Arrays.fill(sums, 0);
            for (int z = front; z < Math.min(front + stepZ, fine.slices()); z++) {
                for (int y = top; y < Math.min(top + step, fine.height()); y++, rows++) {
                    add(fine.values(), (z * fine.height() + y) * width, sums);
                }
            }
            for (int x = 0; x < coarse.width(); x++) {
                int end = Math.min(width, (x + 1) * step);
                float sum = 0;
                for (int i = x * step; i < end; i++) {
                    sum += sums[i];
                }
                coarse.values()[row * coarse.width() + x] = sum / (rows * (end - x * step));
            }
        }
        return coarse;
    }

    /** A shrunken raster at the size of {@code window} again, by linear interpolation. */
    public static Raster expand(Raster coarse, int step, int stepZ, Window window) {
        Point span = new Point(
                (double) window.width() / step, (double) window.height() / step, (double) window.slices() / stepZ);
        return coarse.resample(Point.ZERO, span, window.width(), window.height(), window.slices());
    }

    private static void add(float[] values, int start, float[] sums) {
        for (int x = 0; x < sums.length; x++) {
            sums[x] += values[start + x];
        }
    }

    private static int blocks(int length, int step) {
        return (length + step - 1) / step;
    }
}
