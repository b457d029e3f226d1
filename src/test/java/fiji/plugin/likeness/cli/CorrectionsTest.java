package fiji.plugin.likeness.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.batch.TrackedObjects;
import fiji.plugin.likeness.imagej.Discs;
import fiji.plugin.likeness.io.result.SavedRun;
import fiji.plugin.likeness.io.stored.StoredTracks;
import fiji.plugin.likeness.task.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --corrections}, and what keeps a result from being lost. */
class CorrectionsTest {
    private static final String HEADER = "action,frame,x,y,z,to_frame,to_x,to_y,to_z\n";

    /** From the upper disc to the lower one. */
    private static final String SWAP = "link,2,23,14,0,3,27,44,0\n";

    @TempDir
    Path folder;

    private String printed = "";

    @BeforeEach
    void saveMovies() {
        Discs discs = new Discs();
        for (String name : List.of("a", "b")) {
            Discs.save(discs.image, folder.resolve(name + ".tif"));
            Discs.save(discs.labels, folder.resolve(name + "_labels.tif"));
        }
    }

    /** A word with a dot, and {@code out}, are paths in the folder. */
    private int run(String line) {
        StringWriter text = new StringWriter();
        int status = Main.run(
                new PrintWriter(text),
                new PrintWriter(text),
                Stream.of(line.split(" ", -1))
                        .map(word -> word.contains(".") || word.equals("out")
                                ? folder.resolve(word).toString()
                                : word)
                        .toArray(String[]::new));
        printed = text.toString();
        return status;
    }

    private int track(String corrections, String more) throws IOException {
        Files.writeString(folder.resolve("c.csv"), corrections);
        return run("track a.tif --detections a_labels.tif --corrections c.csv --out out" + more);
    }

    private boolean isSwapped(String result) {
        try (StoredTracks stored = StoredTracks.read(folder.resolve(result), Optional.empty(), Progress.SILENT)) {
            return stored.graph().links().stream()
                    .anyMatch(link -> link.target().position().y()
                                    - link.source().position().y()
                            > 20);
        }
    }

    @Test
    void theyAreObeyedKeptAndRepeated() throws IOException {
        assertEquals(0, track(HEADER + SWAP, ""), printed);
        assertTrue(isSwapped("out"));
        assertEquals(HEADER + SWAP, Files.readString(folder.resolve("out/corrections.csv")));
        assertTrue(Files.readString(folder.resolve("out/doubts.csv")).startsWith("doubt,frame,x,y,z,"));
        assertEquals(0, run("track --settings out/run.json --out out"), printed);
        assertTrue(printed.contains("are the same"), printed);
        assertFalse(Files.exists(folder.resolve("out/earlier-1")));
    }

    @Test
    void theSessionOfAResultFolderHoldsThemToo() throws IOException {
        assertEquals(0, track(HEADER + SWAP, ""), printed);
        assertEquals(0, run("measure out/trackmate.xml --out measured.d"), printed);
        assertEquals(
                "link,2,23,14,0,3,27,44,0,1",
                Files.readAllLines(folder.resolve("measured.d/corrections.csv")).get(1));
    }

    @Test
    void theObjectsOfAResultAreFoundAgainWhileTheirFileIsUnchanged() throws IOException {
        assertEquals(0, track(HEADER + "split,2,20,14,0,2,26,14,0\n", ""), printed);
        SavedRun saved = SavedRun.read(folder.resolve("out"));
        try (StoredTracks stored = StoredTracks.read(folder.resolve("out"), Optional.empty(), Progress.SILENT)) {
            assertEquals(3, stored.graph().detections().in(2).size());
            assertEquals(
                    2,
                    TrackedObjects.of(saved, stored.movie(), Progress.SILENT)
                            .orElseThrow()
                            .detections()
                            .in(2)
                            .size());
            Files.setLastModifiedTime(folder.resolve("a_labels.tif"), FileTime.fromMillis(0));
            assertEquals(Optional.empty(), TrackedObjects.of(saved, stored.movie(), Progress.SILENT));
        }
    }

    @Test
    void misfitsAndContradictionsAreReportedByTheirLines() throws IOException {
        assertEquals(
                0,
                track(
                        HEADER + SWAP.replace("link", "cut") + "remove,1,75,30,0,,,,\n" + SWAP + "end,99,1,1,0,,,,\n",
                        ""),
                printed);
        assertTrue(printed.matches("(?s).*line 2: contradicts \\S+, line 4.*"), printed);
        assertTrue(printed.contains("line 3: no object") && printed.contains("line 5: no object"), printed);
        assertTrue(isSwapped("out"));
    }

    @Test
    void aFaultyOrNewerFileIsRefused() throws IOException {
        assertEquals(2, track(HEADER + "merge,2,23,14,0,3,27,44,0\n", ""));
        assertTrue(printed.contains("line 2") && printed.contains("'merge'"), printed);
        assertEquals(2, track("action,frame,x,y,format\nend,2,23,14,2\n", ""));
        assertTrue(printed.contains("newer"), printed);
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void anotherTrackerWarns() throws IOException {
        assertEquals(0, track(HEADER + SWAP, " --tracker sparse"), printed);
        assertTrue(printed.contains("cannot obey corrections"), printed);
        assertTrue(isSwapped("out"));
    }

    @Test
    void aCorrectedResultAndAnotherMoviesAreSetAside() throws IOException {
        assertEquals(0, track(HEADER + SWAP, ""), printed);
        assertEquals(0, run("track a.tif --detections a_labels.tif --out out"), printed);
        assertTrue(printed.contains("holds other corrections"), printed);
        assertTrue(isSwapped("out/earlier-1") && !isSwapped("out"));
        assertEquals(0, run("track b.tif --detections b_labels.tif --out out"), printed);
        assertTrue(
                printed.contains("another movie") && Files.exists(folder.resolve("out/earlier-2/run.json")), printed);
    }

    @Test
    void aBatchReplaysEachMoviesOwn() throws IOException {
        String batch = "batch a.tif b.tif --detections {name}_labels.tif --out out";
        assertEquals(0, run(batch), printed);
        Files.writeString(folder.resolve("b_fixes.csv"), HEADER + SWAP);
        assertEquals(0, run(batch + " --corrections {name}_fixes.csv"), printed);
        assertTrue(isSwapped("out/b") && !isSwapped("out/a"));
        assertEquals(0, run(batch + " --corrections {name}_fixes.csv"), printed);
        assertFalse(printed.contains("tracking"), printed);
        assertEquals(0, run(batch + " --set max-gap=2"), printed);
        assertTrue(isSwapped("out/b"));
    }
}
