package fiji.plugin.likeness.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AssignmentTest {
    @Test
    void gainsAsMuchAsTryingEveryPairing() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double[][] gains = new double[1 + random.nextInt(6)][1 + random.nextInt(6)];
            Assignment assignment = new Assignment(gains.length, gains[0].length);
            for (int row = 0; row < gains.length; row++) {
                for (int column = 0; column < gains[0].length; column++) {
                    gains[row][column] = random.nextInt(10) - 3;
                    assignment.offer(row, column, gains[row][column]);
                }
            }
            int[] columns = assignment.solve();
            int[] rows = IntStream.range(0, gains.length)
                    .filter(row -> columns[row] != Assignment.NONE)
                    .toArray();
            assertEquals(
                    rows.length,
                    Arrays.stream(rows).map(row -> columns[row]).distinct().count());
            assertEquals(
                    best(gains, 0, 0),
                    Arrays.stream(rows)
                            .mapToDouble(row -> gains[row][columns[row]])
                            .sum(),
                    1e-9);
        }
    }

    private static double best(double[][] gains, int row, int taken) {
        if (row == gains.length) {
            return 0;
        }
        double best = best(gains, row + 1, taken);
        for (int column = 0; column < gains[0].length; column++) {
            if ((taken & 1 << column) == 0) {
                best = Math.max(best, gains[row][column] + best(gains, row + 1, taken | 1 << column));
            }
        }
        return best;
    }
}
