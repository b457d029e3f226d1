package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.io.out.ResultFolder.Export;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.track.Tracker;
import fiji.plugin.likeness.ui.Column;
import fiji.plugin.likeness.ui.Paragraph;
import fiji.plugin.likeness.ui.ParameterForm;
import fiji.plugin.likeness.ui.PathField;
import ij.ImagePlus;
import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** Asks for a tracker's source, settings and results. */
final class TrackDialog extends OptionsDialog {

    private final Tracker tracker;
    private final ImagePlus image;

    private final SourcePanel source;
    private final ParameterForm form;
    private final ParameterForm display = new ParameterForm(List.of(Request.OVERLAY, Request.TABLE), "");
    private final PathField folder = new PathField(JFileChooser.DIRECTORIES_ONLY);
    private final List<JCheckBox> exports = new ArrayList<>();

    private volatile Map<String, Object> estimatedFor;

    TrackDialog(Tracker tracker, ImagePlus image) {
        super(tracker.title(), "Track");
        this.tracker = tracker;
        this.image = image;
        Map<String, Object> last = last();
        source = new SourcePanel(image, last);
        form = new ParameterForm(tracker.parameters(), image.getCalibration().getUnit());
        form.setValues(last);
        display.setValues(last);
        source.onChange(this::estimate);
        estimate();
    }

    @Override
    void closed() {
        estimatedFor = null;
    }

    @Override
    Column content() {
        Column content = new Column();
        content.append(new Paragraph(tracker.help()), 0);
        String objects = tracker.linksDetections() ? "Objects in " : "Each object's first box in ";
        content.append(ParameterForm.heading(objects + image.getTitle()), 10);
        content.append(source, 0);
        content.append(ParameterForm.heading("Tracking"), 10);
        content.append(form, 0);
        content.append(ParameterForm.heading("Results"), 10);
        content.append(display, 0);
        content.append(labelled("Save to folder (optional)", folder), 5);
        JPanel formats = new JPanel(new FlowLayout(FlowLayout.RIGHT, 0, 0));
        for (String name : Type.choice(Export.class).choices()) {
            JCheckBox box = new JCheckBox(name);
            box.setFont(ParameterForm.FONT);
            exports.add(box);
            formats.add(box);
        }
        content.append(labelled("Also export", formats), 5);
        return content;
    }

    @Override
    Map<String, Object> options() {
        Map<String, Object> options = new LinkedHashMap<>(source.options());
        options.putAll(form.values());
        options.putAll(display.values());
        options.put(Request.OUT, folder.field().getText());
        options.put(
                Request.EXPORT,
                exports.stream()
                        .filter(JCheckBox::isSelected)
                        .map(JCheckBox::getText)
                        .collect(Collectors.joining(",")));
        Request.of(tracker, options);
        return options;
    }

    /** Reads the chosen detections in the background, to show the estimates, or early why they will not do. */
    private void estimate() {
        Map<String, Object> chosen = source.options();
        if (chosen.equals(estimatedFor)) {
            return;
        }
        estimatedFor = chosen;
        showEstimates(chosen, tracker.defaults(), "");
        if (tracker.linksDetections() && !chosen.containsValue("") && !chosen.containsKey(Source.DETECTOR)) {
            Thread estimating = new Thread(() -> estimateFrom(chosen), "Likeness estimates");
            estimating.setDaemon(true);
            estimating.start();
        }
    }

    private void estimateFrom(Map<String, Object> chosen) {
        Progress whileChosen = new Progress() {
            @Override
            public boolean isCancelled() {
                return !chosen.equals(estimatedFor);
            }
        };
        try (Movie movie = Movies.of(image)) {
            Detections detections = ((Source.Stored) Source.take(new HashMap<>(chosen))).read(movie, whileChosen);
            Settings estimates = Likeness.tracker(tracker.key()).estimate(movie, detections);
            SwingUtilities.invokeLater(() -> showEstimates(chosen, estimates, ""));
        } catch (BadInputException | CancellationException e) {
            SwingUtilities.invokeLater(() -> showEstimates(chosen, tracker.defaults(), e.getMessage()));
        }
    }

    private void showEstimates(Map<String, Object> chosen, Settings estimates, String problem) {
        if (chosen.equals(estimatedFor)) {
            form.showEstimates(estimates);
            message.complain(problem);
        }
    }
}
