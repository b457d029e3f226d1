package fiji.plugin.likeness.image;

import java.util.List;
import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** Where a movie's pixels come from. It is asked by one thread at a time, mostly in order. */
public interface FrameSource extends AutoCloseable {
    /** One image for each channel, with the axes X, Y and Z, starting at 0. */
    List<? extends RandomAccessibleInterval<? extends RealType<?>>> read(int frame);

    /** The range of every channel, if it is known without reading frames. */
    default Optional<IntensityRange> range() {
        return Optional.empty();
    }

    /** Whether a frame can be reached only by decoding all before it, as in a video. */
    default boolean isSequential() {
        return false;
    }

    @Override
    default void close() {}
}
