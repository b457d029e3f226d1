package fiji.plugin.likeness.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.simulate.Actor;
import fiji.plugin.likeness.simulate.PixelType;
import fiji.plugin.likeness.simulate.Script;
import fiji.plugin.likeness.simulate.Simulation;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.track.Result;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.process.FloatProcessor;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every linking tracker must get right at its defaults. A tracker's test extends this class, and turns those of
 * the protected cases that the tracker promises into tests:
 *
 * <pre>{@code
 * class AutoCasesTest extends TrackerCases {
 *     protected String tracker() { return "auto"; }
 *     @Test void longAbsence() { anObjectHiddenFor40FramesKeepsItsIdentity(); }
 * }
 * }</pre>
 */
public abstract class TrackerCases {
    /** The tracker's key. */
    protected abstract String tracker();

    private Likeness likeness() {
        return Likeness.tracker(tracker()).threads(1);
    }

    private Outcome run(Simulation scene) {
        return Outcome.of(likeness(), scene);
    }

    @ParameterizedTest(name = "bounce: {0}")
    @ValueSource(booleans = {false, true})
    protected void texturedObjectsThatMeetKeepTheirIdentities(boolean bounce) {
        run(LookScenes.meeting(bounce)).assertIdentitiesKept();
    }

    @ParameterizedTest(name = "bounce: {0}")
    @ValueSource(booleans = {false, true})
    protected void nucleiThatShareADetectionComeOutAgain(boolean bounce) {
        Simulation scene = LookScenes.sharedDetection(bounce);
        assertEquals(2 * 21 - 3, scene.detections().all().size(), "merged for three frames");
        run(scene).assertIdentitiesKept();
    }

    @Test
    protected void theEllipseIsLinkedAndNotTheNearerDisc() {
        run(LookScenes.discAndEllipse()).assertIdentitiesKept();
    }

    /** For trackers that remember objects. */
    protected void anObjectHiddenFor40FramesKeepsItsIdentity() {
        run(LookScenes.longAbsence()).assertIdentitiesKept();
    }

    /** For trackers that remember objects. */
    protected void anObjectThatReturnsBesideAStrangerKeepsItsIdentity() {
        run(LookScenes.returnBesideStranger()).assertIdentitiesKept();
    }

    @Test
    protected void distantObjectsThatExchangeLooksAreNotSwapped() {
        run(LookScenes.exchangedLooks()).assertIdentitiesKept();
    }

    @Test
    protected void identicalObjectsAreLinkedNoWorseThanByMotionAlone() {
        Simulation scene = LookScenes.identicalCrowd();
        int yardstick = new Outcome(scene, MotionOnly.link(scene.detections(), 10)).linkErrors();
        int errors = run(scene).linkErrors();
        assertTrue(errors <= yardstick, errors + " link errors, against " + yardstick + " by motion alone");
    }

    @Test
    protected void aDeathIsNotLinkedToADistantBirth() {
        run(MotionScenes.deathAndBirth()).assertIdentitiesKept();
    }

    @Test
    protected void smallFastSpotsGiveUnbrokenTracks() {
        run(MotionScenes.smallAndFast()).assertIdentitiesKept();
    }

    @Test
    protected void aCommonFlowGivesUnbrokenTracks() {
        run(MotionScenes.commonFlow()).assertIdentitiesKept();
    }

    @Test
    protected void aStepOfThreeTimesTheUsualBreaksNoTrack() {
        run(MotionScenes.longStep()).assertIdentitiesKept();
    }

    @Test
    protected void aJumpOfTheWholeFieldBreaksNoTrack() {
        run(MotionScenes.fieldJump()).assertIdentitiesKept();
    }

    @ParameterizedTest(name = "alone: {0}")
    @ValueSource(booleans = {false, true})
    protected void aSpotSeenInEvenFramesIsOneTrack(boolean alone) {
        run(MotionScenes.blinking(alone)).assertIdentitiesKept();
    }

