package fiji.plugin.likeness.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.detect.Detector;
import fiji.plugin.likeness.detect.Scenes;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.Progress;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.gui.OvalRoi;
import ij.measure.ResultsTable;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DetectCommandTest {

    private final ImagePlus image =
            Scenes.image(Scenes.paint(120, 60, 12, (p, c, t) -> Scenes.disc(p, new Point(15 + 8 * t, 30), 6)));

    @AfterEach
    void reset() {
        Recorder.record = false;
        Recorder.resetCommandOptions();
        Optional.ofNullable(RoiManager.getRawInstance()).ifPresent(RoiManager::close);
        Optional.ofNullable(WindowManager.getImage("Confidence of scene")).ifPresent(ImagePlus::close);
        Stream.of(java.awt.Window.getWindows()).forEach(java.awt.Window::dispose);
    }

    /** With null options, the command asks. */
    private static CompletableFuture<Void> start(ImagePlus target, PlugIn command, String key, String options) {
        return CompletableFuture.runAsync(
                () -> {
                    WindowManager.setTempCurrentImage(target);
                    Macro.setOptions(options);
                    command.run(key);
                    WindowManager.setTempCurrentImage(null);
                },
                task -> new Thread(task, options == null ? "asking" : "Run$_test").start());
    }

    @Test
    void everyDetectorHasAMenuEntry() throws IOException {
        String config = Files.readString(Path.of("src/main/resources/plugins.config"));
        for (Detector detector : Likeness.detectors()) {
            assertTrue(config.contains(DetectCommand.class.getName() + "(\"" + detector.key() + "\")"));
        }
        assertTrue(config.contains(TrainCommand.class.getName()));
    }

    @Test
    void outlinesTheObjectsOfTheSelection() {
        image.setRoi(new OvalRoi(0, 0, 57, 60));
        start(image, new DetectCommand(), "background", "table=false").join();
        assertEquals(6, image.getOverlay().size());
    }

    @Test
    void aRecordedDialogRepeatsTheRun() throws Exception {
        TestData.assumeDisplay();
        new Recorder(false);
        Recorder.record = true;
        Recorder.resetCommandOptions();
        Recorder.setCommand("Likeness Blob Detector...");
        var command = start(image, new DetectCommand(), "blob", null);
        JDialog dialog = TrackCommandTest.awaitDialog();
        SwingUtilities.invokeAndWait(() -> {
            ((JTextField) TrackCommandTest.named(dialog, "last-frame")
                            .findFirst()
                            .orElseThrow())
                    .setText("5");
            dialog.getRootPane().getDefaultButton().doClick(0);
        });
        command.get(30, TimeUnit.SECONDS);
        String recorded = Recorder.getInstance().getText().replaceAll("(?s).*\", \"|\"\\);\\s*", "");
        Recorder.record = false;
        assertEquals(5, ResultsTable.getResultsTable("Objects of scene").size());

        String more = recorded.replace("rois=false", "rois=true").replace("confidence=false", "confidence=true");
        start(image, new DetectCommand(), "blob", more).join();
        assertEquals(
                List.of(0, 1, 2, 3, 4),
                new Source.Manager().read(Movies.of(image), Progress.SILENT).frames());
        assertTrue(WindowManager.getImage("Confidence of scene")
                        .getStack()
                        .getProcessor(1)
                        .getf(15, 30)
                > 0.5);
    }

    @Test
    void trainsOnTheRoiManager(@TempDir Path folder) {
        TestData.assumeDisplay();
        ImagePlus letters = Scenes.image(Scenes.letters(1));
        RoiManager manager = new RoiManager();
        Scenes.letterBoxes(1)
                .all()
                .forEach(d -> manager.add((ImagePlus) null, TrackOverlay.roi(d, Movies.of(letters), letters), -1));
        Path file = folder.resolve("my letters.hog");
        start(letters, new TrainCommand(), "", "out=[" + file + "]").join();
        start(letters, new DetectCommand(), "hog", "table=false model=[" + file + "]")
                .join();
        assertEquals(12, letters.getOverlay().size());
    }
}
