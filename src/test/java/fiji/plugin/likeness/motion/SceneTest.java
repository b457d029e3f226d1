package fiji.plugin.likeness.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.simulate.Actor;
import fiji.plugin.likeness.simulate.Look;
import fiji.plugin.likeness.simulate.Route;
import fiji.plugin.likeness.simulate.Script;
import fiji.plugin.likeness.simulate.Simulation;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.task.Workers;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SceneTest {
    private static Script crowd() {
        return Simulation.of(400, 400, 40).crowd(20, 6, 3);
    }

    @Test
    void aShakingCameraIsReadFromTheBackground() {
        Route shake = Route.still(0, 0).wobbling(2, 3);
        Simulation simulation = Simulation.of(260, 260, 40)
                .crowd(5, 10, 1)
                .scenery()
                .drift(shake)
                .scoredBoxes(1, 0, 0)
                .build();
        try (Workers workers = new Workers(2)) {
            Drift drift = Scene.measure(simulation.detections(), simulation.movie(), workers, Progress.SILENT)
                    .drift();
            for (int frame = 1; frame < 40; frame++) {
                assertEquals(
                        0,
                        drift.between(frame - 1, frame).distance(shake.at(frame).minus(shake.at(frame - 1))),
                        0.3);
            }
        }
    }

    @Test
    void measuresSizeAndStepAndSeesNoDrift() {
        Scene scene = Scene.measure(crowd().balls().build().detections());
        assertEquals(12, scene.size(), 1.5);
        assertEquals(3, scene.step(), 0.3);
        assertEquals(0, scene.drift().shifts());
    }

    @Test
    void findsAJolt() {
        Scene scene = Scene.measure(crowd().drift(Route.still(0, 0).jumping(20, 24, -18))
                .balls()
                .build()
                .detections());
        assertEquals(0, scene.drift().between(19, 20).distance(new Point(24, -18)), 2);
        assertEquals(1, scene.drift().shifts());
    }

    @Test
    void tellsFalseScoresFromTrueOnesWithoutATruth() {
        Simulation simulation = crowd().scoredBoxes(0.5, 0.02, 6).build();
        Reliability reliability = Scene.measure(simulation.detections()).reliability();
        Map<Boolean, Double> weakShare = simulation.detections().all().stream()
                .collect(Collectors.partitioningBy(
                        d -> simulation.shownBy(d).isEmpty(),
                        Collectors.averagingInt(d -> reliability.isWeak(d) ? 1 : 0)));
        assertTrue(weakShare.get(true) > 0.8 && weakShare.get(false) < 0.15, weakShare::toString);
    }

    @Test
    void aKalmanFilterLearnsTheVelocityBothWays() {
        Simulation line = Simulation.of(200, 50, 20)
                .balls()
                .add(Actor.of(Look.disc(4), Route.line(10, 20, 5, 0)))
                .build();
        List<Detection> path = line.detections().all();
        Scene scene = Scene.measure(line.detections());
        Kalman forward = Kalman.start(path.get(0), scene);
        Kalman backward = Kalman.start(path.get(19), scene);
        for (int i = 1; i < 10; i++) {
            forward = forward.update(path.get(i));
            backward = backward.update(path.get(19 - i));
        }
        assertEquals(0, forward.predict(19).position().distance(path.get(19).position()), 0.2);
        assertEquals(0, backward.predict(0).position().distance(path.get(0).position()), 0.2);
    }
}
