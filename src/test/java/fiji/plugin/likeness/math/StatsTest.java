package fiji.plugin.likeness.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatsTest {
    @Test
    void quantilesInterpolate() {
        assertEquals(2.5, Stats.median(new double[] {4, 1, 3, 2}));
        assertEquals(4, Stats.quantile(new double[] {4, 1, 3, 2}, 1));
    }

    @Test
    void isotonicPoolsWhatFalls() {
        assertArrayEquals(new double[] {1, 3, 3, 3, 6}, Stats.isotonic(new double[] {1, 5, 3, 1, 6}));
    }

    @Test
    void logSumSurvivesExtremes() {
        assertEquals(1000 + Math.log(2), Stats.logSum(1000, 1000), 1e-12);
        assertEquals(-3, Stats.logSum(Double.NEGATIVE_INFINITY, -3));
    }

    @Test
    void studentsDensityIntegratesToOne() {
        StudentT plane = new StudentT(4, 2);
        double mass = IntStream.range(0, 100_000)
                .mapToDouble(i -> (i + 0.5) / 100)
                .map(r -> 2 * Math.PI * r * Math.exp(plane.logDensityAt(r, 3)) / 100)
                .sum();
        assertEquals(1, mass, 1e-4);
    }
}
