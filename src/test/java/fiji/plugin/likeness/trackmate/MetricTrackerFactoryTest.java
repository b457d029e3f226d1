package fiji.plugin.likeness.trackmate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import fiji.plugin.likeness.TestData;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackMate;
import ij.ImagePlus;
import ij.WindowManager;
import org.junit.jupiter.api.Test;

class MetricTrackerFactoryTest {
    private final TrackMate session = Sessions.twoDiscs(new MetricTrackerFactory());

    MetricTrackerFactoryTest() {

        Sessions.spots(session).forEach(spot -> spot.putFeature(Spot.RADIUS, 7 * Sessions.PIXEL));
    }

    private void assertFollowsBothDiscs() {
        Sessions.track(session);
        assertEquals(2, session.getModel().getTrackModel().nTracks(false));
        assertEquals(2 * (Sessions.FRAMES - 1), Sessions.added(session).size());
        for (Spot spot : Sessions.added(session)) {
            assertEquals(15 + 3 * spot.getFeature(Spot.FRAME), spot.getDoublePosition(0) / Sessions.PIXEL, 0.5);
            assertEquals(4, spot.getRoi().x.length);
            assertNotNull(session.getModel().getTrackModel().trackIDOf(spot));
        }
    }

    @Test
    void followsTheUsersSpotsAndASecondRunReplacesTheFirst() {
        Sessions.spots(session).stream()
                .filter(spot -> spot.getFeature(Spot.FRAME) > 0)
                .forEach(spot -> session.getModel()
                        .getSpots()
                        .remove(spot, spot.getFeature(Spot.FRAME).intValue()));
        assertFollowsBothDiscs();
        assertFollowsBothDiscs();
        assertEquals(2 * Sessions.FRAMES, Sessions.spots(session).size());
    }

    @Test
    void aDetectorsSpotsInEveryFrameStartEachObjectOnce() {
        assertFollowsBothDiscs();
    }

    @Test
    void showsTheEigenvectorsOnRequest() {
        TestData.assumeDisplay();
        session.getSettings().trackerSettings.put("show-eigenvectors", true);
        Sessions.track(session);
        ImagePlus picture = WindowManager.getImage("eigenvectors of discs");
        assertEquals(1, Math.max(picture.getStatistics().max, -picture.getStatistics().min), 1e-6);
        picture.close();
    }
}
