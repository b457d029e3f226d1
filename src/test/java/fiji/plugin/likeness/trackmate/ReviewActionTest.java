package fiji.plugin.likeness.trackmate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.imagej.review.Reviewed;
import fiji.plugin.likeness.imagej.session.Decisions;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.ui.Screens;
import fiji.plugin.likeness.ui.review.ReviewWindow;
import fiji.plugin.trackmate.Logger;
import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.SelectionModel;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.visualization.ViewUtils;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewActionTest {
    private final TrackMate session = Sessions.twoDiscs(new AutoTrackerFactory());

    @AfterEach
    void closeWindows() {
        Screens.closeWindows();
    }

    private static Spot spot(TrackMate session, int frame, boolean upper) {
        return session.getModel().getSpots().getClosestSpot(new Spot(0, upper ? 0 : 100, 0, 1, 1), frame, true);
    }

    private static boolean isLinked(TrackMate session, int frame, boolean fromUpper, boolean toUpper) {
        return session.getModel()
                .getTrackModel()
                .containsEdge(spot(session, frame, fromUpper), spot(session, frame + 1, toUpper));
    }

    private static void edit(TrackMate session, Consumer<Model> change) {
        session.getModel().beginUpdate();
        change.accept(session.getModel());
        session.getModel().endUpdate();
    }

    @Test
    void trackMatesOwnEditsSurviveSavingAndTrackingAgain(@TempDir Path folder) throws IOException {
        Sessions.track(session);
        EditRecorder.attachTo(session.getModel(), session.getSettings().imp);
        edit(session, model -> model.removeEdge(spot(session, 1, true), spot(session, 2, true)));
        edit(session, model -> model.removeEdge(spot(session, 1, false), spot(session, 2, false)));
        edit(session, model -> model.addEdge(spot(session, 1, true), spot(session, 2, false), -1));
        Sessions.save(session, folder.resolve("session.xml"));

        TrackMate loaded =
                Sessions.load(folder.resolve("session.xml"), Sessions.twoDiscs().getSettings().imp);
        Sessions.track(loaded);
        assertTrue(isLinked(loaded, 1, true, false));
        assertFalse(isLinked(loaded, 1, false, false));

        Reviewed tracks = SaveAction.tracks(loaded);
        tracks.write(
                tracks.graph(), SaveAction.proofs(loaded, tracks), folder.resolve("out"), Set.of(), Progress.SILENT);
        assertEquals(
                4, Files.readAllLines(folder.resolve("out/corrections.csv")).size());
    }

    @Test
    void theWindowAndTheModelFollowEachOther() {
        TestData.assumeDisplay();
        Sessions.track(session);
        ReviewAction action = new ReviewAction();
        action.setLogger(Logger.DEFAULT_LOGGER);
        action.execute(session, new SelectionModel(session.getModel()), null, null);
        ReviewWindow window = Screens.window(ReviewWindow.class);
        Screens.run(() -> window.click(new Place(1, new Point(18, 45))));
        Screens.press(window, "End track (E)");
        Screens.awaitThat("the end", () -> !isLinked(session, 1, false, false));
        Screens.press(window, "Undo (Z)");
        Screens.awaitThat("the link", () -> isLinked(session, 1, false, false));

        Screens.run(() -> edit(session, model -> model.removeSpot(spot(session, 6, false))));
        Screens.awaitThat(
                "the gap to close",
                () -> session.getModel()
                        .getTrackModel()
                        .containsEdge(spot(session, 5, false), spot(session, 7, false)));
        Screens.press(window, "Undo (Z)");
        Screens.awaitThat("the spot", () -> session.getModel().getSpots().getNSpots(6, true) == 2);
    }

    @Test
    void aSplitIsMadeOnceAgainAfterLoadingAndTracking(@TempDir Path folder) throws IOException {
        TestData.assumeDisplay();
        Sessions.track(session);
        ReviewAction action = new ReviewAction();
        action.setLogger(Logger.DEFAULT_LOGGER);
        action.execute(session, new SelectionModel(session.getModel()), null, null);
        ReviewWindow window = Screens.window(ReviewWindow.class);
        Screens.run(() -> window.click(new Place(1, new Point(18, 45))));
        Screens.press(window, "Split (S)");
        Screens.run(() -> window.click(new Place(1, new Point(18, 42))));
        Screens.run(() -> window.click(new Place(1, new Point(18, 48))));
        // The spot that was split stays, as a false one.
        Screens.awaitThat("the pieces", () -> session.getModel().getSpots().getNSpots(1, true) == 4);
        Sessions.save(session, folder.resolve("session.xml"));

        TrackMate loaded =
                Sessions.load(folder.resolve("session.xml"), Sessions.twoDiscs().getSettings().imp);
        Sessions.track(loaded);
        assertEquals(4, loaded.getModel().getSpots().getNSpots(1, true));
        TrackGraph graph = SaveAction.tracks(loaded).graph();
        assertEquals(
                3,
                graph.detections().in(1).stream()
                        .filter(object -> graph.setAside(object).isEmpty())
                        .count());
    }

    @Test
    void aLinkThatAnEarlierReleaseKeptIsADecision() {
        Sessions.track(session);
        Model model = session.getModel();
        model.getFeatureModel()
                .putEdgeFeature(model.getTrackModel().edgeSet().iterator().next(), "LIKENESS_LINK_KEPT", 1.0);
        EditRecorder.attachTo(model, session.getSettings().imp);
        assertEquals(1, Decisions.of(session.getSettings().imp).corrections().size());
    }

    @Test
    void theBlankImageOfAMissingMovieIsRefused() {
        ImagePlus blank = ViewUtils.makeEmpytImagePlus(session.getModel());
        assertTrue(assertThrows(BadInputException.class, () -> Spots.movie(blank))
                .getMessage()
                .contains("blank image"));
    }
}
