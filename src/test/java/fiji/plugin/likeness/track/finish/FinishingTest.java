package fiji.plugin.likeness.track.finish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.simulate.Actor;
import fiji.plugin.likeness.simulate.Look;
import fiji.plugin.likeness.simulate.Route;
import fiji.plugin.likeness.simulate.Script;
import fiji.plugin.likeness.simulate.Simulation;
import java.util.List;
import org.junit.jupiter.api.Test;

class FinishingTest {
    private static final Likeness SPARSE = Likeness.tracker("sparse");
    private static final Route LINE = Route.line(20, 30, 3, 0);

    private static Script oneTrackAndAGlimpse() {
        return Simulation.of(160, 120, 40)
                .add(Actor.of(Look.disc(8), LINE).missed(frame -> frame == 10 || frame == 11))
                .add(Actor.of(Look.disc(8), Route.still(80, 90)).during(5, 6));
    }

    private static TrackGraph track(Likeness likeness, Simulation scene) {
        return likeness.track(scene.movie(), scene.detections()).graph();
    }

    private static double error(List<Detection> detections) {
        return detections.stream()
                .mapToDouble(d -> d.position().distance(LINE.at(d.frame())))
                .average()
                .orElseThrow();
    }

    @Test
    void scoredBoxesAreFilledSmoothedAndPruned() {
        Simulation scene = oneTrackAndAGlimpse().scoredBoxes(1, 0, 0).build();
        TrackGraph graph = track(SPARSE, scene);
        assertEquals(1, graph.tracks().size());
        assertEquals(
                List.of(10, 11),
                graph.detections().all().stream()
                        .filter(Detection::isAdded)
                        .map(Detection::frame)
                        .toList());
        assertTrue(error(graph.detections().all())
                < 0.6 * error(scene.detectionsOf(scene.actors().get(0))));
    }

    @Test
    void eachStepCanBeTurnedOff() {
        Simulation scene = oneTrackAndAGlimpse().scoredBoxes(1, 0, 0).build();
        assertEquals(
                scene.detections().all(),
                track(SPARSE.set("fill-gaps", false).set("smooth", false).set("min-length", 1), scene)
                        .detections()
                        .all());
    }

    @Test
    void masksAreLeftAloneUnlessAsked() {
        Simulation scene = oneTrackAndAGlimpse().build();
        assertEquals(scene.detections().all(), track(SPARSE, scene).detections().all());
        List<Detection> filled = track(SPARSE.set("fill-gaps", true).set("min-length", 3), scene)
                .detections()
                .all();
        assertEquals(40, filled.size());
        assertTrue(filled.get(10).isAdded()
                && filled.get(10).region() instanceof Mask
                && error(filled.subList(10, 12)) < 0.75);
    }
}