    @Test
    protected void emptyFramesAreBridgedAndCountAsFrames() {
        Simulation scene = MotionScenes.lanes(16, 0, 7, 8, 9);
        run(scene).assertIdentitiesKept();
        Outcome.of(likeness().set("max-gap", 3), scene).assertIdentitiesKept();
        assertEquals(
                List.of("A1-6", "A10-15", "B1-6", "B10-15", "C1-6", "C10-15"),
                Outcome.of(likeness().set("max-gap", 2), scene).tracks());
    }

    @ParameterizedTest(name = "{0} frames")
    @ValueSource(ints = {1, 2, 3})
    protected void veryShortMoviesAreLinked(int frames) {
        run(MotionScenes.lanes(frames)).assertIdentitiesKept();
        run(MotionScenes.lanes(frames, 0)).assertIdentitiesKept();
    }

    @Test
    protected void oneDivisionAmongSpecksIsExactlyOneBranch() {
        Simulation scene = InputScenes.divisionAmongSpecks();
        Outcome outcome = Outcome.of(likeness().set("divisions", true), scene);
        List<Actor> cells = scene.actors();
        assertEquals(
                Set.of(
                        scene.detectionsOf(cells.get(1)).get(0),
                        scene.detectionsOf(cells.get(2)).get(0)),
                outcome.graph().outgoing(scene.detectionsOf(cells.get(0)).get(7)).stream()
                        .map(Link::target)
                        .collect(Collectors.toSet()),
                "the daughters");
        assertEquals(1, outcome.graph().divisions());
        assertEquals(
                List.of("A0-7", "B8-15", "C8-15", "D0-15"), outcome.tracks().subList(0, 4));
    }

    @Test
    protected void nothingDividesWithDivisionsOff() {
        assertEquals(0, run(InputScenes.divisionAmongSpecks()).graph().divisions());
    }

    @Test
    protected void noLinkExceedsTheLargestDistanceOrTheLongestGap() {
        Likeness limited = likeness().set("max-distance", 4.5).set("max-gap", 2);
        assertEquals(
                List.of("A0-19", "B0-7", "B11-19", "C0-9", "C10-19"),
                Outcome.of(limited, MotionScenes.beyondLimits().build()).tracks());

        Simulation boxes = MotionScenes.beyondLimits()
                .crowd(4, 6, 7)
                .scoredBoxes(1, 0.2, 1)
                .build();
        List<Link> links =
                Outcome.of(limited.set("fill-gaps", false), boxes).graph().links();
        assertFalse(links.isEmpty());
        for (Link link : links) {
            double microns =
                    0.5 * link.source().position().distance(link.target().position());
            assertTrue(microns <= 4.5 && link.gap() <= 2, link::toString);
        }
    }

    @ParameterizedTest(name = "divisions: {0}")
    @ValueSource(booleans = {false, true})
    protected void correctedLabelsComeOutUnchanged(boolean divisions) {
        Simulation scene = InputScenes.correctedLabels();
        TrackGraph graph =
                Outcome.of(likeness().set("divisions", divisions), scene).graph();
        assertEquals(scene.detections().all(), graph.detections().all());
    }

    @Test
    protected void pixelTypeAndPixelSizeDoNotChangeTheLinks() {
        List<String> links = run(InputScenes.crowd().build()).links();
        assertFalse(links.isEmpty());
        assertEquals(
                links, run(InputScenes.crowd().pixels(PixelType.SHORT).build()).links(), "16-bit");
        assertEquals(
                links, run(InputScenes.crowd().pixels(PixelType.FLOAT).build()).links(), "float");
        Calibration fine = new Calibration(0.2646, 0.2646, 1, "mm", 0.04, "s");
        assertEquals(links, run(InputScenes.crowd().calibration(fine).build()).links(), "calibrated");
    }

    @Test
    protected void thickSlicesGiveTheSameLinksOrAClearRefusal() {
        if (Likeness.trackers().stream().anyMatch(t -> t.key().equals(tracker()) && t.handles3d())) {
            run(InputScenes.stack(1)).assertIdentitiesKept();
            run(InputScenes.stack(4)).assertIdentitiesKept();
        } else {
            String message = assertThrows(BadInputException.class, () -> run(InputScenes.stack(4)))
                    .getMessage();
            assertTrue(message.contains(tracker()) && message.contains("2D"), message);
        }
    }

