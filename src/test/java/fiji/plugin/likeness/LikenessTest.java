package fiji.plugin.likeness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.image.Calibration;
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
import fiji.plugin.likeness.track.Tracker;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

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
