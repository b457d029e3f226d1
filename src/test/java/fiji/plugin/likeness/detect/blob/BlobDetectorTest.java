package fiji.plugin.likeness.detect.blob;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.detect.Found;
import fiji.plugin.likeness.detect.Matches;
import fiji.plugin.likeness.detect.Polarity;
import fiji.plugin.likeness.detect.Scenes;
import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlobDetectorTest {

    private static final Finder BLOB = Likeness.detector("blob");

    private static Movie discs(List<Ball> balls, double sign) {
        return Scenes.paint(
                160,
                100,
                1,
                (place, channel, frame) -> sign
                        * balls.stream()
                                .mapToDouble(ball -> Scenes.disc(place, ball.centre(), ball.radius()))
                                .sum());
    }

    private static void assertFound(List<Ball> balls, Found found, double tolerance) {
        assertEquals(
                balls.size(),
                found.detections().all().size(),
                found.used() + " " + found.detections().all());
        for (int i = 0; i < balls.size(); i++) {
            Region region = found.detections().all().get(i).region();
            assertEquals(0, region.centre().distance(balls.get(i).centre()), tolerance);
            assertEquals(1, region.radius() / balls.get(i).radius(), 0.2);
        }
    }

    private static Ball ball(double x, double y, double radius) {
        return new Ball(new Point(x, y), radius, false);
    }

    @Test
    void placesBrightAndDarkDiscsBetweenPixels() {
        List<Ball> balls = List.of(ball(30.3, 40.7, 6), ball(80.5, 60.1, 6), ball(120.9, 25.4, 6));
        assertFound(balls, BLOB.find(discs(balls, 1)), 0.15);
        Found dark = BLOB.find(discs(balls, -1));
        assertFound(balls, dark, 0.15);
        assertEquals(Polarity.DARK, dark.used().get(Polarity.PARAMETER));
    }

    @Test
    void coversARangeOfSizes() {
        List<Ball> balls = List.of(ball(20, 40, 3), ball(55, 60, 8), ball(110, 50, 18));
        assertFound(balls, BLOB.set("min-radius", 2).set("max-radius", 22).find(discs(balls, 1)), 0.4);
    }

    @Test
    void findsBothKindsAtOnce() {
        List<Ball> balls = List.of(ball(30, 40, 6), ball(90, 50, 6));
        Movie movie = Scenes.paint(
                120,
                90,
                1,
                (p, c, t) -> Scenes.disc(p, balls.get(0).centre(), 6)
                        - Scenes.disc(p, balls.get(1).centre(), 6));
        assertFound(balls, BLOB.set("objects", "both").find(movie), 0.3);
    }

    @Test
    void findsFaintSpotsInNoiseOnASlope() {
        List<Point> spots = IntStream.range(0, 12)
                .mapToObj(i -> new Point(15 + 19.3 * i, 20 + 31 * (i % 3)))
                .toList();
        Movie movie = Scenes.paint(
                new Layout(250, 100, 1, 1, 2),
                Calibration.NONE,
                0.2,
                (p, c, t) -> p.x() / 250
                        + spots.stream()
                                .mapToDouble(spot -> Math.exp(-Stats.square(p.distance(spot)) / 8))
                                .sum());
        Detections truth = new Detections(spots.stream()
                .map(spot -> new Detection(0, new Ball(spot, 3, false), 1))
                .toList());
        assertTrue(Matches.byDistance(truth, BLOB.preview(movie, 0).detections(), 1.5)
                        .f1()
                > 0.9);
    }

    @Test
    void findsSpheresInThickSlices() {
        List<Ball> balls =
                List.of(new Ball(new Point(20.4, 30.2, 17), 7, true), new Ball(new Point(44, 28.6, 39.5), 7, true));
        Movie movie = Scenes.paint(
                new Layout(64, 64, 20, 1, 1),
                new Calibration(0.5, 0.5, 1.5, "um", 1, "sec"),
                0.02,
                (p, c, t) -> balls.stream()
                        .mapToDouble(ball -> Scenes.disc(p, ball.centre(), 7))
                        .sum());
        Found found = BLOB.find(movie);
        assertFound(balls, found, 0.7);
        assertTrue(Scenes.confidence(found, movie, 0, balls.get(1).centre()) > 0.5);
        assertTrue(Scenes.confidence(found, movie, 0, new Point(44, 28, 5)) < 0.5);
        assertFound(balls, BLOB.set("min-radius", 3).set("max-radius", 4).find(movie), 0.7);
    }

    @Test
    void theWallOfADishDoesNotSetTheSize() {
        List<Point> centres = List.of(new Point(70, 60), new Point(110, 120), new Point(140, 70), new Point(80, 140));
        Movie movie = Scenes.paint(
                200,
                200,
                1,
                (p, c, t) -> Scenes.disc(p, new Point(100, 100), 95)
                        - 0.8
                                * centres.stream()
                                        .mapToDouble(centre -> Scenes.disc(p, centre, 5))
                                        .sum());
        Found found = BLOB.find(movie);
        Detections truth = new Detections(centres.stream()
                .map(centre -> new Detection(0, new Ball(centre, 5, false), 1))
                .toList());
        assertEquals(
                1,
                Matches.byDistance(truth, found.detections(), 0.5).recall(),
                found.used().toString());
    }
}
