package fiji.plugin.likeness.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.batch.Plate;
import fiji.plugin.likeness.batch.Recipe;
import fiji.plugin.likeness.task.BadInputException;
import ij.Macro;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchCommandTest {
    private static final List<String> BOTH_DONE = List.of("a,done,6,6,0,1", "b,done,6,12,0,2");

    @TempDir
    Path folder;

    private Path movies;

    @BeforeEach
    void writeTwoMovies() throws IOException {
        movies = Plate.write(folder.resolve("the movies"), "a", "b");
    }

    @AfterEach
    void reset() {
        Recorder.record = false;
        Stream.of(Window.getWindows()).forEach(Window::dispose);
    }

    @Test
    void optionsChangeASavedSetting() throws IOException {
        Path saved = Files.writeString(
                folder.resolve("run.json"), "{\"tracker\": \"sparse\", \"parameters\": {\"max-gap\": 3}}");
        BatchCommand.read(MacroOptions.parse("settings=[" + saved + "] detector=blob divisions=1 out=[" + folder + "]"))
                .run(movies.toString());
        assertEquals(BOTH_DONE, Plate.summary(folder));
        assertTrue(Recipe.read(folder.resolve("b")).settings().toString().matches("divisions=true .* max-gap=3 .*"));
    }

    @ParameterizedTest
    @CsvSource({
        "detector=blob, out: give",
        "out=a max-gaps=1, no such setting",
        "out=a detector=blob detections=b, not both"
    })
    void namesABadOption(String options, String words) {
        String message = assertThrows(BadInputException.class, () -> BatchCommand.read(MacroOptions.parse(options)))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void theDialogRecordsALineThatReplaysWithoutADisplay() throws Exception {
        TestData.assumeDisplay();
        Recorder recorder = new Recorder(false);
        Recorder.record = true;
        Recorder.setCommand("Likeness Batch...");
        var command = CompletableFuture.runAsync(() -> new BatchCommand().run(""), task -> new Thread(task).start());
        JDialog dialog = TrackCommandTest.awaitDialog();
        Map<String, Object> typed =
                Map.of("movies", movies, "detections", Plate.DETECTIONS, "out", folder.resolve("first"), "max-gap", 2);
        SwingUtilities.invokeAndWait(() -> {
            typed.forEach((name, text) -> ((JTextField)
                            TrackCommandTest.named(dialog, name).findFirst().orElseThrow())
                    .setText(text.toString()));
            dialog.getRootPane().getDefaultButton().doClick(0);
        });
        command.get(60, TimeUnit.SECONDS);
        assertEquals(BOTH_DONE, Plate.summary(folder.resolve("first")));
        assertEquals("b", ResultsTable.getResultsTable("Likeness batch").getStringValue("name", 1));

        String line = recorder.getText().strip();
        assertTrue(line.matches("run\\(\"Likeness Batch...\", \".*max-gap=2.*\"\\);"), line);
        String options = line.replaceAll("^.*?, \"|\"\\);$", "").replace("first", "second");
        Process replay = new ProcessBuilder(TestData.java(Headless.class, options))
                .inheritIO()
                .start();
        assertEquals(0, replay.waitFor());
        assertEquals(-1, Files.mismatch(folder.resolve("first/b/tracks.csv"), folder.resolve("second/b/tracks.csv")));
    }

    /** Runs the command with a macro's options, in a JVM of its own. */
    static final class Headless {
        private Headless() {}

        public static void main(String[] args) {
            Thread.currentThread().setName("Run$_main");
            Macro.setOptions(args[0]);
            new BatchCommand().run("");
        }
    }
}
