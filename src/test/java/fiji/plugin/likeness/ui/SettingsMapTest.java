package fiji.plugin.likeness.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.task.BadInputException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsMapTest {
    private static final List<Parameter<?>> PARAMETERS = ParameterFormTest.EVERY_KIND;

    @Test
    void takesNumbersAndTextAlike() {
        Settings settings = SettingsMap.read(
                PARAMETERS, Map.of("divisions", 1, "max-distance", 15, "smooth", false, "seed", 4.0, "rate", "1e-3"));
        assertEquals("divisions=true max-distance=15 smooth=false seed=4 rate=0.001 model=", settings.toString());
        assertEquals(settings, SettingsMap.read(PARAMETERS, SettingsMap.of(settings)));
    }

    @Test
    void nothingMeansTheDefault() {
        assertEquals(Settings.defaults(PARAMETERS), SettingsMap.read(PARAMETERS, null));
        assertEquals(
                Settings.defaults(PARAMETERS), SettingsMap.read(PARAMETERS, Collections.singletonMap("rate", null)));
    }

    @ParameterizedTest
    @CsvSource({"rat, 0.5", "rate, 2", "seed, 1.5"})
    void namesWhatIsWrong(String key, double value) {
        var error = assertThrows(BadInputException.class, () -> SettingsMap.read(PARAMETERS, Map.of(key, value)));
        assertTrue(error.getMessage().startsWith(key + ": "));
    }
}
