package fiji.plugin.likeness.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.appearance.Pixels;
import fiji.plugin.likeness.image.Window;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShiTomasiTest {
    private static final Box SQUARE = Box.at(110, 210, 20, 20);
    private static final Box ALL = Box.at(100, 200, 40, 40);

    private static Pyramid square() {
        return new Pyramid(Pixels.silhouette(SQUARE.mask(0), Window.around(ALL, 0)), new Point(100, 200), 1);
    }

    @Test
    void choosesTheCornersOfASquareAndNotItsEdges() {
        List<Point> features = ShiTomasi.select(square(), ALL, point -> true, 20, 5);
        assertEquals(4, features.size());
        for (Point corner : SQUARE.outline().corners()) {
            assertTrue(features.stream().anyMatch(feature -> feature.distance(corner) < 1.5), corner::toString);
        }
    }

    @Test
    void keepsToTheRegionAndTheCount() {
        assertEquals(
                2,
                ShiTomasi.select(square(), ALL, point -> point.x() < 120, 20, 5).size());
        assertEquals(3, ShiTomasi.select(square(), ALL, point -> true, 3, 5).size());
    }

    @Test
    void aFlatImageHasNoFeatures() {
        assertEquals(List.of(), ShiTomasi.select(square(), SQUARE.scaled(0.2), point -> true, 20, 2));
    }
}
