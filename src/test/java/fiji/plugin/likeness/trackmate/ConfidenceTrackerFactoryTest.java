package fiji.plugin.likeness.trackmate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.features.FeatureFilter;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfidenceTrackerFactoryTest {
    private static final String FEATURE = "LIKENESS_TRACKLET_CONFIDENCE";

    @Test
    void spotsGetAConfidenceThatSurvivesSavingAndFilters(@TempDir Path folder) throws IOException {
        TrackMate session = Sessions.twoDiscs(new ConfidenceTrackerFactory());
        assertTrue(session.computeSpotFeatures(false));
        Sessions.track(session);
        assertEquals(2, session.getModel().getTrackModel().nTracks(false));
        Sessions.save(session, folder.resolve("a.xml"));

        TrackMate loaded = Sessions.load(folder.resolve("a.xml"), session.getSettings().imp);
        assertEquals(
                "LIKENESS_TRACKLET_CONFIDENCE",
                loaded.getSettings().trackerFactory.getKey());
        assertEquals(
                "Tracklet confidence",
                loaded.getModel().getFeatureModel().getSpotFeatureNames().get(FEATURE));
        for (Spot spot : Sessions.spots(loaded)) {
            assertEquals(spot.getFeature(Spot.FRAME) > 0, spot.getFeature(FEATURE) > 0.3, spot::echo);
        }
        loaded.getModel().getSpots().filter(new FeatureFilter(FEATURE, 0.3, true));
        assertEquals(
                Sessions.spots(loaded).size() - 2, loaded.getModel().getSpots().getNSpots(true));
    }
}
