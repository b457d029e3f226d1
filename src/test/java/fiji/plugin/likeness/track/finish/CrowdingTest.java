package fiji.plugin.likeness.track.finish;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.task.Workers;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrowdingTest {
    private static List<Detection> path(IntFunction<Double> left) {
        return IntStream.range(0, 5)
                .mapToObj(frame -> new Detection(frame, Box.at(left.apply(frame), 0, 10, 20), 1))
                .toList();
    }

    private static TrackGraph linked(List<List<Detection>> paths) {
        TrackGraph.Builder graph = new TrackGraph.Builder();
        paths.forEach(path ->
                IntStream.range(1, path.size()).forEach(i -> graph.link(new Link(path.get(i - 1), path.get(i), 0.9))));
        return graph.build();
    }

    private static List<Double> confidences(TrackGraph graph, List<Detection> path) {
        return path.stream()
                .skip(1)
                .map(d -> Math.round(100 * graph.incoming(d).orElseThrow().confidence()) / 100.0)
                .toList();
    }

    @Test
    void onlyTheLinksAtCoincidingBoxesLoseConfidence() {
        List<Detection> passing = path(frame -> 8.0 * frame);
        TrackGraph doubted = doubt(linked(List.of(passing, path(frame -> 16.0))));
        assertEquals(List.of(0.9, 0.45, 0.45, 0.9), confidences(doubted, passing));
    }

    @Test
    void aFilledGapIsDoubtedAsAWhole() {
        List<Detection> passing = path(frame -> 8.0 * frame).stream()
                .map(d -> d.frame() % 4 == 0 ? d : Detection.added(d.frame(), d.region()))
                .toList();
        TrackGraph doubted = doubt(linked(List.of(passing, path(frame -> 16.0))));
        assertEquals(List.of(0.45, 0.45, 0.45, 0.45), confidences(doubted, passing));
    }

    private static TrackGraph doubt(TrackGraph graph) {
        try (Workers workers = new Workers(1)) {
            return Crowding.doubt(graph, workers);
        }
    }
}
