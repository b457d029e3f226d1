package fiji.plugin.likeness.task;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicInteger;

/** The threads that help the caller with its batches. */
final class Crew implements AutoCloseable {
    /**
     * Batches often follow each other closely, so a helper stays awake for this part of the time that it has worked.
     */
    private static final int WORK_PER_WAIT = 8;

    private static final long LONGEST_WAIT_NANOS = 2_000_000;

    private final ForkJoinPool helpers;

    /** The helpers that are awake, or have been called. They find new batches by themselves. */
    private final AtomicInteger called = new AtomicInteger();

    /** The batches that are being shared, oldest first. */
    private final Deque<Batch> shared = new ConcurrentLinkedDeque<>();

    Crew(int helpers) {
        this.helpers = new ForkJoinPool(Math.max(1, helpers));
    }

    boolean isAwake() {
        return called.get() > 0;
    }

    /** Finishes a batch on the calling thread and on up to {@code wanted} others. */
    void finish(Batch batch, int wanted) {
        if (wanted == 0) {
            batch.finish(0, () -> false);
            return;
        }
        shared.addLast(batch);
        try {
            while (called.get() < wanted) {
                called.incrementAndGet();
                helpers.execute(this::help);
            }
            batch.finish(ownLane(), () -> helpsLaterThan(batch));
        } finally {
            shared.removeLastOccurrence(batch);
        }
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }

    private void help() {
        long patience = Batch.SPIN_NANOS;
        for (long before = System.nanoTime(); patience > 0; ) {
            boolean worked = helpAll();
            long spent = System.nanoTime() - before;
            before += spent;
            patience = worked
                    ? Math.max(Batch.SPIN_NANOS, Math.min(LONGEST_WAIT_NANOS, patience + spent / WORK_PER_WAIT))
                    : patience - spent;
            Thread.onSpinWait();
        }
        called.decrementAndGet();
        // One that was shared just now has counted on this helper.
        helpAll();
    }

    private boolean helpAll() {
        boolean worked = false;
        for (Batch batch : shared) {
            worked |= batch.help(ownLane());
        }
        return worked;
    }

    /** A thread that waits for a piece helps with the work that the piece has shared out in turn. */
    private boolean helpsLaterThan(Batch own) {
        Batch latest = shared.peekLast();
        return !own.equals(latest) && latest.help(ownLane());
    }

    private static int ownLane() {
        return Thread.currentThread() instanceof ForkJoinWorkerThread helper ? 1 + helper.getPoolIndex() : 0;
    }
}
