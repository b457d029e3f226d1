package fiji.plugin.likeness.imagej.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.imagej.Desktop;
import fiji.plugin.likeness.imagej.sample.SamplePlugIn;
import fiji.plugin.likeness.imagej.session.Tracked;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Doubt;
import fiji.plugin.likeness.model.Locator;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.ui.Screens;
import fiji.plugin.likeness.ui.review.ReviewWindow;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Image;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.ImageIcon;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The corrections of docs/tutorial.md. It leaves that page's picture in target/screenshots. */
@ExtendWith(Desktop.class)
class TutorialTest {
    private static final int FAINT_FRAMES = 5;

    @Test
    void theSamplesFirstTwoDoubtsAreItsMissedDivisions(@TempDir Path folder) {
        TestData.assumeDisplay();
        new SamplePlugIn().run("");
        ImagePlus sample = WindowManager.getImage("Likeness sample");
        Desktop.onOwnThread(() -> {
            IJ.run(sample, "Likeness Track...", "detector=nuclei divisions=true table=false");
            IJ.run(sample, "Likeness Review Doubtful Links", "");
            return null;
        });
        ReviewWindow window = Screens.window(ReviewWindow.class);
        photograph(sample, window);
        TrackGraph truth = SamplePlugIn.truthOf(sample).orElseThrow();
        for (int missed = 2; missed > 0; missed--) {
            int divisions = divisions(sample);
            Doubt doubt = (Doubt) Screens.get(() ->
                    Screens.shown(window, JList.class).findFirst().orElseThrow().getSelectedValue());
            assertEquals(Doubt.Kind.START, doubt.kind());
            Screens.press(window, "Add daughter (D)");
            Screens.run(() -> window.click(Place.of(mother(doubt.subject(), truth))));
            Screens.awaitThat("the division", () -> divisions(sample) > divisions);
        }
        assertTrue(Screens.shown(window, JLabel.class)
                .anyMatch(label -> label.getText().matches("Probably no error.*|No doubts.*")));

        Screens.press(window, "Save result... (W)");
        JDialog save = Screens.window(JDialog.class);
        Screens.run(() -> ((JTextField) Screens.control(save, "out").orElseThrow()).setText(folder.toString()));
        Screens.press(save, "Save");
        Screens.awaitThat("the result", () -> !window.hasUnsavedWork());
        assertTrue(Files.exists(folder.resolve("report.html")) && Files.exists(folder.resolve("corrections.csv")));
    }

    private static int divisions(ImagePlus sample) {
        return Tracked.required(sample, Movies.of(sample)).graph().divisions();
    }

    private static Detection mother(Detection daughter, TrackGraph truth) {
        Detection cell = Locator.at(daughter.position(), truth.detections().in(daughter.frame()), 0)
                .orElseThrow();
        for (int back = 0; back < FAINT_FRAMES; back++) {
            cell = truth.incoming(cell).orElseThrow().source();
        }
        assertEquals(2, truth.outgoing(cell).size());
        return cell;
    }

    private static void photograph(ImagePlus sample, ReviewWindow window) {
        Component review = window.getContentPane();
        ImagePlus frame = new ImagePlus("", sample.getStack().getProcessor(sample.getT()));
        frame.setOverlay(sample.getOverlay().duplicate());
        frame.getOverlay().crop(sample.getT(), sample.getT());
        Image movie = frame.flatten().getImage();
        int width = sample.getWidth() * review.getHeight() / sample.getHeight();
        JPanel both = new JPanel() {
            @Override
            public void printAll(Graphics canvas) {
                new ImageIcon(movie.getScaledInstance(width, review.getHeight(), Image.SCALE_SMOOTH))
                        .paintIcon(this, canvas, 0, 0);
                canvas.translate(width, 0);
                review.printAll(canvas);
            }
        };
        both.setSize(width + review.getWidth(), review.getHeight());
        Screens.photograph(both, "review");
    }
}
