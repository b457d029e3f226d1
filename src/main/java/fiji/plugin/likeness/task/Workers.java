package fiji.plugin.likeness.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Threads for independent pieces of work. Results keep their order, so the number of threads never shows.
 *
 * <p>The caller is one of the threads. It starts at once and the others join in as they wake, so a list that is done in
 * microseconds costs next to nothing more than a loop, and work may itself call {@link #map}.
 */
public final class Workers implements AutoCloseable {
    private static final int MOST_THREADS = 256;

    private final int threads;
    private final Progress progress;
    private final ForkJoinPool helpers;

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
        List<B> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        forEach(items.size(), i -> results.set(i, work.apply(items.get(i))));
        return Collections.unmodifiableList(results);
    }

    /** The same, with the results joined into one list. */
    public <A, B> List<B> flatMap(List<A> items, Function<? super A, List<B>> work) {
        List<B> joined = new ArrayList<>();
        for (List<B> results : map(items, work)) {
            joined.addAll(results);
        }
        return Collections.unmodifiableList(joined);
    }

    /** Runs {@code work}, which must change nothing but its own item, on every item. */
    public <A> void forEach(List<A> items, Consumer<? super A> work) {
        forEach(items.size(), i -> work.accept(items.get(i)));
    }

    /** Runs {@code work} for 0 up to {@code count}. If several fail, the caller gets the error of the first. */
    public void forEach(int count, IntConsumer work) {
        Batch batch = new Batch(count, threads, progress, work);
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            helpers.execute(batch);
        }
        batch.finish();
    }

    /** Works out two independent things side by side, and combines them. */
    public <A, B, R> R both(Supplier<A> first, Supplier<B> second, BiFunction<A, B, R> combine) {
        AtomicReference<A> a = new AtomicReference<>();
        AtomicReference<B> b = new AtomicReference<>();
        List<Runnable> halves = List.of(() -> a.set(first.get()), () -> b.set(second.get()));
        forEach(halves, Runnable::run);
        return combine.apply(a.get(), b.get());
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }
}
