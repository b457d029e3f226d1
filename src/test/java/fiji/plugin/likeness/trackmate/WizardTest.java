package fiji.plugin.likeness.trackmate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.TestData;
import fiji.plugin.trackmate.SelectionModel;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.gui.components.ModuleChooserPanel;
import fiji.plugin.trackmate.gui.displaysettings.DisplaySettings;
import fiji.plugin.trackmate.gui.wizard.TrackMateWizardSequence;
import fiji.plugin.trackmate.tracking.jaqaman.SimpleSparseLAPTrackerFactory;
import fiji.plugin.trackmate.visualization.table.TrackTableView;
import fiji.plugin.trackmate.visualization.trackscheme.TrackScheme;
import java.awt.Window;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** TrackMate's own windows on its sample movie. */
class WizardTest {
    private TrackMate session;

    @BeforeEach
    void detect() {
        TestData.assumeDisplay();
        session = Sessions.fakeTracks();
        assertTrue(session.execDetection() && session.computeSpotFeatures(false) && session.execSpotFiltering(false));
    }

    @AfterEach
    void closeWindows() {
        Stream.of(Window.getWindows()).forEach(Window::dispose);
    }

    @Test
    void theWizardGoesFromTheLapTrackerToOurs() throws Exception {
        var settings = session.getSettings();
        settings.trackerFactory = new SimpleSparseLAPTrackerFactory();
        settings.trackerSettings = settings.trackerFactory.getDefaultSettings();
        AtomicReference<Runnable> tracking = new AtomicReference<>();
        SwingUtilities.invokeAndWait(() -> {
            var wizard = new TrackMateWizardSequence(
                    session,
                    new SelectionModel(session.getModel()),
                    DisplaySettings.defaultStyle().copy());
            wizard.setCurrent("ChooseTracker");
            var chooser = (ModuleChooserPanel<?>) wizard.current().getPanelComponent();
            chooser.setSelectedModuleKey("LIKENESS_SPARSE");
            wizard.current().aboutToHidePanel();
            assertInstanceOf(TrackerPanel.class, wizard.next().getPanelComponent());
            wizard.current().aboutToHidePanel();
            tracking.set(wizard.next().getForwardRunnable());
        });
        tracking.get().run();
        assertEquals(new SparseTrackerFactory().getDefaultSettings(), settings.trackerSettings);
        assertTrue(Sessions.edgeValues(session, "LIKENESS_LINK_CONFIDENCE").size() > 200);
    }

    @Test
    void fillsTheTablesAndTrackScheme() throws Exception {
        session.getSettings().trackerSettings.put("fill-gaps", true);
        Sessions.track(session);
        var model = session.getModel();
        var tracks = model.getTrackModel();
        SwingUtilities.invokeAndWait(() -> {
            var selection = new SelectionModel(model);
            var style = DisplaySettings.defaultStyle().copy();
            var tables = new TrackTableView(model, selection, style, "FakeTracks");
            assertEquals(tracks.nTracks(true), tables.getTrackTable().getTable().getRowCount());
            assertEquals(
                    tracks.edgeSet().size(), tables.getEdgeTable().getTable().getRowCount());
        });
        TrackScheme scheme = new TrackScheme(
                model, new SelectionModel(model), DisplaySettings.defaultStyle().copy());
        scheme.render();
        SwingUtilities.invokeAndWait(() -> {
            assertTrue(
                    tracks.edgeSet().stream().allMatch(edge -> scheme.getGraph().getCellFor(edge) != null));
        });
    }
}
