package fiji.plugin.likeness.track.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepairTest {
    private static final Box LEFT = Box.at(0, 0, 20, 50);
    private static final Box RIGHT = Box.at(16, 0, 20, 50);
    private static final Box BOTH = Box.at(0, 0, 36, 50);

    private static Repair.Expected at(Region region) {
        return new Repair.Expected(region, List.of(region.centre()));
    }

    private static List<Repair.Merge> merges(List<Region> found, Repair.Expected... objects) {
        return Repair.merges(
                found.stream().map(region -> new Detection(3, region, 1)).toList(), List.of(objects));
    }

    @Test
    void aBoxWithFeaturesOfTwoObjectsIsSplitIntoAddedPieces() {
        List<Detection> pieces =
                merges(List.of(BOTH), at(LEFT), at(RIGHT)).get(0).pieces();
        assertEquals(
                List.of(LEFT, RIGHT), pieces.stream().map(Detection::region).toList());
        assertTrue(pieces.stream().allMatch(piece -> piece.isAdded() && piece.frame() == 3));
    }

    @Test
    void anObjectWhoseFeaturesAreLostOrElsewhereClaimsNothing() {
        assertEquals(List.of(), merges(List.of(BOTH), at(LEFT), new Repair.Expected(RIGHT, List.of())));
        assertEquals(List.of(), merges(List.of(BOTH), at(LEFT), new Repair.Expected(RIGHT, List.of(new Point(40, 9)))));
    }

    @Test
    void anObjectWithItsOwnDetectionClaimsNoOther() {
        assertEquals(List.of(), merges(List.of(BOTH, RIGHT), at(LEFT), at(RIGHT)));
    }

    @Test
    void aDetectionThatFitsOneObjectIsLeftWhole() {
        assertEquals(List.of(), merges(List.of(LEFT), at(LEFT), at(LEFT.moved(new Point(6, 0)))));
        Ball cell = new Ball(new Point(20, 20), 8, false);
        Ball other = cell.moved(new Point(7, 0));
        assertEquals(List.of(), merges(List.of(cell.mask(0)), at(cell), at(other)));
        assertEquals(
                1,
                merges(List.of(SplitterTest.union(0, cell, other)), at(cell), at(other))
                        .size());
    }
}
