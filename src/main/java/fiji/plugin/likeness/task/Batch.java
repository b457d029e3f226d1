package fiji.plugin.likeness.task;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/** Numbered pieces of work, which threads take in runs that get shorter towards the end. */
final class Batch implements Runnable {
    /** Bounds the time between two looks at Cancel. */
    private static final int LONGEST_RUN = 64;

    /** Sleeping and waking cost about this long, so a shorter wait for the last piece is spent awake. */
    private static final long SPIN_NANOS = 50_000;

    /** The progress of the run that a thread is working for. */
    private static final ThreadLocal<Progress> SERVED = ThreadLocal.withInitial(() -> Progress.SILENT);

    private final int count;
    private final int threads;
    private final Progress progress;
    private final IntConsumer work;
    private final Thread owner = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger helping = new AtomicInteger();
    private int failedAt = Integer.MAX_VALUE;
    private Throwable failure;

    Batch(int count, int threads, Progress progress, IntConsumer work) {
        this.progress = progress;
        this.count = count;
        this.threads = threads;
        this.work = work;
    }

    /** What another thread does to help. It may come late, when nothing is left. */
    @Override
    public void run() {
        helping.incrementAndGet();
        takeRuns();
        if (helping.decrementAndGet() == 0) {
            LockSupport.unpark(owner);
        }
    }

    /** What the thread that made the batch does. Once this returns or throws, no work is running. */
    void finish() {
        takeRuns();
        long start = System.nanoTime();
        while (helping.get() > 0) {
            if (System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
        rethrow();
    }

    static void checkpoint() {
        if (SERVED.get().isCancelled()) {
            throw new CancellationException("Cancelled");
        }
    }

    private void takeRuns() {
        Progress outer = SERVED.get();
        SERVED.set(progress);
        int at = next.get();
        try {
            for (; at < count; at = next.get()) {
                int end = at + Math.max(1, Math.min(LONGEST_RUN, (count - at) / (4 * threads)));
                checkpoint();
                if (next.compareAndSet(at, end)) {
                    for (; at < end; at++) {
                        work.accept(at);
                    }
                }
            }
        } catch (RuntimeException | Error e) {
            fail(at, e);
        } finally {
            SERVED.set(outer);
        }
    }

    private synchronized void fail(int at, Throwable cause) {
        next.set(count);
        if (at < failedAt) {
            failedAt = at;
            failure = cause;
        }
    }

    private synchronized void rethrow() {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }
}
