package fiji.plugin.likeness.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;

/** Threads for independent pieces of work. Results keep their order, so the number of threads never shows. */
public final class Workers implements AutoCloseable {
    /** Waking threads costs more than a frame's few objects do, so the caller works alone for this long first. */
    private static final long ALONE_NANOS = 1_000_000;

    private final ForkJoinPool pool;

    public Workers(int threads) {
        if (threads < 1) {
            throw new BadInputException("threads: must be at least 1, not " + threads);
        }
        pool = new ForkJoinPool(Math.min(threads, 256));
    }

    /** Applies {@code work}, which must not change shared state, to every item. */
    public <A, B> List<B> map(List<A> items, Function<? super A, B> work) {
        List<B> results = new ArrayList<>(items.size());
        long start = System.nanoTime();
        while (results.size() < items.size()
                && (pool.getParallelism() == 1 || System.nanoTime() - start < ALONE_NANOS)) {
            results.add(work.apply(items.get(results.size())));
        }
        List<A> rest = items.subList(results.size(), items.size());
        if (!rest.isEmpty()) {
            results.addAll(
                    pool.submit(() -> rest.parallelStream().map(work).toList()).join());
        }
        return Collections.unmodifiableList(results);
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
