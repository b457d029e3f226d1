package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.io.out.ResultFolder.Export;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.track.Tracker;
import fiji.plugin.likeness.ui.Column;
import fiji.plugin.likeness.ui.Paragraph;
import fiji.plugin.likeness.ui.ParameterForm;
import fiji.plugin.likeness.ui.PathField;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** Asks for a command's options. It stays open until they are allowed, and starts as it was last accepted. */
final class TrackDialog {
    private static final Dimension SIZE = new Dimension(420, 600);
    /** By tracker key; used on the event thread only. */
    private static final Map<String, Map<String, Object>> LAST = new HashMap<>();

    private final Tracker tracker;
    private final ImagePlus image;
    private final JDialog dialog;
    private final SourcePanel source;
    private final ParameterForm form;
    private final ParameterForm display = new ParameterForm(List.of(Request.OVERLAY, Request.TABLE), "");
    private final PathField folder = new PathField(JFileChooser.DIRECTORIES_ONLY);
    private final List<JCheckBox> exports = new ArrayList<>();
    private final Paragraph problem = new Paragraph("");
    private Map<String, Object> estimatedFor;
    private Map<String, Object> accepted;

    private TrackDialog(Tracker tracker, ImagePlus image) {
        this.tracker = tracker;
        this.image = image;
        Map<String, Object> last = LAST.getOrDefault(tracker.key(), Map.of());
        source = new SourcePanel(image, last);
        form = new ParameterForm(tracker.parameters(), image.getCalibration().getUnit());
        form.setValues(last);
        display.setValues(last);
        dialog = new JDialog(IJ.getInstance(), "Likeness: " + tracker.title(), true);
        dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
        dialog.add(content().scrolling(), BorderLayout.CENTER);
        dialog.add(footer(), BorderLayout.SOUTH);
        dialog.setSize(SIZE);
        GUI.centerOnImageJScreen(dialog);
    }

    /** The options, or nothing if the user cancels. */
    static Optional<Map<String, Object>> ask(Tracker tracker, ImagePlus image) {
        Supplier<Optional<Map<String, Object>>> show = () -> new TrackDialog(tracker, image).show();
        return SwingUtilities.isEventDispatchThread()
                ? show.get()
                : CompletableFuture.supplyAsync(show, SwingUtilities::invokeLater)
                        .join();
    }

    private Optional<Map<String, Object>> show() {
        source.onChange(this::estimate);
        estimate();
        dialog.setVisible(true);
        return Optional.ofNullable(accepted);
    }

    private Column content() {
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

    private static JPanel labelled(String text, JComponent control) {
        JLabel label = new JLabel(text);
        label.setFont(ParameterForm.FONT);
        JPanel line = new JPanel(new BorderLayout(6, 0));
        line.add(label, BorderLayout.WEST);
        line.add(control, BorderLayout.CENTER);
        return line;
    }

    private Column footer() {
        JButton ok = new JButton("Track");
        ok.addActionListener(event -> accept());
        JButton cancel = new JButton("Cancel");
        cancel.addActionListener(event -> dialog.dispose());
        dialog.getRootPane().setDefaultButton(ok);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT));
        buttons.add(ok);
        buttons.add(cancel);
        Column footer = new Column();
        footer.setBorder(BorderFactory.createEmptyBorder(0, 8, 4, 4));
        footer.append(problem, 4);
        footer.append(buttons, 0);
        return footer;
    }

    private void accept() {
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
        try {
            Request.of(tracker, options);
            accepted = options;
            LAST.put(tracker.key(), options);
            dialog.dispose();
        } catch (BadInputException e) {
            problem.complain(e.getMessage());
        }
    }

    /** Reads the chosen detections in the background, to show the estimates, or early why they will not do. */
    private void estimate() {
        Map<String, Object> chosen = source.options();
        if (chosen.equals(estimatedFor)) {
            return;
        }
        estimatedFor = chosen;
        showEstimates(chosen, tracker.defaults(), "");
        if (tracker.linksDetections() && !chosen.containsValue("")) {
            Thread estimating = new Thread(() -> estimateFrom(chosen), "Likeness estimates");
            estimating.setDaemon(true);
            estimating.start();
        }
    }

    private void estimateFrom(Map<String, Object> chosen) {
        try (Movie movie = Movies.of(image)) {
            Detections detections = Source.take(new HashMap<>(chosen)).read(movie);
            Settings estimates = Likeness.tracker(tracker.key()).estimate(movie, detections);
            SwingUtilities.invokeLater(() -> showEstimates(chosen, estimates, ""));
        } catch (BadInputException e) {
            SwingUtilities.invokeLater(() -> showEstimates(chosen, tracker.defaults(), e.getMessage()));
        }
    }

    private void showEstimates(Map<String, Object> chosen, Settings estimates, String message) {
        if (chosen.equals(estimatedFor)) {
            form.showEstimates(estimates);
            problem.complain(message);
        }
    }
}
