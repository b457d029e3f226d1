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

    private Playback() {}

    /**
     * Calls {@code work} on the calling thread for each of the frames. With one worker, or frames so large that two
     * would crowd the heap, nothing is read ahead. No reading goes on after this returns or throws.
     */
    public static void forEach(Movie movie, List<Integer> frames, Workers workers, Consumer<Frame> work) {
        forEachWhile(movie, frames, workers, frame -> {
            work.accept(frame);
            return true;
        });
    }

    /** The same, until {@code work} answers false. */
    public static void forEachWhile(Movie movie, List<Integer> frames, Workers workers, Predicate<Frame> work) {
        if (frames.size() < 2 || workers.threads() == 1 || crowdsHeap(movie.layout())) {
            for (int index : frames) {
                if (!work.test(movie.frame(index))) {
                    break;
                }
            }
            return;
        }
        ExecutorService reader = Executors.newSingleThreadExecutor(Playback::thread);
        CompletableFuture<Frame> next = CompletableFuture.completedFuture(movie.frame(frames.get(0)));
        try {
            for (int i = 1; i <= frames.size(); i++) {
                Frame frame = await(movie, next);
                if (i < frames.size()) {
                    int index = frames.get(i);
                    next = CompletableFuture.supplyAsync(() -> movie.frameAhead(index), reader);
                }
                if (!work.test(frame)) {
                    break;
                }
            }
        } finally {
            reader.shutdown();
            // The error of a frame that nobody came to use does not matter.
            next.exceptionally(error -> null).join();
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

    private static Frame await(Movie movie, CompletableFuture<Frame> next) {
        try {
            return movie.waitingFor(next::join);
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
