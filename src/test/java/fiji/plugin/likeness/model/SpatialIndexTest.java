package fiji.plugin.likeness.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpatialIndexTest {
    /** Whole coordinates make many ties; a height of 1 is a line, and a depth of 1 a plane. */
    @ParameterizedTest
    @CsvSource({"0, 50, 1", "5, 50, 1", "400, 50, 1", "400, 1, 1", "400, 50, 50", "3000, 9, 1"})
    void findsWhatLookingAtEveryItemFinds(int count, int height, int depth) {
        Random random = new Random(count);
        List<Point> points = IntStream.range(0, count)
                .mapToObj(i ->
                        new Point(i == 3 ? 9000 : random.nextInt(50), random.nextInt(height), random.nextInt(depth)))
                .toList();
        SpatialIndex<Point> index = new SpatialIndex<>(points, point -> point);
        for (int trial = 0; trial < 100; trial++) {
            Point query = new Point(random.nextInt(120) - 35, random.nextInt(120) - 35, random.nextInt(depth));
            double radius = random.nextInt(30);
            assertEquals(
                    points.stream().filter(p -> p.distance(query) <= radius).toList(), index.within(query, radius));
            assertEquals(
                    points.stream()
                            .sorted(Comparator.comparingDouble(query::distance))
                            .limit(trial % 9)
                            .toList(),
                    index.nearest(query, trial % 9));
        }
    }
}
