package fiji.plugin.likeness.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class WeightedMedianTest {
    private static final List<Integer> AREAS = List.of(40, 1, 2, 30, 1);

    @Test
    void heavyItemsOutweighManyLightOnes() {
        assertEquals(OptionalDouble.of(2), WeightedMedian.of(AREAS, area -> area, area -> 1));
        assertEquals(OptionalDouble.of(40), WeightedMedian.of(AREAS, area -> area, area -> area));
    }

    @Test
    void noItemsHaveNone() {
        assertEquals(OptionalDouble.empty(), WeightedMedian.of(List.<Integer>of(), area -> area, area -> 1));
    }
}
