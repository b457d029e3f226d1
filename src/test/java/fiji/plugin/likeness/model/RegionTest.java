package fiji.plugin.likeness.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RegionTest {
    @Test
    void boxesOverlapByIntersectionOverUnion() {
        assertEquals(1 / 3.0, Box.at(0, 0, 4, 2).overlap(Box.at(2, 0, 4, 2)), 1e-12);
        Box cube = new Box(Point.ZERO, 2, 2, 2);
        assertEquals(1 / 3.0, cube.overlap(cube.moved(new Point(0, 0, 1))), 1e-12);
    }

    @Test
    void aMaskSurvivesTheWayThroughItsOutline() {
        Mask disc = new Ball(new Point(3.2, -1.7), 6, false).mask(0);
        assertEquals(disc, disc.outline().mask(0));
        assertEquals(disc.pixels(), disc.outline().extent(), 1e-9);
        assertEquals(0, disc.centre().distance(disc.outline().centre()), 1e-9);
    }

    @Test
    void theOutlineOfAMaskInPiecesIsThatOfTheLargest() {
        Mask.Builder mask = new Mask.Builder(0);
        mask.add(0, 0, 0, 1);
        mask.add(0, 4, 2, 9);
        assertEquals(Box.at(2, 4, 7, 1), mask.build().outline().bounds());
    }

    @Test
    void masksCountTheirSharedPixels() {
        Mask square = Box.at(0, 0, 4, 4).mask(0);
        assertEquals(6, square.shared(square.moved(new Point(1, 2))));
    }

    @Test
    void aBoxHasThePixelsWhoseCentresItContains() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            Point centre =
                    new Point(random.nextInt(-40, 40) / 4.0, random.nextInt(-40, 40) / 4.0, random.nextInt(40) / 4.0);
            Box box = new Box(
                    centre, random.nextInt(1, 20) / 4.0, random.nextInt(1, 20) / 4.0, random.nextInt(1, 20) / 4.0);
            assertEquals(Mask.where(box, 1.5, box::contains), box.mask(1.5));
        }
    }

    @Test
    void masksOfAnySizeKeepTheirPixels() {
        Mask small = Box.at(-3, 250, 10, 10).mask(0);
        for (int side : new int[] {255, 256, 300}) {
            Mask large = Box.at(-1, 0, side, side).mask(0);
            assertEquals(side * side, large.shared(large));
            assertEquals(8 * Math.min(10, side - 250), large.shared(small));
            assertEquals(large.shared(small), small.shared(large));
            assertEquals(Box.at(1, 3, side, side).mask(0), large.moved(new Point(2, 3)));
            assertNotEquals(large, large.moved(new Point(2, 3)));
        }
    }

    @Test
    void aSphereKeepsItsVolumeInThickSlices() {
        Ball ball = new Ball(new Point(20, 20, 21), 12, true);
        assertEquals(1, ball.mask(3).extent() / ball.extent(), 0.03);
        assertEquals(12, ball.mask(3).radius(), 0.2);
    }

    @Test
    void aRegionSmallerThanAPixelStillHasOne() {
        assertEquals(1, new Ball(new Point(5, 5), 0.1, false).mask(0).pixels());
    }
}
