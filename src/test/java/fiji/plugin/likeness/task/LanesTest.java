package fiji.plugin.likeness.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanesTest {
    @Test
    void aThreadTakesItsOwnFromTheFrontAndThenOthersFromTheBack() {
        Lanes lanes = new Lanes(6, 2, 1);
        List<Integer> taken = new ArrayList<>();
        while (!lanes.areTaken()) {
            taken.add(lanes.take(1).start());
        }
        assertEquals(List.of(3, 4, 5, 2, 1, 0), taken);
        assertNull(lanes.take(0));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "7, 3, 2", "1000, 4, 64", "2147483647, 2, 2147483647"})
    void everyNumberIsTakenOnce(int count, int threads, int longest) {
        Lanes lanes = new Lanes(count, threads, longest);
        List<Lanes.Stretch> taken = new ArrayList<>();
        for (int turn = 0; !lanes.areTaken(); turn++) {
            taken.add(lanes.take(turn * turn % 5));
        }
        taken.sort(Comparator.comparingInt(Lanes.Stretch::start));
        int next = 0;
        for (Lanes.Stretch stretch : taken) {
            assertEquals(next, stretch.start());
            next = stretch.end();
        }
        assertEquals(count, next);
    }
}
