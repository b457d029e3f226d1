package fiji.plugin.likeness.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.track.Linking;
import fiji.plugin.likeness.track.Tracker;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private final Settings defaults = Settings.defaults(Linking.parametersWith());

    @Test
    void everyDefaultOfEveryTrackerSurvivesItsText() {
        for (Tracker tracker : Likeness.trackers()) {
            tracker.parameters()
                    .forEach(parameter ->
                            assertEquals(parameter.defaultValue(), parameter.parse(parameter.defaultText())));
        }
    }

    @Test
    void valuesAreCarriedToTheParametersThatAreShared() {
        Parameter<Integer> kept = Parameter.basic("kept", "", Type.whole(0, 9), 1, "");
        Parameter<Integer> dropped = Parameter.basic("dropped", "", Type.whole(0, 9), 2, "");
        Parameter<Integer> added = Parameter.basic("added", "", Type.whole(0, 9), 3, "");
        Settings before = Settings.defaults(List.of(kept, dropped)).with("kept", "7");
        assertEquals("added=3 kept=7", before.carriedTo(List.of(added, kept)).toString());
    }

    @Test
    void textIsReadLeniently() {
        assertEquals(Optional.of(3), defaults.with("max-gap", " 3.0 ").get(Linking.MAX_GAP));
        assertEquals(Toggle.TRUE, defaults.with("smooth", "True").get(Linking.SMOOTH));
    }

    @ParameterizedTest
    @CsvSource({"max-gap, 2.5", "max-gap, -1", "max-distance, NaN", "max-distance, '1,5'", "divisions, maybe", "gap, 1"
    })
    void aBadValueOrKeyIsNamed(String key, String text) {
        assertTrue(assertThrows(BadInputException.class, () -> defaults.with(key, text))
                .getMessage()
                .startsWith(key + ": "));
    }

    @Test
    void aReportKeepsEstimatesButNotOverTheUsersValue() {
        Report report = new Report(defaults.with("min-length", "2"), Progress.SILENT);
        assertEquals(7, report.resolve(Linking.MAX_GAP, () -> 7));
        assertEquals(2, report.resolve(Linking.MIN_LENGTH, () -> 7));
        assertEquals(defaults.with("min-length", "2").with("max-gap", "7"), report.used());
    }
}
