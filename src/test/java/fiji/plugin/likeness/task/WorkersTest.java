package fiji.plugin.likeness.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 40).boxed().toList();

    @Test
    void twoThingsAreWorkedOutAndCombined() {
        try (Workers workers = new Workers(2)) {
            assertEquals("aaa", workers.both(() -> "a", () -> 3, String::repeat));
        }
    }

    @Test
    void slowWorkIsSharedAndKeepsItsOrder() {
        Set<Thread> threads = java.util.concurrent.ConcurrentHashMap.newKeySet();
        try (Workers workers = new Workers(4)) {
            assertEquals(ITEMS, workers.map(ITEMS, item -> {
                threads.add(Thread.currentThread());
                LockSupport.parkNanos(2_000_000);
                return item;
            }));
        }
        assertTrue(threads.size() > 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 129, 100_000})
    void gatheredResultsKeepTheirOrder(int count) {
        List<Integer> items = IntStream.range(0, count).boxed().toList();
        try (Workers workers = new Workers(3)) {
            assertEquals(items, workers.map(count, i -> i));
            assertEquals(items.stream().filter(i -> i % 3 == 0).toList(), workers.filter(items, i -> i % 3 == 0));
            assertEquals(
                    items.stream().flatMap(i -> Stream.of(i, -i)).toList(),
                    workers.flatMap(items, i -> List.of(i, -i)));
        }
    }

    @Test
    void aThreadThatWaitsHelpsWithNestedWork() {
        Phaser halves = new Phaser(2);
        Phaser nested = new Phaser(2);
        try (Workers workers = new Workers(2)) {
            // Each pair of pieces can only end together, so it takes both threads.
            int phase = workers.both(
                    () -> meet(halves),
                    () -> meet(halves) + workers.map(2, i -> meet(nested)).get(0),
                    Integer::sum);
            assertEquals(3, phase);
        }
    }

    private static int meet(Phaser phaser) {
        try {
            return phaser.awaitAdvanceInterruptibly(phaser.arrive(), 30, TimeUnit.SECONDS);
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void anErrorInAThreadReachesTheCaller() {
        try (Workers workers = new Workers(4)) {
            assertThrows(
                    BadInputException.class,
                    () -> workers.map(ITEMS, item -> {
                        LockSupport.parkNanos(2_000_000);
                        if (item == 39) {
                            throw new BadInputException("the last item");
                        }
                        return item;
                    }));
        }
    }

    @Test
    void theErrorOfTheFirstItemWins() {
        try (Workers workers = new Workers(4)) {
            BadInputException error = assertThrows(
                    BadInputException.class,
                    () -> workers.forEach(ITEMS, item -> {
                        LockSupport.parkNanos(item == 0 ? 20_000_000 : 0);
                        throw new BadInputException("item " + item);
                    }));
            assertEquals("item 0", error.getMessage());
        }
    }

    @Test
    void workMayShareOutWorkOfItsOwn() {
        try (Workers workers = new Workers(3)) {
            assertEquals(
                    Collections.nCopies(ITEMS.size(), ITEMS),
                    workers.map(ITEMS, item -> workers.map(ITEMS, inner -> inner)));
        }
    }

    @Test
    void cancelStopsALongList() {
        AtomicInteger done = new AtomicInteger();

        try (Workers workers = new Workers(1, cancelledOnce(done))) {
            assertThrows(CancellationException.class, () -> workers.forEach(10_000, i -> done.incrementAndGet()));
        }
        assertTrue(done.get() < 100);
    }

    @Test
    void cancelStopsALongItemAtItsCheckpoint() {
        AtomicInteger steps = new AtomicInteger();
        try (Workers workers = new Workers(1, cancelledOnce(steps))) {
            assertThrows(
                    CancellationException.class,
                    () -> workers.forEach(1, item -> {
                        steps.incrementAndGet();
                        Workers.checkpoint();
                        steps.incrementAndGet();
                    }));
        }
        Workers.checkpoint();
        assertEquals(1, steps.get());
    }

    @Test
    void cancelStopsALoopOnTheCallingThread() {
        AtomicInteger steps = new AtomicInteger();
        try (Workers workers = new Workers(2, cancelledOnce(steps))) {
            assertThrows(
                    CancellationException.class,
                    () -> workers.call(() -> {
                        while (steps.get() < 100_000) {
                            Workers.checkpoint(steps.incrementAndGet());
                        }
                        return steps;
                    }));
        }
        assertTrue(steps.get() < 10_000);
    }

    private static Progress cancelledOnce(AtomicInteger done) {
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return done.get() > 0;
            }
        };
    }
}
