package fiji.plugin.likeness.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.accuracy.Floor;
import fiji.plugin.likeness.evaluate.LineageMatch;
import fiji.plugin.likeness.evaluate.LineageScores;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Event;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.simulate.Scenario;
import fiji.plugin.likeness.simulate.Trial;
import fiji.plugin.likeness.task.Progress;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The right result of each {@link Scenario}. It must hold at any seed: {@code -Dlikeness.seeds=20} tries more. */
class ScenesTest {
    /** Runs a test once for each seed. */
    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    @Retention(RetentionPolicy.RUNTIME)
    private @interface Seeded {}

    private record Outcome(Trial trial, TrackGraph graph, List<String> notes) {
        static Outcome of(Scenario scenario, long seed) {
            Trial trial = scenario.trial(seed);
            List<String> notes = new ArrayList<>();
            Progress log = new Progress() {
                @Override
                public void note(String message) {
                    notes.add(message);
                }
            };
            return new Outcome(
                    trial,
                    trial.tracker("auto")
                            .progress(log)
                            .track(trial.movie(), trial.detections())
                            .graph(),
                    notes);
        }

        LineageScores scores() {
            return trial.match(graph).scores();
        }

        int tracks() {
            return Trial.tracks(graph).size();
        }

        void assertFlawless() {
            LineageScores scores = scores();
            assertEquals(0, scores.linkErrors(), "link errors");
            assertEquals(0, scores.divisions().wrong(), "false divisions");
            assertEquals(1, scores.wholeTracks(), "whole tracks");
            assertEquals(trial.truth().tracks().size(), tracks(), "tracks");
        }

        void assertRightCycles() {
            Floor.atLeast(0.95, scores().divisions().f1(), "division F1");
            double cycle = Trial.medianCycle(trial.truth());
            assertEquals(cycle, Trial.medianCycle(graph), 0.05 * cycle, "the median cycle");
        }
    }

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("likeness.seeds", 2));
    }

    @Seeded
    void clean(long seed) {
        Outcome.of(Scenario.CLEAN, seed).assertFlawless();
    }

    @Seeded
    void tinyClump(long seed) {
        Outcome.of(Scenario.TINY_CLUMP, seed).assertFlawless();
    }

    @Seeded
    void tinyCut(long seed) {
        Outcome.of(Scenario.TINY_CUT, seed).assertFlawless();
    }

    @Seeded
    void oversegmented(long seed) {
        Outcome.of(Scenario.OVERSEGMENTED, seed).assertRightCycles();
    }

    @Seeded
    void undersegmented(long seed) {
        Outcome.of(Scenario.UNDERSEGMENTED, seed).assertRightCycles();
    }

    @Seeded
    void nestHole(long seed) {
        assertEquals(25, Outcome.of(Scenario.NEST_HOLE, seed).tracks(), 2.0);
    }

    @Seeded
    void crowd(long seed) {
        List<String> notes = Outcome.of(Scenario.CROWD, seed).notes();
        assertTrue(notes.stream().anyMatch(note -> note.contains("links are wrong")), notes::toString);
    }

    /** It must end, with every cell. One seed will do, since it is by far the largest scene. */
    @Test
    void colony() {
        Outcome outcome = Outcome.of(Scenario.COLONY, 1);
        assertEquals(
                outcome.trial().detections().all(), outcome.graph().detections().all());
        Floor.atLeast(0.5 * outcome.trial().truth().divisions(), outcome.graph().divisions(), "colony, divisions");
    }

    @Seeded
    void dying(long seed) {
        TrackGraph graph = Outcome.of(Scenario.DYING, seed).graph();
        Floor.atMost(1, graph.divisions(), "dying, false divisions");
        Floor.atLeast(8, Trial.events(graph, Event.Kind.DEATH).size(), "dying, deaths");
    }

    @Seeded
    void budding(long seed) {
        Floor.atLeast(
                0.85, Outcome.of(Scenario.BUDDING, seed).scores().divisions().f1(), "budding, division F1");
    }

    @Seeded
    void fusing(long seed) {
        Outcome outcome = Outcome.of(Scenario.FUSING, seed);
        List<Event> expected = Trial.events(outcome.trial().truth(), Event.Kind.FUSION);
        List<Event> found = Trial.events(outcome.graph(), Event.Kind.FUSION);
        // Of two like drops either may be said to go on, so a fusion is known by the drop that it makes.
        long right = expected.stream()
                .map(event -> event.others().get(0))
                .filter(drop -> found.stream()
                        .map(event -> event.others().get(0))
                        .anyMatch(made ->
                                made.frame() == drop.frame() && made.region().equals(drop.region())))
                .count();
        Floor.atLeast(0.9, (double) right / expected.size(), "fusing, share of fusions found");
        Floor.atMost(3, (double) found.size() - right, "fusing, false fusions");
    }

    @Seeded
    void tinyFast(long seed) {
        Outcome.of(Scenario.TINY_FAST, seed).assertFlawless();
    }

    @Seeded
    void stuckAndFast(long seed) {
        Floor.atMost(80, Outcome.of(Scenario.STUCK_AND_FAST, seed).tracks(), "stuck and fast, tracks");
    }

    @Seeded
    void ring(long seed) {
        Outcome.of(Scenario.RING, seed).assertFlawless();
    }

    @Seeded
    void unevenTime(long seed) {
        Floor.atMost(20, Outcome.of(Scenario.UNEVEN_TIME, seed).scores().linkErrors(), "uneven time, link errors");
    }

    /** Only two beads that all but coincide may be mistaken for each other: nothing then tells them apart. */
    @Seeded
    void stampedTime(long seed) {
        Outcome outcome = Outcome.of(Scenario.STAMPED_TIME, seed);
        Detections beads = outcome.trial().detections();
        Predicate<Detection> meets = bead -> beads.in(bead.frame()).stream()
                .anyMatch(other -> !other.equals(bead) && other.position().distance(bead.position()) < 1.5);
        LineageMatch match = outcome.trial().match(outcome.graph());
        assertEquals(
                List.of(),
                outcome.graph().links().stream()
                        .filter(link -> match.verdict(link) == LineageMatch.Verdict.WRONG
                                && !meets.test(link.source())
                                && !meets.test(link.target()))
                        .toList());
        assertEquals(outcome.trial().truth().tracks().size(), outcome.tracks());
        Floor.atMost(20, outcome.scores().linkErrors(), "stamped time, link errors");
    }

    @Seeded
    void shelter(long seed) {
        Outcome.of(Scenario.SHELTER, seed).assertFlawless();
    }
}
