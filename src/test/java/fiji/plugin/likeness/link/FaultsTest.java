package fiji.plugin.likeness.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.accuracy.Floor;
import fiji.plugin.likeness.evaluate.LineageScores;
import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Alternative;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Event;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Masks;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Track;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.simulate.Actor;
import fiji.plugin.likeness.simulate.Look;
import fiji.plugin.likeness.simulate.MaskFaults;
import fiji.plugin.likeness.simulate.Route;
import fiji.plugin.likeness.simulate.Scenario;
import fiji.plugin.likeness.simulate.Script;
import fiji.plugin.likeness.simulate.Simulation;
import fiji.plugin.likeness.simulate.Trial;
import fiji.plugin.likeness.task.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What comes out of a faulty segmentation, as given and repaired. */
class FaultsTest {
    private static final Likeness AUTO = Likeness.tracker("auto");
    private static final int FAULTY_FRAME = 10;

    /** Three resting nuclei, of which the first two nearly touch. */
    private static Simulation nuclei(int slices) {
        return nuclei(slices, 20);
    }

    private static Simulation nuclei(int slices, int frames) {
        double z = slices > 1 ? slices / 2.0 : 0;
        Script script = Simulation.of(130, 44, frames).slices(slices);
        int seed = 0;
        for (double x : new double[] {20, 37, 90}) {
            Route wobble = Route.still(x, 22).wobbling(0.3, ++seed);
            script.add(Actor.of(
                    Look.disc(8).brightness(0.3 + 0.2 * seed),
                    frame -> wobble.at(frame).plus(new Point(0, 0, z))));
        }
        return script.build();
    }

    /** The detections, with those of the faulty frames replaced. */
    private static Detections spoilt(Simulation scene, int frames, UnaryOperator<List<Mask>> fault) {
        List<Detection> all = new ArrayList<>();
        for (int frame : scene.detections().frames()) {
            List<Mask> masks = scene.detections().in(frame).stream()
                    .map(d -> (Mask) d.region())
                    .toList();
            boolean faulty = frame >= FAULTY_FRAME && frame < FAULTY_FRAME + frames;
            (faulty ? fault.apply(masks) : masks).forEach(mask -> all.add(new Detection(frame, mask, 1)));
        }
        return new Detections(all);
    }

    private static List<Mask> cut(List<Mask> masks) {
        Mask whole = masks.get(2);
        Mask.Builder left = new Mask.Builder(whole.sliceSpacing());
        Mask.Builder right = new Mask.Builder(whole.sliceSpacing());
        whole.forEachRun((slice, y, start, end) -> {
            left.add(slice, y, start, Math.min(end, 88));
            right.add(slice, y, Math.max(start, 88), end);
        });
        return List.of(masks.get(0), masks.get(1), left.build(), right.build());
    }

    private static List<Mask> merge(List<Mask> masks) {
        return List.of(Masks.union(masks.subList(0, 2)), masks.get(2));
    }

    private static TrackGraph track(Simulation scene, Detections given, boolean repair) {
        return AUTO.set("divisions", true)
                .set("repair", repair)
                .track(scene.movie(), given)
                .graph();
    }

    private static List<Integer> lengths(TrackGraph graph) {
        return Trial.tracks(graph).stream()
                .map(track -> track.detections().size())
                .sorted()
                .toList();
    }

    @ParameterizedTest(name = "{0} slices, {1} frames")
    @CsvSource({"1, 1", "1, 3", "24, 2"})
    void fragmentsAreMarkedOrJoined(int slices, int frames) {
        Simulation scene = nuclei(slices);
        Detections given = spoilt(scene, frames, FaultsTest::cut);
        TrackGraph marked = track(scene, given, false);
        assertEquals(given.all(), marked.detections().all());
        assertEquals(List.of(20, 20, 20), lengths(marked));
        assertEquals(frames, Trial.events(marked, Event.Kind.FRAGMENT).size());

        TrackGraph repaired = track(scene, given, true);
        assertEquals(List.of(20, 20, 20), lengths(repaired));
        Detection joined = repaired.detections().in(FAULTY_FRAME).get(2);
        assertTrue(joined.isAdded());
        assertEquals(scene.detections().in(FAULTY_FRAME).get(2).region(), joined.region());
    }

