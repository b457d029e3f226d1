package fiji.plugin.likeness.proofread;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Correction.Action;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Doubt;
import fiji.plugin.likeness.model.Event;
import fiji.plugin.likeness.model.Locator;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.simulate.MaskFaults;
import fiji.plugin.likeness.simulate.Scenario;
import fiji.plugin.likeness.simulate.Trial;
import fiji.plugin.likeness.task.BadInputException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProofreaderTest {
    private final Lanes lanes = new Lanes();
    private final Likeness auto =
            Likeness.tracker("auto").set("divisions", true).threads(1);

    /** With the engine, or on finished tracks. */
    private Proofreader open(boolean solving) {
        return solving
                ? auto.proofread(lanes.movie, lanes.detections())
                : new Proofreader(
                        new GraphEditor(
                                auto.track(lanes.movie, lanes.detections()).graph(), lanes.movie),
                        List.of());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDecisionIsObeyedUndoneAndRedone(boolean solving) {
        try (Proofreader session = open(solving)) {
            var before = Lanes.links(session.now().graph());
            session.decide(
                    Choices.future(lanes.at(0, 5), List.of(lanes.at(1, 6))).corrections());
            assertEquals(
                    List.of(lanes.at(1, 6)),
                    Lanes.after(lanes.at(0, 5), session.now().graph()));
            assertEquals(
                    1,
                    session.now().graph().incoming(lanes.at(1, 6)).orElseThrow().confidence());
            session.undo();
            assertEquals(before, Lanes.links(session.now().graph()));
            assertFalse(session.canUndo());
            session.redo();
            assertEquals(
                    List.of(lanes.at(1, 6)),
                    Lanes.after(lanes.at(0, 5), session.now().graph()));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aChangeOfMindReplacesTheEarlierDecision(boolean solving) {
        try (Proofreader session = open(solving)) {
            session.decide(List.of(Correction.of(Action.LINK, lanes.at(0, 5), lanes.at(0, 6))));
            List<Correction> death = List.of(Correction.of(Action.DEATH, lanes.at(0, 5)));
            session.decide(death);
            assertEquals(death, session.now().proofs().corrections());
            assertEquals(List.of(), Lanes.after(lanes.at(0, 5), session.now().graph()));
            assertEquals(
                    lanes.at(0, 5),
                    Trial.events(session.concluded(), Event.Kind.DEATH).get(0).subject());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStartInMidFieldIsADoubtUntilItIsConfirmed(boolean solving) {
        try (Proofreader session = open(solving)) {
            session.decide(List.of(Correction.of(Action.END, lanes.at(3, 5))));
            for (int i = 0; i < 10 && !session.now().proofs().doubts().isEmpty(); i++) {
                Doubt doubt = session.now().proofs().doubts().get(0);
                session.decide(doubt.choices().get(0).corrections());
            }
            assertTrue(session.now().proofs().corrections().size() > 1);
            assertEquals(List.of(), session.now().proofs().doubts());
        }
    }

    @Test
    void outlinesAreJoinedAndSplitAsTheUserSays() {
        try (Proofreader session = open(true)) {
            session.decide(List.of(Correction.of(Action.JOIN, lanes.at(0, 4), lanes.at(1, 4))));
            assertEquals(3, session.now().graph().detections().in(4).size());
            Point centre = lanes.at(3, 8).position();
            Place left = new Place(8, centre.minus(new Point(3, 0)));
            session.decide(List.of(Correction.of(Action.SPLIT, left, new Place(8, centre.plus(new Point(3, 0))))));
            TrackGraph split = session.now().graph();
            assertEquals(4, split.detections().in(8).size());
            Detection half = session.now().objectAt(left).orElseThrow();
            Detection earlier = session.now().objectAt(new Place(7, centre)).orElseThrow();
            session.decide(Choices.future(earlier, List.of(half)).corrections());
            assertEquals(List.of(half), Lanes.after(earlier, session.now().graph()));

            TrackGraph replayed = auto.corrections(session.now().proofs().corrections())
                    .track(lanes.movie, lanes.detections())
                    .graph();
            assertEquals(Lanes.links(session.now().graph()), Lanes.links(replayed));

            IntStream.range(0, 3).forEach(i -> session.undo());
            assertEquals(
                    lanes.detections().all(), session.now().graph().detections().all());
        }
    }

    @Test
    void whatCannotBeDoneChangesNothing() {
        try (Proofreader session = auto.set("max-distance", 10).proofread(lanes.movie, lanes.detections())) {
            List<Correction> far = List.of(Correction.of(Action.LINK, lanes.at(0, 5), lanes.at(3, 6)));
            assertTrue(assertThrows(BadInputException.class, () -> session.decide(far))
                    .getMessage()
                    .contains("max-distance"));
            assertEquals(List.of(), session.now().proofs().corrections());
            assertFalse(session.canUndo());
        }
    }

    @Test
    void correctionsOutliveANewDetection() {
        List<Correction> link =
                Choices.future(lanes.at(0, 5), List.of(lanes.at(1, 6))).corrections();
        Detections spots = new Detections(lanes.detections().all().stream()
                .map(object ->
                        new Detection(object.frame(), new Ball(object.position().plus(new Point(1, -1)), 4, false), 1))
                .toList());
        TrackGraph graph = auto.corrections(link).track(lanes.movie, spots).graph();
        Detection source = Locator.at(link.get(0).at().point(), spots.in(5), 0).orElseThrow();
        assertEquals(
                Locator.at(link.get(0).to().point(), spots.in(6), 0).stream().toList(), Lanes.after(source, graph));
    }

    @Test
    void aReviewerWhoKnowsTheTruthMendsTheTracks() {
        Trial scene = Scenario.OVERSEGMENTED.trial(1);
        Trial trial = scene.with(MaskFaults.usual().times(6).spoil(scene.truth(), scene.movie(), 1));
        SimulatedReviewer reviewer =
                new SimulatedReviewer(trial.truth(), trial.movie().bounds());
        try (Proofreader session = trial.tracker("auto").proofread(trial.movie(), trial.detections())) {
            int errors = trial.match(session.now().graph()).scores().linkErrors();

            IntStream.range(0, 30).forEach(i -> reviewer.decide(session));
            int left = trial.match(session.now().graph()).scores().linkErrors();
            assertTrue(left < errors, left + " of " + errors);
        }
    }
}
