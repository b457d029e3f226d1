package fiji.plugin.likeness.track.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Outline;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SplitterTest {
    private static final Ball LARGE = new Ball(new Point(20, 20), 10, false);
    private static final Ball SMALL = new Ball(new Point(34, 20), 5, false);

    static Mask union(double sliceSpacing, Ball... balls) {
        return Mask.where(
                balls[0].bounds().widened(30),
                sliceSpacing,
                point -> Arrays.stream(balls).anyMatch(ball -> point.distance(ball.centre()) <= ball.radius()));
    }

    private static List<Region> split(Region merged, double sliceSpacing, Region... expected) {
        return Splitter.split(merged, List.of(expected), sliceSpacing).stream()
                .map(Optional::orElseThrow)
                .toList();
    }

    @Test
    void aMaskIsCutAtItsNeckDespiteARoughPrediction() {
        Mask merged = union(0, LARGE, SMALL);
        List<Region> pieces = split(merged, 0, LARGE.moved(new Point(-3, 2)), SMALL.moved(new Point(-3, -3)));
        Mask large = (Mask) pieces.get(0);
        Mask small = (Mask) pieces.get(1);
        assertEquals(0, large.shared(small));
        assertEquals(merged.pixels(), large.shared(merged) + small.shared(merged));
        assertEquals(0, large.centre().distance(LARGE.centre()), 0.5);
        assertEquals(0, small.centre().distance(SMALL.centre()), 0.5);
    }

    @Test
    void rodsSideBySideAreCutLengthwise() {
        Box upper = Box.at(0, 0, 40, 6);
        Box lower = Box.at(12, 6, 40, 6);
        Mask merged = Mask.where(Box.at(0, 0, 60, 12), 0, point -> upper.contains(point) || lower.contains(point));
        assertTrue(upper.mask(0).shared((Mask) split(merged, 0, upper, lower).get(0)) > 0.9 * upper.extent());
    }

    @Test
    void anOutlineGivesOutlines() {
        List<Region> pieces = split(union(0, LARGE, SMALL).outline(), 0, LARGE, SMALL);
        assertTrue(pieces.stream().allMatch(Outline.class::isInstance));
        assertEquals(SMALL.extent(), pieces.get(1).extent(), 8);
    }

    @Test
    void aStackIsCutAlongZ() {
        Ball lower = new Ball(new Point(20, 20, 40), 8, true);
        Ball upper = lower.moved(new Point(0, 0, 14));
        assertEquals(
                0,
                split(union(2, lower, upper), 2, lower, upper).get(1).centre().distance(upper.centre()),
                1);
    }

    @Test
    void boxesKeepTheirExpectedSizesAndMoveInside() {
        assertEquals(
                List.of(Box.at(0, 0, 20, 50), Box.at(18, 4, 16, 40)),
                split(Box.at(0, 0, 36, 50), 0, Box.at(-3, 1, 20, 50), Box.at(18, 4, 16, 40)));
    }

    @Test
    void anObjectThatIsElsewhereGetsNoPiece() {
        assertEquals(
                List.of(Optional.of(LARGE.mask(0)), Optional.empty()),
                Splitter.split(LARGE.mask(0), List.of(LARGE, SMALL.moved(new Point(50, 0))), 0));
    }
}