    @ParameterizedTest(name = "{0} slices, {1} frames")
    @CsvSource({"1, 1", "1, 4", "24, 2"})
    void clumpsAreMarkedOrSplit(int slices, int frames) {
        Simulation scene = nuclei(slices);
        Detections given = spoilt(scene, frames, FaultsTest::merge);
        TrackGraph marked = track(scene, given, false);
        assertEquals(given.all(), marked.detections().all());
        assertEquals(List.of(20 - frames, 20, 20), lengths(marked));
        assertEquals(frames, Trial.events(marked, Event.Kind.CLUMP).size());

        TrackGraph repaired = track(scene, given, true);
        assertEquals(List.of(20, 20, 20), lengths(repaired));
        for (int i = 0; i < 2; i++) {
            Mask truth = (Mask) scene.detections().in(FAULTY_FRAME).get(i).region();
            assertEquals(
                    truth.pixels(),
                    truth.shared(
                            (Mask) repaired.detections().in(FAULTY_FRAME).get(i).region()),
                    0.03 * truth.pixels());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 30})
    void twoCellsThatPartAfterLongAreNoDivision(int frames) {
        Simulation scene = nuclei(1, 50);
        TrackGraph graph = track(scene, spoilt(scene, frames, FaultsTest::merge), false);
        assertEquals(0, graph.divisions());
        assertEquals(List.of(50 - frames, 50, 50), lengths(graph));
        assertEquals(frames, Trial.events(graph, Event.Kind.CLUMP).size());
    }

    @Test
    void threeDropletsMayFuseAtOnce() {
        List<Detection> drops = new ArrayList<>();
        for (int frame = 0; frame < 20; frame++) {
            drops.add(new Detection(frame, new Ball(new Point(100, 20 + 0.5 * frame), 6, false), 1));
            if (frame >= 10) {
                drops.add(new Detection(
                        frame, new Ball(new Point(40, 40 + 0.5 * (frame - 10)), 5 * Math.sqrt(3), false), 1));
            }
            for (int i = 0; i < 3 && frame < 10; i++) {
                Point heading = new Point(Math.cos(2.094 * i), Math.sin(2.094 * i));
                drops.add(new Detection(
                        frame, new Ball(new Point(40, 40).plus(heading.times(10.5 - 0.5 * frame)), 5, false), 1));
            }
        }
        TrackGraph graph = AUTO.set("fusions", true)
                .track(Movie.blank(new Layout(130, 80, 1, 1, 20), Calibration.NONE), new Detections(drops))
                .graph();
        assertEquals(List.of(10, 10, 20, 20), lengths(graph));
        assertEquals(2, Trial.events(graph, Event.Kind.FUSION).size());
    }

    @Test
    void aMissedCellIsBridgedOrDrawn() {
        Simulation scene = nuclei(1);
        Detections given = spoilt(scene, 2, masks -> masks.subList(0, 2));
        assertEquals(List.of(18, 20, 20), lengths(track(scene, given, false)));

        TrackGraph repaired = track(scene, given, true);
        assertEquals(List.of(20, 20, 20), lengths(repaired));
        assertEquals(2, Trial.events(repaired, Event.Kind.REPAIR).size());
    }