    @Test
    protected void timeSavedAsSlicesIsReadAsTime(@TempDir Path folder) {
        Simulation scene = MotionScenes.lanes(6);
        ImageStack stack = new ImageStack();
        for (int frame = 0; frame < 6; frame++) {
            Raster grey = scene.movie().frame(frame).grey();
            stack.addSlice(new FloatProcessor(grey.width(), grey.height(), grey.values()));
        }
        ImagePlus slices = new ImagePlus("slices", stack);
        slices.getCalibration().frameInterval = 2.5;
        Path file = folder.resolve("slices.tif");
        assertTrue(new FileSaver(slices).saveAsTiff(file.toString()));
        List<String> notes = new ArrayList<>();
        Progress listener = new Progress() {
            @Override
            public void note(String message) {
                notes.add(message);
            }
        };
        try (Movie movie = Movies.open(file)) {
            new Outcome(
                            scene,
                            likeness()
                                    .progress(listener)
                                    .track(movie, scene.detections())
                                    .graph())
                    .assertIdentitiesKept();
            assertEquals(2.5, movie.calibration().frameInterval());
            assertTrue(notes.stream().anyMatch(note -> note.contains("slices")), notes::toString);
        }
    }

    @Test
    protected void tiesOrderAndThreadsDoNotChangeTheOutput() {
        for (Script script : List.of(InputScenes.ties(), InputScenes.crowd().scoredBoxes(1, 0.1, 1))) {
            List<List<Object>> expected = run(script.build()).everything();
            for (int threads : new int[] {1, 8}) {
                Simulation scene = script.build();
                List<Detection> shuffled = new ArrayList<>(scene.detections().all());
                Collections.shuffle(shuffled, new Random(threads));
                Result result = likeness().threads(threads).track(scene.movie(), new Detections(shuffled));
                assertEquals(expected, new Outcome(scene, result.graph()).everything(), threads + " threads");
            }
        }
    }

    /** For trackers whose link confidence weighs the rivals. */
    protected void linksAtAnAmbiguousCrossingHaveTheLowerConfidence() {
        Simulation scene = LookScenes.ambiguousCrossing();
        TrackGraph graph = run(scene).graph();
        double isolated =
                lowestConfidence(graph, scene.detectionsOf(scene.actors().get(2)));
        for (Actor crossing : scene.actors().subList(0, 2)) {
            double confidence =
                    lowestConfidence(graph, scene.detectionsOf(crossing).subList(9, 12));
            assertTrue(confidence < isolated, confidence + " at the crossing, " + isolated + " in isolation");
        }
    }

    private static double lowestConfidence(TrackGraph graph, List<Detection> targets) {
        return targets.stream()
                .flatMap(d -> graph.incoming(d).stream())
                .mapToDouble(Link::confidence)
                .min()
                .orElseThrow();
    }

    @Test
    protected void aThousandRunsLeaveNothingBehind() throws InterruptedException {
        Likeness likeness = likeness().threads(2);
        // What is set up once for the whole JVM is no leak.
        Outcome.of(likeness, InputScenes.tiny().build());
        Leaks leaks = new Leaks();
        IntStream.range(0, 1000).forEach(run -> {
            Simulation scene = InputScenes.tiny().build();
            Movie movie = scene.movie();
            Result result = likeness.track(movie, scene.detections());
            leaks.watch(
                    movie,
                    movie.layout(),
                    result.graph(),
                    scene.detections().all().get(0));
        });
        assertEquals(List.of(), leaks.survivors());
        Reference.reachabilityFence(likeness);
    }

    @ParameterizedTest(name = "after {0} steps")
    @ValueSource(ints = {0, 5})
    protected void cancellingEndsTheRun(int steps) {
        AtomicInteger updates = new AtomicInteger();
        Progress impatient = new Progress() {
            @Override
            public void update(String stage, int done, int total) {
                updates.incrementAndGet();
            }

            @Override
            public boolean isCancelled() {
                return updates.get() >= steps;
            }
        };
        Likeness likeness = likeness().threads(2).progress(impatient);
        assertThrows(CancellationException.class, () -> Outcome.of(likeness, MotionScenes.lanes(16)));
    }
}
