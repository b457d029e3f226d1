package fiji.plugin.likeness.track;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Track;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.simulate.Look;
import fiji.plugin.likeness.simulate.Route;
import fiji.plugin.likeness.simulate.Script;
import fiji.plugin.likeness.simulate.Simulation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every tracker's graph, on seeded scenes of every kind of detection, with awkward ones thrown in. */
class GraphPropertyTest {
    private static final int SCENES = Integer.getInteger("scenes", 8);

    static Stream<String> trackers() {
        return Likeness.trackers().stream().map(Tracker::key);
    }

    @ParameterizedTest
    @MethodSource("trackers")
    void timeMovesForwardFromOneParentAndNoDetectionIsUsedTwice(String key) {
        Tracker tracker = Likeness.trackers().stream()
                .filter(t -> t.key().equals(key))
                .findFirst()
                .orElseThrow();
        for (int seed = 0; seed < SCENES; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Simulation scene = scene(seed, random, tracker.handles3d() && seed % 4 == 3);
            Detections given = awkward(scene, random, tracker.linksDetections());
            boolean divisions = tracker.linksDetections() && random.nextBoolean();
            int gap = random.nextInt(4);
            Likeness likeness = Likeness.tracker(key).threads(1);
            if (tracker.linksDetections()) {
                likeness =
                        likeness.set("divisions", divisions).set("max-gap", gap).set("smooth", false);
            }
            TrackGraph graph = likeness.track(scene.movie(), given).graph();
            String where = key + ", seed " + seed;
            assertSound(graph, divisions, where);
            if (tracker.linksDetections()) {
                assertTrue(graph.links().stream().allMatch(link -> link.gap() <= gap), where);
                assertUsedOnce(given, graph, where);
            }
            assertTrue(graph.detections().frameCount() <= scene.movie().layout().frames(), where);
        }
    }

    private static Simulation scene(int seed, SplittableRandom random, boolean solid) {
        Script script = Simulation.of(72, 64, 1 + random.nextInt(10))
                .seed(seed)
                .slices(solid ? 12 : 1)
                .crowd(random.nextInt(6), 2 + random.nextInt(5), 6 * random.nextDouble())
                .dividing(Look.disc(6), Route.still(36, 32), 3);
        return switch (seed % 3) {
            case 0 -> script.merging().build();
            case 1 -> script.scoredBoxes(1, 0.2, 0.5).build();
            default -> script.balls().build();
        };
    }

    /** With an empty frame, a twin, and one that has nearly left the image. */
    private static Detections awkward(Simulation scene, SplittableRandom random, boolean allFrames) {
        int empty = random.nextInt(10);
        List<Detection> all = new ArrayList<>(
                allFrames ? scene.detections().all() : scene.detections().in(0));
        all.removeIf(detection -> allFrames && detection.frame() == empty);
        if (!all.isEmpty()) {
            Detection model = all.get(random.nextInt(all.size()));
            all.add(model.withRegion(model.region()));
            all.add(model.withRegion(model.region()
                    .moved(new Point(1.5 - model.box().left() - model.box().width(), 0))));
        }
        return new Detections(all);
    }

    private static void assertSound(TrackGraph graph, boolean divisions, String where) {
        List<Detection> all = graph.detections().all();
        assertEquals(
                graph.links().size(),
                graph.links().stream().map(Link::target).distinct().count(),
                where);
        for (Link link : graph.links()) {
            assertTrue(link.source().frame() < link.target().frame(), where);
            assertTrue(link.confidence() >= 0 && link.confidence() <= 1, where + ": " + link);
            assertTrue(graph.outgoing(link.source()).size() <= (divisions ? 2 : 1), where);
        }
        List<Detection> inTracks = graph.tracks().stream()
                .flatMap(track -> track.detections().stream())
                .toList();
        assertEquals(all.size(), inTracks.size(), where);
        assertEquals(new HashSet<>(all), new HashSet<>(inTracks), where);
        for (Track track : graph.tracks()) {
            assertTrue(
                    track.parent() == 0
                            || graph.tracks().get(track.parent() - 1).last().frame()
                                    < track.first().frame(),
                    where);
        }
    }

    /** Whatever is not flagged as added is one of the given detections, and no copy of one. */
    private static void assertUsedOnce(Detections given, TrackGraph graph, String where) {
        List<Detection> unused = new ArrayList<>(given.all());
        for (Detection detection : graph.detections().all()) {
            assertTrue(detection.isAdded() || unused.remove(detection), where + ": " + detection);
        }
    }
}
