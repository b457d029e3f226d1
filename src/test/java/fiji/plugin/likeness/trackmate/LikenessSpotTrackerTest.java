package fiji.plugin.likeness.trackmate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.trackmate.Logger;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.SpotCollection;
import fiji.plugin.trackmate.SpotRoi;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.providers.TrackerProvider;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LikenessSpotTrackerTest {
    private static final String CONFIDENCE = "LIKENESS_LINK_CONFIDENCE";

    private final TrackMate session = Sessions.twoDiscs();
    private final Map<String, Object> settings = session.getSettings().trackerSettings;

    @Test
    void tracksFakeTracksAfterTheLogDetector() {
        TrackMate sample = Sessions.fakeTracks();
        assertTrue(sample.checkInput() && sample.process(), sample::getErrorMessage);
        List<Double> confidences = Sessions.edgeValues(sample, CONFIDENCE);
        assertTrue(confidences.size() > 0.8 * Sessions.spots(sample).size(), confidences.size() + " links");
        assertTrue(confidences.stream().allMatch(value -> value >= 0 && value <= 1));
        assertEquals(List.of(), Sessions.added(sample));
    }

    @Test
    void tracksOnlyVisibleSpots() {
        Sessions.spots(session).stream()
                .filter(spot -> spot.getDoublePosition(1) > 30 * Sessions.PIXEL)
                .forEach(spot -> spot.putFeature(SpotCollection.VISIBILITY, SpotCollection.ZERO));
        Sessions.track(session);
        assertEquals(1, session.getModel().getTrackModel().nTracks(false));
        assertEquals(2 * Sessions.FRAMES - 1, Sessions.spots(session).size());
    }

    @Test
    void aFilledGapIsASpotWithEveryFeature() {
        for (Spot spot : Sessions.spots(session)) {
            spot.setRoi(new SpotRoi(new double[] {-1, 1, 1, -1}, new double[] {-2, -2, 2, 2}));
        }
        settings.put("fill-gaps", true);
        Sessions.track(session);
        assertEquals(1, Sessions.added(session).size());
        Spot spot = Sessions.added(session).get(0);
        assertEquals((15 + 3 * Sessions.MISSED) * Sessions.PIXEL, spot.getDoublePosition(0), 1e-6);
        assertEquals(15 * Sessions.PIXEL, spot.getDoublePosition(1), 1e-6);
        assertEquals(Sessions.MISSED * Sessions.INTERVAL, spot.getFeature(Spot.POSITION_T));
        assertEquals(200, spot.getFeature("MEAN_INTENSITY_CH1"), 1e-6);
        assertEquals(8, spot.getFeature("AREA"), 1e-6);
    }

    /** Finishing fills the gap for the one, and the other infers the position itself. */
    @ParameterizedTest
    @ValueSource(strings = {"LIKENESS_SPARSE", "LIKENESS_PARTICLE_FILTER"})
    void addedSpotsDoNotPileUp(String tracker, @TempDir Path folder) throws IOException {
        TrackMate filled = Sessions.twoDiscs(new TrackerProvider().getFactory(tracker));
        filled.getSettings().trackerSettings.put("fill-gaps", true);
        Sessions.track(filled);
        Sessions.track(filled);
        assertEquals(1, Sessions.added(filled).size());
        Sessions.save(filled, folder.resolve("a.xml"));
        TrackMate loaded = Sessions.load(folder.resolve("a.xml"), filled.getSettings().imp);
        Sessions.track(loaded);
        assertEquals(2 * Sessions.FRAMES, Sessions.spots(loaded).size());
        loaded.getSettings().trackerSettings.put("fill-gaps", false);
        Sessions.track(loaded);
        assertEquals(2 * Sessions.FRAMES - 1, Sessions.spots(loaded).size());
    }

    @Test
    void smoothingLeavesTheUsersSpotsAlone() {
        List<Spot> own = Sessions.spots(session);
        own.get(5).putFeature(Spot.POSITION_Y, own.get(5).getDoublePosition(1) + 0.7);
        List<Double> before = own.stream().map(s -> s.getDoublePosition(1)).toList();
        settings.put("smooth", "true");
        Sessions.track(session);
        assertTrue(Sessions.spots(session).containsAll(own));
        assertEquals(before, own.stream().map(s -> s.getDoublePosition(1)).toList());
        assertEquals(own.size(), Sessions.added(session).size());
    }

    @Test
    void edgeValuesSurviveSaveLoadAndRecomputing(@TempDir Path folder) throws IOException {
        Sessions.track(session);
        Sessions.save(session, folder.resolve("a.xml"));
        TrackMate loaded = Sessions.load(folder.resolve("a.xml"), session.getSettings().imp);
        assertTrue(loaded.computeSpotFeatures(false) && loaded.computeEdgeFeatures(false));
        assertEquals(
                2 * Sessions.FRAMES - 3, Sessions.edgeValues(loaded, CONFIDENCE).size());
        assertEquals(Sessions.edgeValues(session, CONFIDENCE), Sessions.edgeValues(loaded, CONFIDENCE));
        assertEquals(Set.of(0.0), Set.copyOf(Sessions.edgeValues(loaded, "LIKENESS_LINK_METHOD")));
    }

    @Test
    void theWizardStoresEdgeValuesForASessionWithoutOurAnalyzers() {
        session.getSettings().clearEdgeAnalyzers();
        new SparseTrackerFactory().getTrackerConfigurationPanel(session.getModel(), session.getSettings().imp);
        Sessions.track(session);
        assertEquals(
                2 * Sessions.FRAMES - 3,
                Sessions.edgeValues(session, CONFIDENCE).size());
    }

    @Test
    void aCancelledRunChangesNothing() {
        settings.put("fill-gaps", true);
        Sessions.track(session);
        List<Spot> spots = Sessions.spots(session);
        var edges = Set.copyOf(session.getModel().getTrackModel().edgeSet());
        session.getModel().setLogger(new Logger.StringBuilderLogger() {
            @Override
            public void setProgress(double share) {
                if (share > 0.5) {
                    session.cancel("Enough.");
                }
            }
        });
        assertFalse(session.execTracking());
        assertTrue(session.getErrorMessage().contains("Cancelled"));
        assertEquals(spots, Sessions.spots(session));
        assertEquals(edges, session.getModel().getTrackModel().edgeSet());
    }

    @Test
    void badInputIsAMessage() {
        session.getSettings().imp.setDimensions(1, Sessions.FRAMES, 1);
        assertFalse(session.execTracking());
        assertTrue(session.getErrorMessage().contains("swap Z and T"));
        var blind = new SparseTrackerFactory().create(session.getModel().getSpots(), settings, null);
        assertFalse(blind.process());
        assertTrue(blind.getErrorMessage().contains("no image"));
    }
}
