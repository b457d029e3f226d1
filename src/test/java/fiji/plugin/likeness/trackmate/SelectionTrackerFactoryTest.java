package fiji.plugin.likeness.trackmate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackMate;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTrackerFactoryTest {
    @ParameterizedTest
    @CsvSource({"both, 1", "appearance, 1", "klt, 2"})
    void eachEdgeTellsWhichTrackerMadeIt(String choice, double code) {
        TrackMate session = Sessions.twoDiscs(new SelectionTrackerFactory());
        session.getSettings().trackerSettings.put("select-from", choice);
        Sessions.spots(session).forEach(spot -> spot.putFeature(Spot.RADIUS, 7 * Sessions.PIXEL));
        Sessions.track(session);
        assertEquals(
                Collections.nCopies(2 * Sessions.FRAMES - 3, code),
                Sessions.edgeValues(session, "LIKENESS_LINK_METHOD"));
        assertEquals(List.of(), Sessions.added(session));
    }
}
