package fiji.plugin.likeness.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 40).boxed().toList();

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
}
