package fiji.plugin.likeness.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Threads for independent pieces of work. Results keep their order, so the number of threads never shows.
 *
 * <p>The caller is one of the threads. It starts at once and the others join in as they wake, so work may itself call
 * {@link #map}. Work that was quick the last time stays with the caller.
 */
public final class Workers implements AutoCloseable {
    private static final int MOST_THREADS = 256;

    /** Below this, waking a thread and moving the data to its core cost more than it saves. */
    private static final double WORTH_SHARING_NANOS = 1_000_000;

    /** A thread takes about this much work at a time, and then looks at Cancel. */
    private static final double STRETCH_NANOS = 200_000;

    private static final int FIRST_STRETCH = 64;
    private static final int LONGEST_STRETCH = 2048;

    private final int threads;
    private final Progress progress;
    private final ForkJoinPool helpers;
    private final AtomicInteger called = new AtomicInteger();

    /** The batches that are being shared, oldest first. */
    private final Deque<Batch> shared = new ConcurrentLinkedDeque<>();

    /** What an item took the last time, by the class of the work: each lambda has its own. */
    private final Map<Class<?>, Double> itemNanos = new ConcurrentHashMap<>();

    public Workers(int threads) {
        this(threads, Progress.SILENT);
    }

    /** Workers that stop between items, with a {@link CancellationException}, once {@code progress} is cancelled. */
    public Workers(int threads, Progress progress) {
        if (threads < 1) {
            throw new BadInputException("threads: must be at least 1, not " + threads);
        }
        this.threads = Math.min(threads, MOST_THREADS);
        this.progress = progress;
        helpers = new ForkJoinPool(Math.max(1, this.threads - 1));
    }

    /**
     * Lets an item that takes long, such as a large volume, stop midway on Cancel. Outside any work, it does nothing.
     */
    public static void checkpoint() {
        Batch.checkpoint();
    }

    public int threads() {
        return threads;
    }

    /** Applies {@code work}, which must not change shared state, to every item. */
    public <A, B> List<B> map(List<A> items, Function<? super A, B> work) {
        List<B> results = blanks(items.size());
        run(work.getClass(), items.size(), i -> results.set(i, work.apply(items.get(i))));
        return results;
    }

    /** The same for the numbers from 0 up to {@code count}. */
    public <B> List<B> map(int count, IntFunction<B> work) {
        List<B> results = blanks(count);
        run(work.getClass(), count, i -> results.set(i, work.apply(i)));
        return results;
    }

    /** The same, with the results joined into one list. */
    public <A, B> List<B> flatMap(List<A> items, Function<? super A, List<B>> work) {
        return gather(work.getClass(), items, (item, results) -> {
            List<B> own = work.apply(item);
            for (int i = 0; i < own.size(); i++) {
                results.add(own.get(i));
            }
        });
    }

    /** The items that pass a test. */
    public <A> List<A> filter(List<A> items, Predicate<? super A> test) {
        return gather(test.getClass(), items, (item, results) -> {
            if (test.test(item)) {
                results.add(item);
            }
        });
    }

    /** Runs {@code work}, which must change nothing but its own item, on every item. */
    public <A> void forEach(List<A> items, Consumer<? super A> work) {
        run(work.getClass(), items.size(), i -> work.accept(items.get(i)));
    }

    /** Runs {@code work} for 0 up to {@code count}. If several fail, the caller gets the error of the first. */
    public void forEach(int count, IntConsumer work) {
        run(work.getClass(), count, work);
    }

    /** Works out two independent things side by side, and combines them. */
    public <A, B, R> R both(Supplier<A> first, Supplier<B> second, BiFunction<A, B, R> combine) {
        AtomicReference<A> a = new AtomicReference<>();
        AtomicReference<B> b = new AtomicReference<>();
        List<Runnable> halves = List.of(() -> a.set(first.get()), () -> b.set(second.get()));
        run(first.getClass(), halves.size(), i -> halves.get(i).run());
        return combine.apply(a.get(), b.get());
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }

    private static <B> List<B> blanks(int count) {
        @SuppressWarnings("unchecked") // The array is only ever seen through the list.
        B[] slots = (B[]) new Object[count];
        return Arrays.asList(slots);
    }

    /** Results are gathered by blocks of items, which leaves the caller few lists to join. */
    private <A, B> List<B> gather(Class<?> kind, List<A> items, BiConsumer<A, List<B>> work) {
        int block = Math.min(FIRST_STRETCH, 1 + items.size() / (FIRST_STRETCH * threads));
        List<List<B>> blocks = blanks((items.size() + block - 1) / block);
        run(kind, blocks.size(), block, i -> {
            List<B> results = new ArrayList<>();
            for (int at = i * block; at < Math.min(items.size(), (i + 1) * block); at++) {
                work.accept(items.get(at), results);
            }
            blocks.set(i, results);
        });
        int count = 0;
        for (List<B> results : blocks) {
            count += results.size();
        }
        List<B> joined = new ArrayList<>(count);
        blocks.forEach(joined::addAll);
        return joined;
    }

    private void run(Class<?> kind, int count, IntConsumer work) {
        run(kind, count, 1, work);
    }

    private void run(Class<?> kind, int count, int itemsEach, IntConsumer work) {
        if (count == 0) {
            return;
        }
        Double known = itemNanos.get(kind);
        double nanos = itemsEach * (known == null ? STRETCH_NANOS / FIRST_STRETCH : known);
        int lanes = known != null && nanos * count < WORTH_SHARING_NANOS ? 1 : Math.min(threads, count);
        int stretch = (int) Math.min(STRETCH_NANOS / nanos, (double) LONGEST_STRETCH / itemsEach);
        Batch batch = new Batch(new Lanes(count, lanes, stretch), progress, work);
        long start = System.nanoTime();
        if (lanes == 1) {
            batch.finish(0, () -> false);
        } else {
            share(batch, lanes);
        }
        double took = (double) lanes * (System.nanoTime() - start) / count / itemsEach;
        // One slow time more likely means that the thread was held up than that the work has changed.
        itemNanos.put(kind, known == null ? took : Math.min(took, 2 * known + 1));
    }

    private void share(Batch batch, int lanes) {
        shared.addLast(batch);
        try {
            // Helpers that are called already, or awake, find the batch by themselves.
            while (called.get() < lanes - 1) {
                called.incrementAndGet();
                helpers.execute(this::help);
            }
            batch.finish(ownLane(), () -> helpsLaterThan(batch));
        } finally {
            shared.removeLastOccurrence(batch);
        }
    }

    /** Batches often follow each other closely, so a helper stays awake for a moment after each. */
    private void help() {
        long idleSince = System.nanoTime();
        while (System.nanoTime() - idleSince < Batch.SPIN_NANOS) {
            for (Batch batch : shared) {
                if (batch.help(ownLane())) {
                    idleSince = System.nanoTime();
                }
            }
            Thread.onSpinWait();
        }
        called.decrementAndGet();
        // One that was shared just now has counted on this helper.
        for (Batch batch : shared) {
            batch.help(ownLane());
        }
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
