package fiji.plugin.likeness.trackmate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.providers.TrackerProvider;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParticleFilterTrackerFactoryTest {
    private final TrackMate session = Sessions.twoDiscs();
    private final ParticleFilterTrackerFactory factory = new ParticleFilterTrackerFactory();
    private final Map<String, Object> settings = factory.getDefaultSettings();

    ParticleFilterTrackerFactoryTest() {
        session.getSettings().trackerFactory = factory;
        session.getSettings().trackerSettings = settings;
    }

    @Test
    void trackMateOffersIt() {
        assertTrue(new TrackerProvider().getVisibleKeys().contains(factory.getKey()));
    }

    @Test
    void addsNoSpotUnlessAsked() {
        List<Spot> own = Sessions.spots(session);
        Sessions.track(session);
        assertEquals(own, Sessions.spots(session));
        assertEquals(2, session.getModel().getTrackModel().nTracks(false));
    }

    @Test
    void anInferredPositionIsASpotWithItsFeatures() {
        settings.put("fill-gaps", true);
        Sessions.track(session);
        assertEquals(1, Sessions.added(session).size());
        Spot spot = Sessions.added(session).get(0);
        assertEquals((15 + 3 * Sessions.MISSED) * Sessions.PIXEL, spot.getDoublePosition(0), 2 * Sessions.PIXEL);
        assertEquals(Sessions.MISSED * Sessions.INTERVAL, spot.getFeature(Spot.POSITION_T));
        assertEquals(200, spot.getFeature("MEDIAN_INTENSITY_CH1"), 1e-6);
        assertEquals(2, session.getModel().getTrackModel().edgesOf(spot).size());
    }

    @Test
    void inferredPositionsDoNotPileUp(@TempDir Path folder) throws IOException {
        settings.put("fill-gaps", true);
        Sessions.track(session);
        Sessions.track(session);
        assertEquals(1, Sessions.added(session).size());

        Sessions.save(session, folder.resolve("a.xml"));
        TrackMate loaded = Sessions.load(folder.resolve("a.xml"), session.getSettings().imp);
        Sessions.track(loaded);
        assertEquals(2 * Sessions.FRAMES, Sessions.spots(loaded).size());
        loaded.getSettings().trackerSettings.put("fill-gaps", false);
        Sessions.track(loaded);
        assertEquals(List.of(), Sessions.added(loaded));
    }
}
