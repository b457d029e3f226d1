package fiji.plugin.likeness.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import fiji.plugin.likeness.task.BadInputException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameCacheTest {
    private static int readsInTwoPasses(int side) {
        Movie dot = Movie.blank(new Layout(1, 1, 1, 1, 3), Calibration.NONE);
        AtomicInteger reads = new AtomicInteger();
        FrameSource counting = frame -> {
            reads.incrementAndGet();
            return dot.raw(frame);
        };
        Movie movie = new Movie(counting, new Layout(side, side, 1, 1, 3), Calibration.NONE).cached();
        IntStream.range(0, 6).forEach(i -> movie.raw(i % 3));
        return reads.get();
    }

    /** Counts how often each frame is decoded, and fails at one. */
    private record Tape(AtomicIntegerArray decodings, int damaged) implements FrameSource {
        @Override
        public List<RandomAccessibleInterval<UnsignedByteType>> read(int frame) {
            if (frame == damaged) {
                throw new BadInputException("frame " + frame);
            }
            decodings.incrementAndGet(frame);
            return List.of(ArrayImgs.unsignedBytes(new byte[] {(byte) frame}, 1, 1, 1));
        }

        @Override
        public boolean isSequential() {
            return true;
        }

        Movie movie(int threads) {
            return new Movie(this, new Layout(1, 1, 1, 1, decodings.length()), Calibration.NONE).cached(threads);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aVideoIsDecodedOnceInWhateverOrderItIsRead(int threads) {
        Tape tape = new Tape(new AtomicIntegerArray(5), -1);
        try (Movie movie = tape.movie(threads)) {
            for (int frame : new int[] {3, 0, 4, 3}) {
                assertEquals(frame, movie.raw(frame).get(0).getAt(0, 0, 0).getRealDouble());
            }
        }
        assertEquals("[1, 1, 1, 1, 1]", tape.decodings().toString());
    }

    @Test
    void aFaultMetInReadingAheadGoesToWhoeverNeedsThatFrame() {
        try (Movie movie = new Tape(new AtomicIntegerArray(5), 2).movie(2)) {
            assertEquals(
                    "frame 2",
                    assertThrows(BadInputException.class, () -> movie.raw(2)).getMessage());
            assertEquals(1, movie.raw(1).size());
        }
    }

    @Test
    void aSmallMovieIsDecodedOnceAndALargeOneStreams() {
        assertEquals(3, readsInTwoPasses(100));
        assertEquals(6, readsInTwoPasses(20_000));
    }
}
