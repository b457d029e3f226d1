package fiji.plugin.likeness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.simulate.Actor;
import fiji.plugin.likeness.simulate.Look;
import fiji.plugin.likeness.simulate.Route;
import fiji.plugin.likeness.simulate.Simulation;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.track.Linking;
import fiji.plugin.likeness.track.Result;
import fiji.plugin.likeness.track.Tracker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LikenessTest {
    private static final Simulation SCENE = Simulation.of(60, 60, 4)
            .add(Actor.of(Look.disc(5), Route.line(20, 30, 2, 0)))
            .build();

    private static String refusal(Detection detection) {
        return assertThrows(
                        BadInputException.class,
                        () -> Likeness.tracker("auto").track(SCENE.movie(), new Detections(List.of(detection))))
                .getMessage();
    }

    @Test
    void tracksAndSavesAnImgLib2Image(@TempDir Path folder) throws IOException {
        var pixels = ArrayImgs.unsignedShorts(3, 40, 30);
        for (int t = 0; t < 3; t++) {
            Views.interval(pixels, new long[] {t, 5 + 2 * t, 10}, new long[] {t, 12 + 2 * t, 17})
                    .forEach(pixel -> pixel.set(7));
        }
        Movie movie = Likeness.open(pixels, "TXY");
        Result result = Likeness.tracker("auto").track(movie, Likeness.read(movie, movie));
        Likeness.save(result, movie, folder, "mot");
        assertEquals(new Layout(40, 30, 1, 1, 3), movie.layout());
        assertEquals(
                "3,1,9,10,8,8,1,-1,-1,-1",
                Files.readAllLines(folder.resolve("mot.txt")).get(2));
    }

    @Test
    void axesComeInAnyOrder() {
        assertEquals(
                new Layout(5, 3, 6, 2, 4),
                Likeness.open(ArrayImgs.floats(2, 3, 4, 5, 6), "cytxz").layout());
    }

    @ParameterizedTest
    @ValueSource(strings = {"XY", "XYZT", "XXY", "XZT", "XYQ", ""})
    void axesThatDoNotFitAreRefused(String axes) {
        assertThrows(BadInputException.class, () -> Likeness.open(ArrayImgs.floats(2, 3, 4), axes));
    }

    @Test
    void anUnknownTrackerIsRefusedWithTheChoices() {
        assertTrue(assertThrows(BadInputException.class, () -> Likeness.tracker("lap"))
                .getMessage()
                .contains("auto, sparse"));
    }

    @Test
    void detectionsThatDoNotFitTheMovieAreRefused() {
        assertEquals(
                "The detections span 10 frames, but the movie has 4", refusal(new Detection(9, Box.at(0, 0, 5, 5), 1)));
        assertEquals(
                "The movie is 2D, but the detections are 3D",
                refusal(new Detection(0, new Ball(new Point(9, 9, 9), 3, true), 1)));
        assertTrue(refusal(new Detection(0, Box.at(500, 0, 5, 5), 1)).contains("outside the movie"));
    }

    @Test
    void noDetectionsGiveNoTracksInEveryTracker() {
        for (Tracker tracker : Likeness.trackers()) {
            Likeness likeness = Likeness.tracker(tracker.key());
            if (tracker.linksDetections()) {
                assertEquals(
                        List.of(),
                        likeness.set("divisions", true)
                                .track(SCENE.movie(), new Detections(List.of()))
                                .graph()
                                .tracks());
            }
        }
    }

    @Test
    void theEstimateIsInTheMoviesUnitAndYieldsToTheUser() {
        Simulation halved = Simulation.of(60, 60, 4)
                .calibration(new Calibration(0.5, 0.5, 1, "micron", 1, "s"))
                .add(Actor.of(Look.disc(5), Route.line(20, 30, 2, 0)))
                .build();
        Likeness auto = Likeness.tracker("auto");
        double inPixels = auto.estimate(SCENE.movie(), SCENE.detections())
                .get(Linking.MAX_DISTANCE)
                .orElseThrow();
        assertEquals(
                Optional.of(inPixels / 2),
                auto.estimate(halved.movie(), halved.detections()).get(Linking.MAX_DISTANCE));
        assertEquals(
                Optional.of(3),
                auto.set("max-gap", 3)
                        .estimate(SCENE.movie(), SCENE.detections())
                        .get(Linking.MAX_GAP));
    }
}
