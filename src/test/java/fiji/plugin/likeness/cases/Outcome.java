package fiji.plugin.likeness.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Track;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.simulate.Actor;
import fiji.plugin.likeness.simulate.Simulation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A tracker's result on a scene. In messages, the scene's objects are A, B, C and so on, with their frames. */
record Outcome(Simulation scene, TrackGraph graph) {
    static Outcome of(Likeness tracker, Simulation scene) {
        return new Outcome(
                scene, tracker.track(scene.movie(), scene.detections()).graph());
    }

    /** Each object is one track, and no track holds two objects. A merged detection may go to either. */
    void assertIdentitiesKept() {
        List<String> expected = describe(scene.actors().stream().map(scene::detectionsOf));
        assertEquals(expected, tracks());
    }

    /** Such as "A0-9 B10-19" for a track that changes from the first object to the second. */
    List<String> tracks() {
        return describe(graph.tracks().stream().map(Track::detections));
    }

    /** Links that join two objects, plus true links that are missing. */
    int linkErrors() {
        Set<List<Detection>> wanted = new HashSet<>();
        for (Actor actor : scene.actors()) {
            List<Detection> path = scene.detectionsOf(actor);
            IntStream.range(1, path.size()).forEach(i -> wanted.add(List.of(path.get(i - 1), path.get(i))));
        }
        long right = graph.links().stream()
                .filter(link -> wanted.contains(List.of(link.source(), link.target())))
                .count();
        return (int) (wanted.size() + graph.links().size() - 2 * right);
    }

    /** The links by the positions of their ends, to compare runs on different instances. */
    List<String> links() {
        return graph.links().stream()
                .map(link -> link.source() + " to " + link.target())
                .toList();
    }

    /** Every value of the result. */
    List<List<Object>> everything() {
        return graph.tracks().stream()
                .flatMap(track -> track.detections().stream()
                        .map(d -> List.<Object>of(
                                track.id(),
                                track.parent(),
                                d.frame(),
                                d.region(),
                                graph.trackletConfidence(d),
                                graph.incoming(d).map(Link::confidence),
                                graph.incoming(d).map(Link::method))))
                .toList();
    }

    private List<String> describe(Stream<List<Detection>> paths) {
        return paths.map(path ->
                        path.stream().filter(d -> scene.shownBy(d).size() == 1).toList())
                .filter(path -> !path.isEmpty())
                .map(this::describe)
                .sorted()
                .toList();
    }

    private String describe(List<Detection> path) {
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= path.size(); i++) {
            Actor actor = scene.shownBy(path.get(start)).get(0);
            List<Detection> own = scene.detectionsOf(actor);
            if (i == path.size() || own.indexOf(path.get(i)) != own.indexOf(path.get(i - 1)) + 1) {
                char name = (char) ('A' + scene.actors().indexOf(actor));
                runs.add("" + name + path.get(start).frame() + "-"
                        + path.get(i - 1).frame());
                start = i;
            }
        }
        return String.join(" ", runs);
    }
}
