package fiji.plugin.likeness.task;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;

/** Threads for independent pieces of work. Results keep their order, so the number of threads never shows. */
public final class Workers implements AutoCloseable {
    private final ForkJoinPool pool;

    public Workers(int threads) {
        if (threads < 1) {
            throw new BadInputException("threads: must be at least 1, not " + threads);
        }
        pool = new ForkJoinPool(Math.min(threads, 256));
    }

    /** Applies {@code work}, which must not change shared state, to every item. */
    public <A, B> List<B> map(List<A> items, Function<? super A, B> work) {
        if (pool.getParallelism() == 1 || items.size() < 2) {
            return items.stream().map(work).toList();
        }
        return pool.submit(() -> items.parallelStream().map(work).toList()).join();
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
