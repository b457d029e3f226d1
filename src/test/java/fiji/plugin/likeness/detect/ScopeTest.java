package fiji.plugin.likeness.detect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Outline;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.task.BadInputException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ScopeTest {

    private static final Point LEFT = new Point(20, 20);
    private static final Point RIGHT = new Point(70, 40);
    private static final Finder BLOB = Likeness.detector("blob");

    /** The first channel has both discs, the second only the right one. */
    private final Movie movie = Scenes.paint(
            new Layout(90, 60, 1, 2, 4),
            Calibration.NONE,
            0.02,
            (place, channel, frame) -> Scenes.disc(place, RIGHT, 6) + (1 - channel) * Scenes.disc(place, LEFT, 6));

    private void assertOnlyTheRightDisc(Finder finder) {
        Found found = finder.find(movie);
        assertEquals(4, found.detections().all().size());
        found.detections().all().forEach(d -> assertEquals(0, d.position().distance(RIGHT), 0.3));
        assertTrue(Scenes.confidence(found, movie, 0, RIGHT) > 0.5);
        assertTrue(Scenes.confidence(found, movie, 0, LEFT) < 0.5);
    }

    @Test
    void keepsToTheChannelTheRectangleAndTheShape() {
        assertEquals(8, BLOB.find(movie).detections().all().size());
        assertOnlyTheRightDisc(BLOB.set("channel", 2));
        assertOnlyTheRightDisc(BLOB.set("region-x", 41).set("region-y", 13).set("region-width", 5000));
        assertOnlyTheRightDisc(
                BLOB.within(new Outline(List.of(new Point(-5, 70), new Point(99, 70), new Point(99, -9)))));
    }

    @Test
    void keepsToTheFrames() {
        Found found = BLOB.set("first-frame", 2).set("last-frame", 3).find(movie);
        assertEquals(List.of(1, 2), found.detections().frames());
        assertEquals(0, Scenes.confidence(found, movie, 0, RIGHT));
    }

    @Test
    void refusesWhatTheMovieLacks() {
        for (String key : List.of("channel", "first-frame", "last-frame", "region-x")) {
            String message = assertThrows(
                            BadInputException.class, () -> BLOB.set(key, 90).find(movie))
                    .getMessage();
            assertTrue(key.startsWith(message.substring(0, message.indexOf(':'))), message);
        }
    }

    @Test
    void threadsAndPreviewChangeNothing() {
        Function<Found, List<Region>> regions = found ->
                found.detections().in(2).stream().map(Detection::region).toList();
        assertEquals(
                regions.apply(BLOB.threads(1).find(movie)),
                regions.apply(BLOB.threads(8).preview(movie, 2)));
    }

    @Test
    void blankAndTinyMoviesHoldNothing() {
        for (String key : List.of("blob", "background")) {
            for (int side : new int[] {1, 3, 70}) {
                for (double noise : new double[] {0, 1}) {
                    Movie blank =
                            Scenes.paint(new Layout(side, side, 1, 1, 12), Calibration.NONE, noise, (p, c, t) -> 7);
                    Found found = Likeness.detector(key).find(blank);
                    assertEquals(List.of(), found.detections().all(), key + " " + side + " " + noise);
                    assertTrue(Scenes.confidence(found, blank, 0, Point.ZERO) < 0.9);
                }
            }
        }
    }
}
