package fiji.plugin.likeness.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
