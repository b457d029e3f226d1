package fiji.plugin.likeness.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.DetectionFiles;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.track.Tracker;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.Macro;
import ij.VirtualStack;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import ij.process.ImageProcessor;
import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackCommandTest {
    private static final String LABEL = "Likeness Sparse Tracker...";
    private static final int FRAMES = 6;

    private final ImagePlus image = IJ.createImage("two discs", "8-bit black", 80, 60, FRAMES);
    private final ImagePlus labels = IJ.createImage("their labels", "8-bit black", 80, 60, FRAMES);
    private final List<Roi> rois = new ArrayList<>();

    private String error;

    @TempDir
    Path folder;

    @BeforeAll
    static void installTheCommand() {
        try {
            IJ.run("Close All");
        } catch (java.awt.HeadlessException e) {
            // Unlike Fiji, plain ImageJ cannot build its menus without a display, but it has its command table by now.
            assertNotNull(ij.Menus.getCommands());
        }
        @SuppressWarnings("unchecked")
        Map<String, String> commands = ij.Menus.getCommands();
        commands.put(LABEL, TrackCommand.class.getName() + "(\"sparse\")");
    }

    @BeforeEach
    void openTwoDiscs() {
        for (int frame = 1; frame <= FRAMES; frame++) {
            for (int disc = 1; disc <= 2; disc++) {
                Roi roi = new ij.gui.OvalRoi(5 + 4 * frame, 30 * disc - 22, 12, 12);
                roi.setPosition(frame);
                rois.add(roi);
                for (ImagePlus target : List.of(image, labels)) {
                    ImageProcessor pixels = target.getStack().getProcessor(frame);
                    pixels.setValue(target == image ? 100 * disc : disc);
                    pixels.fill(roi);
                }
            }
        }
    }

    @AfterEach
    void reset() {
        Recorder.record = false;
        IJ.resetEscape();
        WindowManager.setTempCurrentImage(null);
        Optional.ofNullable(RoiManager.getRawInstance()).ifPresent(RoiManager::close);
        Stream.of(Window.getWindows()).forEach(Window::dispose);
    }

    /** Runs the command in a macro, on a thread of its own; true if the macro went on after it. */
    private boolean macro(String options) {
        String code = "setBatchMode(true); selectImage(" + image.getID() + "); gap = 0;\n" + "run('" + LABEL
                + "', 'table=false " + options + "'); return 'finished';";
        Supplier<String> run = () -> {
            Interpreter interpreter = new Interpreter();
            interpreter.setIgnoreErrors(true);
            Interpreter.batchMode = true;
            Interpreter.addBatchModeImage(labels);
            Interpreter.addBatchModeImage(image);
            try {
                return interpreter.run(code, "");
            } catch (RuntimeException e) {
                assertEquals(Macro.MACRO_CANCELED, e.getMessage());
                return null;
            } finally {
                error = interpreter.getErrorMessage();
                // The next macro would find these by their titles.
                Stream.of(image, labels).forEach(Interpreter::removeBatchModeImage);
                Interpreter.batchMode = false;
            }
        };
        return "finished"
                .equals(CompletableFuture.supplyAsync(run, task -> new Thread(task).start())
                        .join());
    }

    private long tracksDrawn() {
        return Stream.of(image.getOverlay().toArray())
                .map(item -> item.getProperty("likeness"))
                .filter(Objects::nonNull)
                .distinct()
                .count();
    }

    @Test
    void everyTrackerHasACommandWithItsOwnLabel() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/main/resources/plugins.config"));
        for (Tracker tracker : Likeness.trackers()) {
            String line = "Plugins>Tracking>Likeness, \"Likeness [^\"]+\\.\\.\\.\", "
                    + Pattern.quote(TrackCommand.class.getName() + "(\"" + tracker.key() + "\")");
            assertEquals(1, lines.stream().filter(text -> text.matches(line)).count(), tracker.key());
        }
    }

    @Test
    void drawsBesideTheUsersOverlayAndReplacesItsOwn() {
        Roi own = new Roi(1, 1, 5, 5);
        image.setOverlay(new Overlay(own));
        assertTrue(macro("labels=[their labels] max-distance=1"));
        assertEquals(2 * FRAMES, tracksDrawn());
        assertTrue(macro("labels=[their labels] max-gap=&gap divisions=0"));
        assertEquals(2, tracksDrawn());
        assertSame(own, image.getOverlay().get(0));
        assertEquals(1 + 2 * FRAMES + 2 * (FRAMES - 1), image.getOverlay().size());
        assertEquals(
                FRAMES, image.getOverlay().get(image.getOverlay().size() - 1).getPosition());
    }

    @Test
    void readsAFileAndSavesAFolderWhoseTableIsTheOneShown() throws IOException {
        Path file = folder.resolve("labels.tif");
        new ij.io.FileSaver(labels.duplicate()).saveAsTiff(file.toString());
        Path out = folder.resolve("the result");
        assertTrue(
                macro(("detections=[" + file + "] out=[" + out + "] export=mot,ctc overlay=false").replace('\\', '/')));
        assertNull(image.getOverlay());
        assertEquals(2 * FRAMES, Files.readAllLines(out.resolve("mot.txt")).size());
        Movie movie = Movies.of(image);
        ResultsTable shown = TrackTable.of(
                Likeness.tracker("sparse")
                        .track(movie, DetectionFiles.read(file, movie))
                        .graph(),
                movie);
        ResultsTable saved = ResultsTable.open(out.resolve("tracks.csv").toString());
        assertArrayEquals(saved.getHeadings(), shown.getHeadings());
        for (String column : List.of("track", "frame", "x", "y", "size")) {
            assertArrayEquals(saved.getColumn(column), shown.getColumn(column), 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "labels=[their labels] max-gaps=2, max-gaps: no such option",
        "labels=[their labels] max-gap=many, is not auto or a whole number",
        "labels=nothing, no open image",
        "labels=a detections=b, not both",
        "labels=[their labels] export=mot, needs a folder",
        "divisions=true, ROI Manager is empty"
    })
    void badOptionsAbortTheMacro(String options, String message) {
        assertFalse(macro(options));
        assertTrue(error.contains(message), error);
        assertNull(image.getOverlay());
        assertFalse(image.isLocked());
    }

    @Test
    void escapeCancels() {
        ImageStack planes = labels.getStack();
        labels.setStack(new VirtualStack(80, 60, FRAMES) {
            @Override
            public ImageProcessor getProcessor(int number) {
                if (image.isLocked()) {
                    IJ.setKeyDown(java.awt.event.KeyEvent.VK_ESCAPE);
                }
                return planes.getProcessor(number);
            }
        });
        assertFalse(macro("labels=[their labels]"));
        assertNull(image.getOverlay());
    }

    @Test
    void aMacroIgnoresWhatADialogHeld() throws Exception {
        TestData.assumeDisplay();
        RoiManager manager = new RoiManager();
        rois.forEach(roi -> manager.add(roi, -1));
        new Recorder(false);
        Recorder.record = true;
        Recorder.setCommand(LABEL);
        var command = CompletableFuture.runAsync(
                () -> {
                    WindowManager.setTempCurrentImage(image);
                    new TrackCommand().run("sparse");
                },
                task -> new Thread(task).start());
        JDialog dialog = awaitDialog();
        SwingUtilities.invokeAndWait(() -> {
            ((JTextField) named(dialog, "max-distance").findFirst().orElseThrow()).setText("1");
            dialog.getRootPane().getDefaultButton().doClick(0);
        });
        command.get(30, TimeUnit.SECONDS);
        String recorded = Recorder.getInstance().getText().replaceAll("(?s).*\", \"|\"\\);\\s*", "");
        Recorder.record = false;
        assertEquals(2 * FRAMES, tracksDrawn());
        assertEquals(
                2 * FRAMES, ResultsTable.getResultsTable("Tracks of two discs").size());

        assertTrue(macro(""));
        assertEquals(2, tracksDrawn());
        assertTrue(macro(recorded.replace("table=true", "")));
        assertEquals(2 * FRAMES, tracksDrawn());
    }

    static JDialog awaitDialog() throws InterruptedException {
        for (int tries = 0; tries < 600; tries++) {
            for (Window window : Window.getWindows()) {
                if (window instanceof JDialog dialog && dialog.isShowing()) {
                    return dialog;
                }
            }
            Thread.sleep(50);
        }
        throw new AssertionError("No dialog appeared");
    }

    static Stream<Component> named(Component component, String name) {
        if (name.equals(component.getName())) {
            return Stream.of(component);
        }
        return component instanceof Container container
                ? Stream.of(container.getComponents()).flatMap(child -> named(child, name))
                : Stream.empty();
    }

    @Test
    void aDetectorIsASource() {
        assertTrue(macro("detector=blob objects=bright"), error);
        assertEquals(2, tracksDrawn());
        image.setRoi(0, 0, 80, 30);
        assertTrue(macro("detector=blob"), error);
        assertEquals(1, tracksDrawn());
        assertFalse(macro("detector=blob min-difference=0.1"));
        assertFalse(macro("detector=blob labels=[their labels]"));
    }
}
