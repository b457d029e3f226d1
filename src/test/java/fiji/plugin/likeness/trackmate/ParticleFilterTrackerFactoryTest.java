package fiji.plugin.likeness.trackmate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackMate;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParticleFilterTrackerFactoryTest {
    private final TrackMate session = Sessions.twoDiscs(new ParticleFilterTrackerFactory());

    @Test
    void addsNoSpotUnlessAsked() {
        List<Spot> own = Sessions.spots(session);
        Sessions.track(session);
        assertEquals(own, Sessions.spots(session));
        assertEquals(2, session.getModel().getTrackModel().nTracks(false));
    }

    @Test
    void anInferredPositionIsASpotWithItsFeatures() {
        session.getSettings().trackerSettings.put("fill-gaps", true);
        Sessions.track(session);
        assertEquals(1, Sessions.added(session).size());
        Spot spot = Sessions.added(session).get(0);
        assertEquals((15 + 3 * Sessions.MISSED) * Sessions.PIXEL, spot.getDoublePosition(0), 2 * Sessions.PIXEL);
        assertEquals(Sessions.MISSED * Sessions.INTERVAL, spot.getFeature(Spot.POSITION_T));
        assertEquals(200, spot.getFeature("MEDIAN_INTENSITY_CH1"), 1e-6);
        assertEquals(2, session.getModel().getTrackModel().edgesOf(spot).size());
    }
}
