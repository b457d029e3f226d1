package fiji.plugin.likeness.imagej.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.imagej.Desktop;
import fiji.plugin.likeness.imagej.Discs;
import fiji.plugin.likeness.imagej.User;
import fiji.plugin.likeness.imagej.session.Decisions;
import fiji.plugin.likeness.io.result.SavedRun;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.ui.Screens;
import fiji.plugin.likeness.ui.review.ReviewWindow;
import ij.IJ;
import ij.ImagePlus;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JDialog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Desktop.class)
class ReviewPlugInTest {
    private final Discs discs = new Discs();

    private static void run(ImagePlus image, String command, String options) {
        Desktop.onOwnThread(() -> {
            IJ.run(image, command, options);
            return null;
        });
    }

    private static List<Correction> decisions(ImagePlus image) {
        return Decisions.of(image).corrections();
    }

    private boolean isSwapped() {
        return discs.tracks().links().stream()
                .anyMatch(link ->
                        link.target().position().y() - link.source().position().y() > 20);
    }

    @Test
    void aLinkIsDrawnUndoneSavedAndFoundAgain(@TempDir Path folder) throws IOException {
        TestData.assumeDisplay();
        discs.labels.show();
        discs.image.show();
        String track = "labels=[their labels] table=false";
        run(discs.image, "Likeness Track...", track + Desktop.option("out", folder.resolve("{name}")));
        run(discs.image, "Likeness Review Doubtful Links", "");
        ReviewWindow window = Screens.window(ReviewWindow.class);
        Screens.run(() -> window.click(new Place(2, new Point(23, 14))));
        Screens.type(window.getRootPane(), KeyEvent.VK_L, 0);
        Screens.run(() -> window.click(new Place(3, new Point(27, 44))));
        Screens.awaitThat("the link", this::isSwapped);
        Screens.press(window, "Undo (Z)");
        Screens.awaitThat("no decision", () -> decisions(discs.image).isEmpty());
        assertFalse(isSwapped());
        Screens.press(window, "Redo (Y)");
        Screens.awaitThat("the link again", this::isSwapped);

        Screens.press(window, "Save result... (W)");
        Screens.press(Screens.window(JDialog.class), "Save");
        Path result = folder.resolve("two discs");
        Screens.awaitThat(
                "the result",
                () -> Files.exists(result.resolve("corrections.csv")) && Files.exists(result.resolve("run.json")));
        assertTrue(Files.readAllLines(result.resolve("corrections.csv"))
                .get(1)
                .startsWith("link,2,22.5,13.5,0,3,26.5,43.5,0"));
        assertEquals("auto", SavedRun.read(result).tracker());

        run(discs.image, "Likeness Track...", track + " max-gap=1");
        assertTrue(isSwapped());
        run(discs.image, "Likeness Track...", track + " corrections=none");
        assertFalse(isSwapped());
        run(
                discs.image,
                "Likeness Track...",
                track + Desktop.option("corrections", folder.resolve("{name}/corrections.csv")));
        assertTrue(isSwapped());

        run(discs.image, "Likeness Review Result Folder...", Desktop.option("tracks", result));
        ReviewWindow again = Screens.window(ReviewWindow.class);
        Screens.press(again, "Undo (Z)");
        Screens.await("the undoing", () -> Screens.button(again, "Redo (Y)"));
        Screens.press(again, "Save result... (W)");
        Screens.press(Screens.window(JDialog.class), "Save");
        Screens.awaitThat("the earlier result", () -> Files.exists(result.resolve("earlier-1/corrections.csv")));
    }

    @Test
    void anotherTrackerWarnsInTheDialog() {
        Decisions.of(discs.image)
                .set(List.of(Correction.of(
                        Correction.Action.END, new Place(2, new Point(23, 14)), new Place(2, new Point(23, 14)))));
        new User("Likeness Sparse Tracker...", discs.image, discs.labels)
                .reads("cannot obey your 1 correction")
                .finish("Cancel");
    }

    @Test
    void theRecorderWritesTheMoviesNameAsAPattern(@TempDir Path folder) {
        String line = new User("Likeness Track...", discs.image, discs.labels)
                .set("out", folder.resolve("two discs-result"))
                .finish("Track");
        assertTrue(line.contains("{name}-result"), line);
        assertTrue(Files.exists(folder.resolve("two discs-result/tracks.csv")));
    }
}
