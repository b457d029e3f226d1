package fiji.plugin.likeness.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpatialIndexTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 3, 500})
    void findsWhatLookingAtEveryPointFinds(int count) {
        Random random = new Random(count);
        List<Point> points = Stream.generate(
                        () -> new Point(random.nextDouble(), random.nextDouble(), random.nextDouble()))
                .limit(count)
                .toList();
        SpatialIndex<Point> index = new SpatialIndex<>(points, point -> point);
        Point centre = new Point(0.4, 0.5, 0.6);
        assertEquals(
                points.stream().filter(point -> point.distance(centre) <= 0.3).toList(), index.within(centre, 0.3));
        assertEquals(
                points.stream()
                        .sorted(Comparator.comparingDouble(centre::distance))
                        .limit(5)
                        .toList(),
                index.nearest(centre, 5));
    }
}
