package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.detect.Detector;
import fiji.plugin.likeness.detect.Found;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.ui.Column;
import fiji.plugin.likeness.ui.Paragraph;
import fiji.plugin.likeness.ui.ParameterForm;
import fiji.plugin.likeness.ui.Pictures;
import ij.ImagePlus;
import ij.gui.Overlay;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import javax.swing.JButton;
import javax.swing.SwingUtilities;

/** Asks for a detector's options, and previews them on the frame that is shown. */
final class DetectDialog extends OptionsDialog {

    private final Detector detector;
    private final ImagePlus image;
    private final Overlay before;
    private final ParameterForm form;
    private final ParameterForm results = new ParameterForm(DetectCommand.RESULTS, "");
    private final JButton preview = new JButton("Preview");
    private volatile boolean closed;

    DetectDialog(Detector detector, ImagePlus image) {
        super(detector.title(), "Detect");
        this.detector = detector;
        this.image = image;
        before = image.getOverlay();
        form = new ParameterForm(detector.parameters(), image.getCalibration().getUnit());
        form.setValues(last());
        results.setValues(last());
        preview.addActionListener(event -> startPreview());
    }

    @Override
    Column content() {
        Column content = new Column();
        content.append(new Paragraph(detector.help()), 0);
        boolean selected = image.getRoi() != null && image.getRoi().isArea();
        content.append(
                ParameterForm.heading("Objects in " + (selected ? "the selection of " : "") + image.getTitle()), 10);
        content.append(form, 0);
        content.append(ParameterForm.heading("Results"), 10);
        content.append(results, 0);
        return content;
    }

    @Override
    Map<String, Object> options() {
        Map<String, Object> options = new LinkedHashMap<>(form.values());
        options.putAll(results.values());
        DetectCommand.read(detector, options);
        return options;
    }

    @Override
    List<JButton> tools() {
        return List.of(preview);
    }

    @Override
    void closed() {
        closed = true;
        image.setOverlay(before);
    }

    private void startPreview() {
        Map<String, Object> values = form.values();
        preview.setEnabled(false);
        message.say("Searching...");
        Thread working = new Thread(() -> preview(values), "Likeness preview");
        working.setDaemon(true);
        working.start();
    }

    private void preview(Map<String, Object> values) {
        Progress untilClosed = new Progress() {
            @Override
            public boolean isCancelled() {
                return closed;
            }
        };
        try (Movie movie = Movies.of(image)) {
            Finder finder = DetectCommand.finder(detector, DetectCommand.read(detector, values));
            int frame = Pictures.frameShown(image, movie);
            Found found = Commands.inSelection(finder, image, untilClosed).preview(movie, frame);
            SwingUtilities.invokeLater(() -> {
                if (!closed) {
                    TrackOverlay.draw(found.detections(), movie, image);
                    form.showEstimates(found.used());
                    message.say(found.detections().all().size() + " objects in frame " + (frame + 1));
                }
            });
        } catch (BadInputException | CancellationException e) {
            SwingUtilities.invokeLater(() -> message.complain(e.getMessage()));
        } finally {
            SwingUtilities.invokeLater(() -> preview.setEnabled(true));
        }
    }
}