    @Test
    void aFalseObjectIsMarkedOrDropped() {
        Simulation scene = nuclei(1);
        Mask speck = new Ball(new Point(105, 22), 4, false).mask(0);
        Detections given = spoilt(
                scene,
                1,
                masks -> Stream.concat(masks.stream(), Stream.of(speck)).toList());
        TrackGraph marked = track(scene, given, false);
        assertEquals(
                List.of(speck),
                Trial.events(marked, Event.Kind.FALSE_OBJECT).stream()
                        .map(event -> event.subject().region())
                        .toList());
        assertEquals(60, track(scene, given, true).detections().all().size());
    }

    @Test
    void theTracksChooseAmongRivalOutlines() {
        Simulation scene = nuclei(1);
        Detections given = spoilt(scene, 1, FaultsTest::merge);
        List<Detection> apart = scene.detections().in(FAULTY_FRAME).subList(0, 2);
        Detection faint = new Detection(FAULTY_FRAME, new Ball(new Point(65, 10), 5, false).mask(0), 1);
        Detections offered = new Detections(
                given.all(),
                List.of(
                        new Alternative(given.in(FAULTY_FRAME).subList(0, 1), apart, -1),
                        new Alternative(List.of(), List.of(faint), -1)));
        TrackGraph graph = track(scene, offered, false);
        assertEquals(List.of(20, 20, 20), lengths(graph));
        assertEquals(apart, graph.detections().in(FAULTY_FRAME).subList(0, 2));
        assertEquals(60, graph.detections().all().size());
    }

    @Test
    void mixedFaultsLeaveTheCyclesWhole() {
        Trial clean = Scenario.CLEAN.trial(3);
        Trial trial = clean.with(MaskFaults.usual().spoil(clean.truth(), clean.movie(), 3));
        LineageScores scores = trial.match(trial.track("auto").graph()).scores();
        Floor.atLeast(0.9, scores.divisions().f1(), "auto, simulated faults, division F1");
        Floor.atMost(20, scores.linkErrors(), "auto, simulated faults, link errors");
    }

    @Test
    void noCycleIsShorterThanTheLimit() {
        Trial trial = Scenario.BUDDING.trial(1);
        TrackGraph graph = trial.tracker("auto")
                .set("min-cycle", 22)
                .track(trial.movie(), trial.detections())
                .graph();
        List<Track> whole = graph.tracks().stream()
                .filter(track ->
                        track.parent() != 0 && graph.outgoing(track.last()).size() > 1)
                .toList();
        assertFalse(whole.isEmpty());
        whole.forEach(track -> assertTrue(track.last().frame()
                        - graph.tracks().get(track.parent() - 1).last().frame()
                >= 22));
    }

    @Test
    void aThreeWayTieIsNotTrusted() {
        List<Detection> spots = new ArrayList<>();
        for (int frame = 0; frame < 12; frame++) {
            for (int i = 0; i < 3; i++) {
                // The three meet in one place, and rest there.
                double radius = 4 * Math.max(0, Math.abs(frame - 5.5) - 1.5);
                Point place = new Point(50 + radius * Math.cos(2.1 * i), 50 + radius * Math.sin(2.1 * i));
                spots.add(new Detection(frame, new Ball(place, 2, false), 1));
            }
        }
        TrackGraph graph = AUTO.track(
                        Movie.blank(new Layout(100, 100, 1, 1, 12), Calibration.NONE), new Detections(spots))
                .graph();
        for (Detection spot : graph.detections().in(6)) {
            assertEquals(0.4, graph.incoming(spot).orElseThrow().confidence(), 0.3);
        }
    }

    @Test
    void anotherCountThanStatedGetsANote() {
        Simulation scene = nuclei(1);
        for (int count : new int[] {2, 4}) {
            List<String> notes = new ArrayList<>();
            Progress log = new Progress() {
                @Override
                public void note(String message) {
                    notes.add(message);
                }
            };
            AUTO.set("count", count).progress(log).track(scene.movie(), scene.detections());
            assertTrue(
                    notes.stream().anyMatch(note -> note.startsWith("count is " + count + ", but there are 3 tracks")),
                    notes::toString);
        }
    }
}
