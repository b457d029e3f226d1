package fiji.plugin.likeness.image;

import fiji.plugin.likeness.task.SideLane;
import fiji.plugin.likeness.task.Workers;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Hands over a movie's frames one after another, and reads each while the one before it is worked on. Internal. */
public final class Playback {
    /** A frame may take this share of the heap, as floats, and still be read beside another. */
    private static final double HEAP_SHARE = 0.25;

    /** Work that takes less than this share of the reading loses more to a second thread than it can gain. */
    private static final double SLIGHT = 0.3;

    /** How much of the two recent times is kept from one frame to the next. */
    private static final double MEMORY = 0.95;

    private final Movie movie;
    private final boolean mayReadAhead;
    private final SideLane reader;
    private Frame ahead;
    private double readingNanos;
    private double workingNanos;

    private Playback(Movie movie, Workers workers) {
        this.movie = movie;
        reader = new SideLane(workers.threads());
        mayReadAhead = workers.threads() > 1 && !crowdsHeap(movie.layout());
    }

    /**
     * Calls {@code work} on the calling thread for each of the frames. With one worker, work that is slight beside the
     * reading, or frames so large that two would crowd the heap, nothing is read ahead. No reading goes on after this
     * returns or throws.
     */
    public static void forEach(Movie movie, List<Integer> frames, Workers workers, Consumer<Frame> work) {
        forEachWhile(movie, frames, workers, frame -> {
            work.accept(frame);
            return true;
        });
    }

    /** The same, until {@code work} answers false. */
    public static void forEachWhile(Movie movie, List<Integer> frames, Workers workers, Predicate<Frame> work) {
        new Playback(movie, workers).play(frames, work);
    }

    private void play(List<Integer> frames, Predicate<Frame> work) {
        try {
            boolean goesOn = true;
            boolean begun = false;
            for (int i = 0; goesOn && i < frames.size(); i++) {
                Frame frame = begun ? await() : i == 0 ? movie.frame(frames.get(0)) : read(frames.get(i));
                begun = mayReadAhead && i + 1 < frames.size() && workingNanos >= SLIGHT * readingNanos;
                if (begun) {
                    int next = frames.get(i + 1);
                    reader.start(() -> ahead = timed(next));
                }
                long start = System.nanoTime();
                goesOn = work.test(frame);
                workingNanos = MEMORY * workingNanos + (System.nanoTime() - start);
            }
        } finally {
            try {
                reader.close();
            } catch (RuntimeException unused) {
                // The error of a frame that nobody came to use does not matter.
            }
        }
    }

    private Frame read(int index) {
        return movie.waitingFor(() -> timed(index));
    }

    private Frame timed(int index) {
        long start = System.nanoTime();
        Frame frame = movie.untimedFrame(index);
        readingNanos = MEMORY * readingNanos + (System.nanoTime() - start);
        return frame;
    }

    private Frame await() {
        return movie.waitingFor(() -> {
            reader.await();
            return ahead;
        });
    }

    private static boolean crowdsHeap(Layout layout) {
        double bytes = (double) Float.BYTES * layout.width() * layout.height() * layout.slices() * layout.channels();
        return bytes > HEAP_SHARE * Runtime.getRuntime().maxMemory();
    }
}
