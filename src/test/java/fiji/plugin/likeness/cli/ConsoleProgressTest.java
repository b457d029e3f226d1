package fiji.plugin.likeness.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ConsoleProgressTest {
    private final StringWriter text = new StringWriter();
    private final AtomicLong nanos = new AtomicLong();

    @Test
    void aLogGetsTheStartTheEndAndALineEveryFiveSeconds() {
        ConsoleProgress progress = new ConsoleProgress(new PrintWriter(text), false, nanos::get);
        for (int done = 0; done <= 8; done++) {
            nanos.set(TimeUnit.SECONDS.toNanos(done));
            progress.update("Linking", done, 8);
        }
        assertEquals(
                List.of("Linking: 0/8", "Linking: 5/8", "Linking: 8/8"),
                text.toString().lines().toList());
    }

    @Test
    void aNoteWipesTheBar() {
        ConsoleProgress progress = new ConsoleProgress(new PrintWriter(text), true, nanos::get);
        progress.update("Linking", 1, 2);
        progress.note("done");
        assertTrue(text.toString().matches("\rLinking \\[#{12}-{12}] 1/2\r {38}\rdone\\R"), text.toString());
    }
}
