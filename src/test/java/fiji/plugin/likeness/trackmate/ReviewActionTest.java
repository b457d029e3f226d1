package fiji.plugin.likeness.trackmate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.ui.Screens;
import fiji.plugin.likeness.ui.review.ReviewWindow;
import fiji.plugin.trackmate.Logger;
import fiji.plugin.trackmate.SelectionModel;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.action.TrackMateAction;
import fiji.plugin.trackmate.gui.displaysettings.DisplaySettings;
import fiji.plugin.trackmate.tracking.jaqaman.SimpleSparseLAPTrackerFactory;
import org.junit.jupiter.api.Test;

class ReviewActionTest {
    private final TrackMate session = Sessions.twoDiscs(new SimpleSparseLAPTrackerFactory());
    private final Logger log = new Logger.StringBuilderLogger();

    private void execute() {
        TestData.assumeDisplay();
        TrackMateAction action = new ReviewActionFactory().create();
        action.setLogger(log);
        action.execute(session, new SelectionModel(session.getModel()), DisplaySettings.defaultStyle(), null);
    }

    @Test
    void withoutLinksItSaysWhatToDo() {
        execute();
        assertTrue(log.toString().contains("track first"), log::toString);
    }

    @Test
    void reviewsAnotherTrackersLinksUntilTheyAreReplaced() {

        Sessions.track(session);
        int listeners = session.getModel().getModelChangeListener().size();
        execute();
        ReviewWindow window = Screens.window(ReviewWindow.class);
        assertTrue(Screens.paragraphs(window).get(0).contains("longest steps come first"));

        // The longest link is the one across the missed spot.
        Screens.press(window, "Cut (X)");
        assertEquals(3, session.getModel().getTrackModel().nTracks(true));

        session.getModel().clearTracks(true);
        Screens.awaitThat(
                "the end", () -> session.getModel().getModelChangeListener().size() == listeners);
        assertFalse(window.isVisible());
    }
}
