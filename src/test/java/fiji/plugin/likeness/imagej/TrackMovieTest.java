package fiji.plugin.likeness.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.measure.ResultsTable;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.scijava.Context;
import org.scijava.command.CommandService;
import org.scijava.module.Module;

class TrackMovieTest {
    private final Discs discs = new Discs();
    private final Context context = new Context(CommandService.class);

    @AfterEach
    void stopSciJava() {
        context.dispose();
    }

    private Module run(Object... inputs) throws InterruptedException, ExecutionException {
        return context.service(CommandService.class)
                .run(TrackMovie.class, false, inputs)
                .get();
    }

    @Test
    void tracksImagesThatAreNotShownAndDrawsNothing() throws Exception {
        Module module = run("image", discs.image, "labels", discs.labels);
        assertEquals(2 * Discs.FRAMES, ((ResultsTable) module.getOutput("tracks")).size());
        assertEquals(2, ((ResultsTable) module.getOutput("summary")).size());
        assertNull(discs.image.getOverlay());
    }

    @Test
    void aBadOptionReachesTheScript() {
        Throwable cause = assertThrows(ExecutionException.class, () -> run("image", discs.image, "options", "gap=1"))
                .getCause();
        assertTrue(cause.getCause().getMessage().startsWith("gap: no such option"));
    }
}
