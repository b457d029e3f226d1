package fiji.plugin.likeness.task;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/** Numbered pieces of work that threads share, and the first of their errors. */
final class Batch {
    /** Sleeping and waking cost about this long, so a shorter wait is spent awake. */
    static final long SPIN_NANOS = 200_000;

    /** The progress of the run that a thread is working for. */
    private static final ThreadLocal<Progress> SERVED = ThreadLocal.withInitial(() -> Progress.SILENT);

    private final Lanes lanes;
    private final Progress progress;
    private final IntConsumer work;
    private final Thread owner = Thread.currentThread();
    private final AtomicInteger helping = new AtomicInteger();
    private volatile int failedAt = Integer.MAX_VALUE;
    private Throwable failure;

    Batch(Lanes lanes, Progress progress, IntConsumer work) {
        this.lanes = lanes;
        this.progress = progress;
        this.work = work;
    }

    static void checkpoint() {
        if (SERVED.get().isCancelled()) {
            throw new CancellationException("Cancelled");
        }
    }

    /** What another thread does. It may come late; returns whether anything was left. */
    boolean help(int lane) {
        if (lanes.areTaken()) {
            return false;
        }
        helping.incrementAndGet();
        boolean worked = work(lane);
        if (helping.decrementAndGet() == 0 && worked) {
            LockSupport.unpark(owner);
        }
        return worked;
    }

    /**
     * What the thread that made the batch does. Once this returns or throws, no work is running.
     *
     * @param otherWork passes the time until the helpers are done, and says whether it found anything to do
     */
    void finish(int lane, BooleanSupplier otherWork) {
        work(lane);
        long idleSince = System.nanoTime();
        while (helping.get() > 0) {
            if (otherWork.getAsBoolean()) {
                idleSince = System.nanoTime();
            } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(this, SPIN_NANOS);
            }
        }
        rethrow();
    }

    private boolean work(int lane) {
        Lanes.Stretch next = lanes.take(lane);
        if (next == null) {
            return false;
        }
        Progress outer = SERVED.get();
        SERVED.set(progress);
        for (; next != null; next = lanes.take(lane)) {
            // The pieces before a failure still run, since one of them may fail too.
            if (next.start() < failedAt) {
                work(next);
            }
        }
        SERVED.set(outer);
        return true;
    }

    private void work(Lanes.Stretch stretch) {
        int at = stretch.start();
        try {
            checkpoint();
            for (; at < stretch.end(); at++) {
                work.accept(at);
            }
        } catch (RuntimeException | Error e) {
            fail(at, e);
        }
    }

    private synchronized void fail(int at, Throwable cause) {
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
