package fiji.plugin.likeness.imagej.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.batch.Plate;
import fiji.plugin.likeness.batch.Recipe;
import fiji.plugin.likeness.imagej.Desktop;
import fiji.plugin.likeness.imagej.User;
import fiji.plugin.likeness.imagej.command.MacroOptions;
import fiji.plugin.likeness.task.BadInputException;
import ij.Macro;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Desktop.class)
class BatchPlugInTest {
    private static final List<String> BOTH_DONE = List.of("a,done,6,6,0,1", "b,done,6,12,0,2");

    @TempDir
    Path folder;

    private Path movies;

    @BeforeEach
    void writeTwoMovies() throws IOException {
        movies = Plate.write(folder.resolve("the movies"), "a", "b");
    }

    @Test
    void optionsChangeASavedSetting() throws IOException {
        Path saved = Files.writeString(
                folder.resolve("run.json"), "{\"tracker\": \"sparse\", \"parameters\": {\"max-gap\": 3}}");
        Desktop.macro(
                "run('Likeness Batch...', 'detector=blob divisions=1 table=false" + Desktop.option("settings", saved)
                        + Desktop.option("movies", movies) + Desktop.option("out", folder) + "');");
        assertEquals(BOTH_DONE, Plate.summary(folder));
        assertTrue(Recipe.read(folder.resolve("b")).settings().toString().matches("divisions=true .* max-gap=3 .*"));
    }

    @ParameterizedTest
    @CsvSource({
        "detector=blob, out: give",
        "out=a max-gaps=1, no such option",
        "out=a detector=blob detections=b, not both"
    })
    void namesABadOption(String options, String words) {
        String message = assertThrows(
                        BadInputException.class, () -> BatchPlugIn.BatchRequest.of(MacroOptions.parse(options)))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void theDialogRecordsALineThatReplaysWithoutADisplay() throws Exception {
        Files.writeString(movies.resolve("b_fixes.csv"), "action,frame,x,y\n");
        String line = new User("Likeness Batch...")
                .set("movies", movies)
                .set("detections", Plate.DETECTIONS)
                .set("out", folder.resolve("first"))
                .set("max-gap", 2)
                .set("corrections", "{name}_fixes.csv")
                .click("List movies")
                .reads("2 found: a, b")
                .finish("Track all");
        assertEquals(BOTH_DONE, Plate.summary(folder.resolve("first")));
        assertEquals("b", ResultsTable.getResultsTable("Likeness batch").getStringValue("name", 1));

        assertTrue(line.matches("run\\(\"Likeness Batch...\", \".*max-gap=2.*\"\\);"), line);
        assertTrue(line.contains("corrections={name}_fixes.csv"), line);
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
            new BatchPlugIn().run("");
        }
    }
}
