package fiji.plugin.likeness.image;

import fiji.plugin.likeness.task.Workers;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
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
    private final ExecutorService reader = Executors.newSingleThreadExecutor(Playback::thread);
    private CompletableFuture<Frame> ahead;
    private double readingNanos;
    private double workingNanos;

    private Playback(Movie movie, Workers workers) {
        this.movie = movie;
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
            for (int i = 0; goesOn && i < frames.size(); i++) {
                Frame frame = ahead != null ? await() : i == 0 ? movie.frame(frames.get(0)) : read(frames.get(i));
                if (mayReadAhead && i + 1 < frames.size() && workingNanos >= SLIGHT * readingNanos) {
                    int next = frames.get(i + 1);
                    ahead = CompletableFuture.supplyAsync(() -> timed(next), reader);
                }
                long start = System.nanoTime();
                goesOn = work.test(frame);
                workingNanos = MEMORY * workingNanos + (System.nanoTime() - start);
            }
        } finally {
            reader.shutdown();
            if (ahead != null) {
                // The error of a frame that nobody came to use does not matter.
                ahead.exceptionally(error -> null).join();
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
        try {
            return movie.waitingFor(ahead::join);
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            ahead = null;
        }
    }

    private static boolean crowdsHeap(Layout layout) {
        double bytes = (double) Float.BYTES * layout.width() * layout.height() * layout.slices() * layout.channels();
        return bytes > HEAP_SHARE * Runtime.getRuntime().maxMemory();
    }

    private static Thread thread(Runnable reading) {
        Thread thread = new Thread(reading, "Likeness frame reader");
        thread.setDaemon(true);
        return thread;
    }
}
