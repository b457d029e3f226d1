package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.detect.Detector;
import fiji.plugin.likeness.ui.Column;
import fiji.plugin.likeness.ui.ParameterForm;
import fiji.plugin.likeness.ui.PathField;
import ij.ImagePlus;
import ij.WindowManager;
import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JRadioButton;

/** Lets the user choose a {@link Source}, and states the choice as options. */
@SuppressWarnings("serial")
final class SourcePanel extends Column {
    private final ButtonGroup group = new ButtonGroup();
    private final JRadioButton manager = new JRadioButton("ROI Manager (" + Source.Manager.count() + " ROIs)");
    private final JRadioButton labels = new JRadioButton("Label image");
    private final JRadioButton file = new JRadioButton("File or folder");
    private final JRadioButton detector = new JRadioButton("Detector");
    private final JComboBox<String> detectors =
            new JComboBox<>(Likeness.detectors().stream().map(Detector::title).toArray(String[]::new));
    private final List<ParameterForm> forms = new ArrayList<>();
    private final JComboBox<String> titles = new JComboBox<>(WindowManager.getImageTitles());
    private final PathField path = new PathField(JFileChooser.FILES_AND_DIRECTORIES);

    SourcePanel(ImagePlus movie, Map<String, ?> last) {
        List<String> open = List.of(WindowManager.getImageTitles());
        Optional<String> other =
                open.stream().filter(title -> !title.equals(movie.getTitle())).findFirst();
        other.ifPresent(titles::setSelectedItem);
        titles.setFont(ParameterForm.FONT);
        titles.setPrototypeDisplayValue("a title");
        addChoice(manager, new JPanel());
        addChoice(labels, titles);
        addChoice(file, path);
        addDetectors(movie.getCalibration().getUnit(), last);
        if (last.containsKey(Source.DETECTOR)) {
            detector.setSelected(true);
        } else if (last.get(Source.FILE) instanceof String name) {
            path.field().setText(name);
            file.setSelected(true);
        } else if (last.get(Source.LABELS) instanceof String title && open.contains(title)) {
            titles.setSelectedItem(title);
            labels.setSelected(true);
        } else if (Source.Manager.count() > 0) {
            manager.setSelected(true);
        } else {
            (other.isPresent() ? labels : detector).setSelected(true);
        }
        titles.addActionListener(event -> labels.setSelected(true));
        path.field().addCaretListener(event -> file.setSelected(true));
    }

    /** Each detector has a form, which shows while it is the source. */
    private void addDetectors(String unit, Map<String, ?> last) {
        detectors.setFont(ParameterForm.FONT);
        addChoice(detector, detectors);
        for (Detector each : Likeness.detectors()) {
            ParameterForm form = new ParameterForm(each.parameters(), unit);
            form.setBorder(BorderFactory.createEmptyBorder(0, 22, 0, 0));
            form.setVisible(false);
            if (each.key().equals(last.get(Source.DETECTOR))) {
                form.setValues(last);
                detectors.setSelectedIndex(forms.size());
            }
            forms.add(form);
            append(form, 0);
        }
        detector.addItemListener(event -> showForm());
        detectors.addActionListener(event -> {
            detector.setSelected(true);
            showForm();
        });
    }

    private void showForm() {
        for (int i = 0; i < forms.size(); i++) {
            forms.get(i).setVisible(detector.isSelected() && i == detectors.getSelectedIndex());
        }
    }

    private void addChoice(JRadioButton button, JComponent detail) {
        button.setFont(ParameterForm.FONT);
        group.add(button);
        JPanel line = new JPanel(new BorderLayout(6, 0));
        line.add(button, BorderLayout.WEST);
        line.add(detail, BorderLayout.CENTER);
        append(line, 3);
    }

    /** Calls {@code listener} when the choice changes, but for typing, which calls it when the field is left. */
    void onChange(Runnable listener) {
        detectors.addActionListener(event -> javax.swing.SwingUtilities.invokeLater(listener));
        Stream.of(manager, labels, file, detector).forEach(button -> button.addActionListener(event -> listener.run()));
        titles.addActionListener(event -> javax.swing.SwingUtilities.invokeLater(listener));
        path.field().addFocusListener(new java.awt.event.FocusAdapter() {
            @Override
            public void focusLost(java.awt.event.FocusEvent event) {
                listener.run();
            }
        });
    }

    Map<String, Object> options() {
        if (detector.isSelected()) {
            Map<String, Object> options = new LinkedHashMap<>();
            options.put(
                    Source.DETECTOR,
                    Likeness.detectors().get(detectors.getSelectedIndex()).key());
            options.putAll(forms.get(detectors.getSelectedIndex()).values());
            return options;
        }
        if (labels.isSelected()) {
            return Map.of(Source.LABELS, Objects.toString(titles.getSelectedItem(), ""));
        }
        return file.isSelected() ? Map.of(Source.FILE, path.field().getText()) : Map.of();
    }
}
