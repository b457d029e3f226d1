package fiji.plugin.likeness.imagej;

import static fiji.plugin.likeness.imagej.Discs.FRAMES;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.detect.Scenes;
import fiji.plugin.likeness.imagej.command.OptionsDialog;
import fiji.plugin.likeness.imagej.session.Tracked;
import fiji.plugin.likeness.imagej.show.TrackOverlay;
import fiji.plugin.likeness.imagej.track.TrackDialog;
import fiji.plugin.likeness.io.Movies;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Each dialog as a user fills it in. The line that it records must give the same result. */
@ExtendWith(Desktop.class)
class DialogsTest {
    private static final String TRACK = "Likeness Track...";

    private final Discs discs = new Discs();
    private final ImagePlus image = discs.image;

    @TempDir
    Path folder;

    @BeforeEach
    void forgetTheLastRun() {
        TestData.assumeDisplay();
        OptionsDialog.preset(TrackDialog.TITLE, Map.of());
    }

    private static List<String> rows(String title) {
        ResultsTable table = ResultsTable.getResultsTable(title);
        return IntStream.range(0, table.size()).mapToObj(table::getRowAsString).toList();
    }

    /** Replays one recorded line, and returns the rows that both runs put in a table. */
    private static List<String> assertReplays(String line, String table, ImagePlus... open) {
        assertEquals(1, line.lines().count(), line);
        List<String> first = rows(table);
        ResultsTable.getResultsTable(table).reset();
        Desktop.macro(line, open);
        assertEquals(first, rows(table));
        return first;
    }

    @Test
    void trackStartsAtTheLabelImageAndCarriesSettingsToTheNextTracker() {
        discs.labels.setTitle("\"odd\" \\ [labels]");
        String line = new User(TRACK, image, discs.labels)
                .reads("12 objects in 6 frames")
                .reads("Estimated")
                .set("max-distance", 1)
                .set("tracker", Likeness.trackers().get(1).title())
                .tick("summary")
                .finish("Track");
        assertTrue(line.contains("tracker=sparse"), line);
        assertEquals(
                2 * FRAMES, assertReplays(line, "Summary of two discs", image).size());
    }

    @Test
    void whatObjectsDoIsRecordedAsItsFlag() {
        String line = new User(TRACK, image, discs.labels)
                .set("divisions", "bud")
                .tick("repair")
                .finish("Track");
        assertTrue(
                line.contains("budding=true") && line.contains("repair=true") && !line.contains("divisions=true"),
                line);
        Tracked.detachFrom(image);
        Desktop.macro(line, image, discs.labels);
        String used = Tracked.required(image, Movies.of(image))
                .provenance()
                .tracker()
                .orElseThrow()
                .describeUsed();
        assertTrue(used.contains("budding=true") && used.contains("repair=true"), used);
    }

    @Test
    void aMacroIgnoresWhatADialogHeld() {
        RoiManager manager = new RoiManager();
        discs.rois.forEach(roi -> manager.add(roi, -1));
        new User(TRACK, image).reads("12 ROIs").set("max-distance", 1).finish("Track");
        assertEquals(2 * FRAMES, discs.tracksDrawn());
        Desktop.macro("run('" + TRACK + "');", image);
        assertEquals(2, discs.tracksDrawn());
    }

    @Test
    void aPreviewLeavesNoTraceAndCancelRecordsNothing() {
        User user = new User(TRACK, image).click("Detector").click("Preview").reads("2 objects in frame 1");
        assertEquals(2, image.getOverlay().size());
        assertEquals("", user.finish("Cancel"));
        assertEquals(0, image.getOverlay().size());
    }

    @Test
    void aMistakeKeepsTheDialogOpen() throws IOException {
        Path taken = Files.createFile(folder.resolve("a file"));
        Path out = folder.resolve("my result");
        String line = new User(TRACK, image)
                .click("ROI Manager")
                .click("Track")
                .reads("The ROI Manager is empty")
                .click("Detector")
                .set("out", taken)
                .click("Track")
                .reads("is not a folder")
                .set("out", out)
                .click("mot")
                .finish("Track");
        Files.delete(out.resolve("mot.txt"));
        assertReplays(line, "Tracks of two discs", image);
        assertEquals(2 * FRAMES, Files.readAllLines(out.resolve("mot.txt")).size());
    }

    @Test
    void detectedObjectsAreTrackedFromTheirTable() {
        String detect = new User("Likeness Blob Detector...", image)
                .click("Show advanced settings")
                .set("last-frame", 5)
                .finish("Detect");
        assertEquals(10, assertReplays(detect, "Objects of two discs", image).size());
        String track = new User(TRACK, image)
                .set("results", "Objects of two discs")
                .reads("10 objects in 5 frames")
                .finish("Track");
        assertEquals(10, assertReplays(track, "Tracks of two discs", image).size());
        assertEquals(15, discs.tracks().tracks().get(0).first().position().x(), 0.5);
    }

    @Test
    void followsASelectionThatIsDrawnWhileTheDialogIsOpen() {
        User user =
                new User("Likeness Follow Selections...", image).click("Follow").reads("has no selection");
        image.setSlice(2);
        image.setRoi(new Roi(13, 8, 12, 12));
        String line = user.finish("Follow");
        image.setSlice(5);
        assertEquals(
                FRAMES - 1, assertReplays(line, "Tracks of two discs", image).size());
    }

    @Test
    void trainsAndThenOffersTheDetectorForTracking() throws IOException {
        ImagePlus letters = Scenes.image(Scenes.letters(1));
        RoiManager manager = new RoiManager();
        Scenes.letterBoxes(1)
                .all()
                .forEach(d -> manager.add((ImagePlus) null, TrackOverlay.roi(d, Movies.of(letters), letters), -1));
        Path file = folder.resolve("my letters.hog");
        String line =
                new User("Likeness Train Detector...", letters).set("out", file).finish("Train");
        byte[] trained = Files.readAllBytes(file);
        Files.delete(file);
        Desktop.macro(line, letters);
        assertArrayEquals(trained, Files.readAllBytes(file));
        new User(TRACK, letters).click("Preview").reads("2 objects in frame 1").finish("Cancel");
    }

    @Test
    void evaluatesTheLatestTracks() throws IOException {
        Desktop.macro(
                "run('" + TRACK + "', 'labels=[their labels] export=mot" + Desktop.option("out", folder) + "');",
                image,
                discs.labels);
        String line = new User("Likeness Evaluate...", image)
                .set("truth", "")
                .click("Score")
                .reads("truth: give")
                .set("truth", folder.resolve("mot.txt"))
                .finish("Score");
        assertTrue(assertReplays(line, "Likeness scores", image).get(0).startsWith("HOTA\t100"));
    }

    @Test
    void opensAMovie() {
        Path file = Discs.save(image, folder.resolve("my discs.tif"));
        String line = new User("Likeness Open Movie...").set("path", file).finish("Open");
        assertEquals(FRAMES, WindowManager.getImage("my discs.tif").getNFrames());
        assertEquals("" + FRAMES, Desktop.macro(line + "return toString(nSlices);"));
    }

    @Test
    void withNoImageOpenTrackAsksForAFile(@TempDir Path scratch) throws IOException {
        Path table = Files.writeString(scratch.resolve("spots.csv"), "frame,x,y\n0,-5,2\n1,-4.5,2\n");
        String line = new User(TRACK)
                .reads("No movie is open")
                .set("detections", table.toString())
                .finish("Track");
        assertTrue(line.contains("detections="), line);
        assertEquals(2, ResultsTable.getResultsTable("Tracks").size());
    }
}
