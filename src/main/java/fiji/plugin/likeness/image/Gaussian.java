package fiji.plugin.likeness.image;

import java.util.Arrays;

/** Separable Gaussian smoothing. ImgLib2's own is in a jar that Maven Central lacks. */
public final class Gaussian {
    private Gaussian() {}

    /** A smoothed copy, with the border repeated. The sigmas are in voxels; 0 leaves that axis alone. */
    public static Raster smooth(Raster raster, double sigmaXy, double sigmaZ) {
        float[] kernel = halfKernel(sigmaXy);
        Raster plane = acrossRows(alongRows(raster, kernel), kernel, raster.height(), raster.width());
        return raster.slices() == 1
                ? plane
                : acrossRows(plane, halfKernel(sigmaZ), raster.slices(), raster.width() * raster.height());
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

    private static Raster alongRows(Raster raster, float[] kernel) {
        Raster result = new Raster(raster.width(), raster.height(), raster.slices());
        int width = raster.width();
        int reach = kernel.length - 1;
        float[] padded = new float[width + 2 * reach];
        float[] shifted = new float[width];
        float[] sum = new float[width];
        for (int row = 0; row < raster.values().length; row += width) {
            System.arraycopy(raster.values(), row, padded, reach, width);
            Arrays.fill(padded, 0, reach, padded[reach]);
            Arrays.fill(padded, reach + width, padded.length, padded[reach + width - 1]);
            Arrays.fill(sum, 0);
            for (int k = -reach; k <= reach; k++) {
                System.arraycopy(padded, reach + k, shifted, 0, width);
                accumulate(sum, shifted, kernel[Math.abs(k)]);
            }
            System.arraycopy(sum, 0, result.values(), row, width);
        }
        return result;
    }

    private static Raster acrossRows(Raster raster, float[] kernel, int length, int stride) {
        Raster result = new Raster(raster.width(), raster.height(), raster.slices());
        float[] shifted = new float[stride];
        float[] sum = new float[stride];
        for (int block = 0; block < raster.values().length; block += length * stride) {
            for (int i = 0; i < length; i++) {
                Arrays.fill(sum, 0);
                for (int k = 1 - kernel.length; k < kernel.length; k++) {
                    System.arraycopy(
                            raster.values(),
                            block + Math.max(0, Math.min(length - 1, i + k)) * stride,
                            shifted,
                            0,
                            stride);
                    accumulate(sum, shifted, kernel[Math.abs(k)]);
                }
                System.arraycopy(sum, 0, result.values(), block + i * stride, stride);
            }
        }
        return result;
    }

    /** The JIT vectorises this loop only while both arrays share the index, hence the copies above. */
    private static void accumulate(float[] sum, float[] values, float weight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * values[i];
        }
    }
}
