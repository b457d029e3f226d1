package fiji.plugin.likeness.task;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A second thread for work that the caller need not wait for at once. It takes one piece at a time, and closing it
 * waits for the last, so no work outlives it. The caller gets a piece's error when it next waits.
 */
public final class SideLane implements AutoCloseable {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(SideLane::thread);
    private final boolean beside;
    private CompletableFuture<Void> latest = CompletableFuture.completedFuture(null);

    /** For a run on so many threads. With one, the caller does each piece itself. */
    public SideLane(int threads) {
        beside = threads > 1;
    }

    /** Starts a piece of work, once the one before it is done. */
    public void start(Runnable work) {
        await();
        if (beside) {
            latest = CompletableFuture.runAsync(work, thread);
        } else {
            work.run();
        }
    }

    public void await() {
        try {
            latest.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            latest = CompletableFuture.completedFuture(null);
        }
    }

    @Override
    public void close() {
        thread.shutdown();
        await();
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "Likeness side lane");
        thread.setDaemon(true);
        return thread;
    }
}
