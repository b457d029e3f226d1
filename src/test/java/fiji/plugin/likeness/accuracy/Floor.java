package fiji.plugin.likeness.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.parameter.Type;
import java.util.Locale;

/** Bounds on measured figures. Each prints its figure, so a run of the tests is also a measurement. */
public final class Floor {
    private Floor() {}

    public static void atLeast(double floor, double measured, String what) {
        assertTrue(measured >= floor, report(what, measured, "at least", floor));
    }

    public static void atMost(double ceiling, double measured, String what) {
        assertTrue(measured <= ceiling, report(what, measured, "at most", ceiling));
    }

    private static String report(String what, double measured, String relation, double bound) {
        String line = String.format(Locale.ROOT, "%s: %.4g (%s %s)", what, measured, relation, Type.plain(bound));
        System.out.println(line);
        return line;
    }
}
