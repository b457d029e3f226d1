package fiji.plugin.likeness.trackmate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.providers.TrackerProvider;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTrackerFactoryTest {
    @ParameterizedTest
    @CsvSource({"both, 1", "appearance, 1", "klt, 2"})
    void eachEdgeTellsWhichTrackerMadeIt(String choice, double code) {
        TrackMate session = Sessions.twoDiscs();
        var settings = session.getSettings();
        settings.trackerFactory = new TrackerProvider().getFactory(new SelectionTrackerFactory().getKey());
        settings.trackerSettings = settings.trackerFactory.getDefaultSettings();
        settings.trackerSettings.put("select-from", choice);
        Sessions.spots(session).forEach(spot -> spot.putFeature(fiji.plugin.trackmate.Spot.RADIUS, 7 * Sessions.PIXEL));
        Sessions.track(session);
        assertEquals(
                Collections.nCopies(2 * Sessions.FRAMES - 3, code),
                Sessions.edgeValues(session, "LIKENESS_LINK_METHOD"));
        assertEquals(List.of(), Sessions.added(session));
    }
}
