package fiji.plugin.likeness.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.TestData;
import ij.IJ;
import ij.ImagePlus;
import ij.Menus;
import ij.WindowManager;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** {@link TrackCommand} with the metric tracker, which needs each object in one frame only. */
class MetricCommandTest {
    private static final String LABEL = "Likeness Metric Tracker...";
    private static final int FRAMES = 6;

    @AfterEach
    void reset() {
        WindowManager.setTempCurrentImage(null);
        Optional.ofNullable(RoiManager.getRawInstance()).ifPresent(RoiManager::close);
        Stream.of(Window.getWindows()).forEach(Window::dispose);
    }

    private static Rectangle box(int disc, int frame) {
        return new Rectangle(5 + 4 * frame, 30 * disc - 22, 12, 12);
    }

    private static ImagePlus twoDiscs() {
        ImagePlus image = IJ.createImage("marked once", "8-bit black", 80, 60, FRAMES);
        for (int frame = 1; frame <= FRAMES; frame++) {
            for (int disc = 1; disc <= 2; disc++) {
                Rectangle box = box(disc, frame);
                ImageProcessor pixels = image.getStack().getProcessor(frame);
                pixels.setValue(100 * disc);
                pixels.fill(new OvalRoi(box.x, box.y, box.width, box.height));
            }
        }
        return image;
    }

    @Test
    void followsEachBoxOfTheRoiManagerFromItsFrame() {
        TestData.assumeDisplay();
        // The first command makes ImageJ build its command table.
        IJ.run("Close All");
        @SuppressWarnings("unchecked")
        Map<String, String> commands = Menus.getCommands();
        commands.put(LABEL, TrackCommand.class.getName() + "(\"metric\")");
        RoiManager manager = new RoiManager();
        // Disc 1 is marked in frame 1, and disc 2 in frame 2.
        for (int disc = 1; disc <= 2; disc++) {
            Roi mark = new Roi(box(disc, disc));
            mark.setPosition(disc);
            manager.add(mark, -1);
        }

        IJ.run(twoDiscs(), LABEL, "table=true");

        ResultsTable table = ResultsTable.getResultsTable("Tracks of marked once");
        assertEquals(2 * FRAMES - 1, table.size());
        for (int row = 0; row < table.size(); row++) {
            // The table counts frames from 0, and puts the centre of the first pixel at 0.
            Rectangle box = box((int) table.getValue("track", row), (int) table.getValue("frame", row) + 1);
            assertEquals(box.getCenterX() - 0.5, table.getValue("x", row), 1);
            assertEquals(box.getCenterY() - 0.5, table.getValue("y", row), 1);
        }
    }
}
