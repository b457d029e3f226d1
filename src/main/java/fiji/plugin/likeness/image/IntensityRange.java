package fiji.plugin.likeness.image;

import java.util.Arrays;
import java.util.List;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** The raw values that map to 0 and 1, so that an algorithm sees the same picture in any pixel type. */
public record IntensityRange(double low, double high) {
    /** Hot and dead pixels are rarer than this; a few small spots in a dark field are not. */
    private static final double TAIL = 1e-4;

    private static final int SAMPLES_PER_IMAGE = 1 << 17;

    /** The robust range of some samples. */
    static IntensityRange of(List<double[]> samples) {
        int count = samples.stream().mapToInt(values -> values.length).sum();
        if (count == 0) {
            return new IntensityRange(0, 1);
        }
        int tail = (int) (TAIL * count);
        double[] lowest = least(samples, 1, tail + 1);
        double[] highest = least(samples, -1, tail + 1);
        if (lowest[tail] == -highest[tail]) {
            tail = 0;
        }
        double low = lowest[tail];
        double high = -highest[tail];
        return new IntensityRange(low, high > low ? high : low + 1);
    }

    /** The least few of the samples times {@code sign}, ascending. Sorting them all takes as long as a short run. */
    private static double[] least(List<double[]> samples, int sign, int count) {
        double[] least = new double[count];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (double[] values : samples) {
            for (double value : values) {
                int at = count - 1;
                if (sign * value < least[at]) {
                    for (; at > 0 && sign * value < least[at - 1]; at--) {
                        least[at] = least[at - 1];
                    }
                    least[at] = sign * value;
                }
            }
        }
        return least;
    }

    /** Finite values from all over an image. */
    static double[] sample(RandomAccessibleInterval<? extends RealType<?>> image) {
        long stride = Math.max(1, image.size() / SAMPLES_PER_IMAGE) | 1;
        long width = image.dimension(0);
        RandomAccess<? extends RealType<?>> access = image.randomAccess();
        double[] values = new double[(int) (image.size() / stride) + 1];
        int count = 0;
        long x = 0;
        for (long row = 0; row < image.size() / width; row++) {
            access.setPosition(row % image.dimension(1), 1);
            access.setPosition(row / image.dimension(1), 2);
            for (; x < width; x += stride) {
                access.setPosition(x, 0);
                double value = access.get().getRealDouble();
                if (Double.isFinite(value)) {
                    values[count++] = value;
                }
            }
            x -= width;
        }
        return Arrays.copyOf(values, count);
    }
}
