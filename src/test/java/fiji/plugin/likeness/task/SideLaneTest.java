package fiji.plugin.likeness.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SideLaneTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void piecesRunInOrderUntilOneFails(int threads) {
        List<Integer> done = new ArrayList<>();
        assertThrows(BadInputException.class, () -> {
            try (SideLane side = new SideLane(threads)) {
                side.start(() -> done.add(1));
                side.start(() -> done.add(2));
                side.start(() -> {
                    throw new BadInputException("the third");
                });
                side.start(() -> done.add(4));
            }
        });
        assertEquals(List.of(1, 2), done);
    }
}
