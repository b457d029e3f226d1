package fiji.plugin.likeness.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaybackTest {
    private static final List<Integer> FRAMES = List.of(0, 2, 3, 7);

    private static Movie movie(IntConsumer onRead) {
        FrameSource source = new FrameSource() {
            @Override
            public List<? extends RandomAccessibleInterval<? extends RealType<?>>> read(int frame) {
                onRead.accept(frame);
                return List.of(ArrayImgs.floats(new float[] {frame}, 1, 1, 1));
            }

            @Override
            public Optional<IntensityRange> range() {
                return Optional.of(new IntensityRange(0, 1));
            }
        };
        return new Movie(source, new Layout(1, 1, 1, 1, 8), Calibration.NONE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void readsEachFrameOnceAndInOrder(int threads) {
        List<Integer> read = new ArrayList<>();
        List<Integer> seen = new ArrayList<>();
        try (Workers workers = new Workers(threads)) {
            Playback.forEach(
                    movie(read::add),
                    FRAMES,
                    workers,
                    frame -> seen.add((int) frame.grey().values()[0]));
        }
        assertEquals(FRAMES, read);
        assertEquals(FRAMES, seen);
    }

    @Test
    void theNextFrameIsReadDuringWork() {
        Semaphore reads = new Semaphore(-1);
        try (Workers workers = new Workers(2)) {
            Playback.forEach(movie(frame -> reads.release()), FRAMES, workers, frame -> {
                try {
                    // Work that is slight beside the reading would not be worth reading ahead for.
                    Thread.sleep(200);
                    assertTrue(frame.index() == 7 || reads.tryAcquire(10, TimeUnit.SECONDS));
                } catch (InterruptedException e) {
                    throw new AssertionError(e);
                }
            });
        }
    }

    @Test
    void aDamagedFrameFailsInItsTurn() {
        Movie damaged = movie(frame -> {
            if (frame == 3) {
                throw new BadInputException("frame 3");
            }
        });
        List<Integer> seen = new ArrayList<>();
        try (Workers workers = new Workers(2)) {
            assertThrows(
                    BadInputException.class,
                    () -> Playback.forEach(damaged, FRAMES, workers, frame -> seen.add(frame.index())));
        }
        assertEquals(List.of(0, 2), seen);
    }
}
