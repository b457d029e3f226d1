package fiji.plugin.likeness.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import fiji.plugin.likeness.task.BadInputException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MacroOptionsTest {
    @Test
    void readsEveryWayToWriteAValue() {
        assertEquals(
                Map.of("a", "1", "b", "x [1] y.tif", "c", "", "d-e", "p q", "f", "u=v"),
                MacroOptions.parse(" a=1 b=[x [1] y.tif]  c= d-e='p q' f=u=v "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"divisions", "a=1 a=2", "a=[open", "a = 1"})
    void refusesTheRest(String text) {
        assertThrows(BadInputException.class, () -> MacroOptions.parse(text));
    }
}
