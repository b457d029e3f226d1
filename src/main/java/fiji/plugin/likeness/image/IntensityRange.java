package fiji.plugin.likeness.image;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** The raw values that map to 0 and 1, so that an algorithm sees the same picture in any pixel type. */
public record IntensityRange(double low, double high) {
    /** Hot and dead pixels are rarer than this; a few small spots in a dark field are not. */
    private static final double TAIL = 1e-4;

    private static final int SAMPLES_PER_IMAGE = 1 << 17;

    /** The robust range of some samples. */
    static IntensityRange of(double[] samples) {
        if (samples.length == 0) {
            return new IntensityRange(0, 1);
        }
        double[] sorted = samples.clone();
        Arrays.sort(sorted);
        int tail = (int) (TAIL * sorted.length);
        if (sorted[tail] == sorted[sorted.length - 1 - tail]) {
            tail = 0;
        }
        double low = sorted[tail];
        double high = sorted[sorted.length - 1 - tail];
        return new IntensityRange(low, high > low ? high : low + 1);
    }

    /** Finite values from all over an image. */
    static DoubleStream sample(RandomAccessibleInterval<? extends RealType<?>> image) {
        long stride = Math.max(1, image.size() / SAMPLES_PER_IMAGE) | 1;
        long[] size = image.dimensionsAsLongArray();
        long[] position = new long[size.length];
        RandomAccess<? extends RealType<?>> access = image.randomAccess();
        DoubleStream.Builder values = DoubleStream.builder();
        for (long index = 0; index < image.size(); index += stride) {
            net.imglib2.util.IntervalIndexer.indexToPosition(index, size, position);
            values.add(access.setPositionAndGet(position).getRealDouble());
        }
        return values.build().filter(Double::isFinite);
    }
}
