package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.io.out.ResultFolder;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.ui.Column;
import fiji.plugin.likeness.ui.Paragraph;
import fiji.plugin.likeness.ui.ParameterForm;
import fiji.plugin.likeness.ui.PathField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** Asks for a batch's movies, objects, setting and folder. What a saved setting decides is not shown. */
final class BatchDialog extends OptionsDialog {
    private static final int NAMES_SHOWN = 8;

    private final PathField movies = new PathField(JFileChooser.FILES_AND_DIRECTORIES);
    private final PathField saved = new PathField(JFileChooser.FILES_AND_DIRECTORIES);
    private final PathField out = new PathField(JFileChooser.DIRECTORIES_ONLY);
    private final JTextField detections = new JTextField();
    private final JTextField exports = new JTextField();
    private final Map<String, JTextField> fields = new LinkedHashMap<>();
    private final BatchChoice tracker = new BatchChoice("Tracker", BatchCommand.TRACKER, Likeness.trackers(), last());
    private final BatchChoice detector =
            new BatchChoice("Or detect them", Source.DETECTOR, Likeness.detectors(), last());
    private final ParameterForm display = new ParameterForm(List.of(BatchCommand.TABLE), "");

    BatchDialog() {
        super("Batch", "Track all");
        add(BatchCommand.MOVIES, movies.field(), "A folder of movies, or a pattern such as plate/{name}/movie.tif");
        add(BatchCommand.SETTINGS, saved.field(), "The run.json in the folder that an earlier run was saved to");
        add(Source.FILE, detections, "{name} stands for each movie's name; the path may start beside the movie");
        add(Request.OUT, out.field(), "Gets summary.csv, and a folder for each movie");
        add(
                Request.EXPORT,
                exports,
                "Any of "
                        + String.join(
                                ",", Type.choice(ResultFolder.Export.class).choices()));
        display.setValues(last());
        showWhatIsOpen();
    }

    private void add(String option, JTextField field, String tip) {
        fields.put(option, field);
        field.setName(option);
        field.setFont(ParameterForm.FONT);
        field.setToolTipText(tip);
        field.setText(Objects.toString(last().get(option), ""));
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                showWhatIsOpen();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                showWhatIsOpen();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    private void showWhatIsOpen() {
        tracker.setVisible(saved.field().getText().isBlank());
        detector.setVisible(tracker.isVisible() && detections.getText().isBlank());
    }

    @Override
    Column content() {
        Column content = new Column();
        content.append(
                new Paragraph("Tracks many movies with one setting. Try it on one movie first, save that result to a"
                        + " folder, and choose its run.json here. Started again, a batch skips what is done."),
                0);
        content.append(ParameterForm.heading("Movies"), 10);
        content.append(labelled("Folder of movies", movies), 5);
        content.append(labelled("Folder for results", out), 5);
        content.append(labelled("Saved setting (optional)", saved), 5);
        content.append(ParameterForm.heading("Objects"), 10);
        content.append(labelled("Files, as in {name}_labels.tif", detections), 5);
        content.append(detector, 5);
        content.append(ParameterForm.heading("Tracking and results"), 10);
        content.append(tracker, 5);
        content.append(labelled("Also export, as in ctc,overlay", exports), 5);
        content.append(display, 0);
        return content;
    }

    @Override
    List<JButton> tools() {
        JButton list = new JButton("List movies");
        list.addActionListener(event -> {
            try {
                Map<String, Object> options = given();
                List<String> names = BatchCommand.read(options).names(BatchCommand.movies(options));
                message.say(names.size() + " found: "
                        + String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size())))
                        + (names.size() > NAMES_SHOWN ? ", ..." : ""));
            } catch (BadInputException e) {
                message.complain(e.getMessage());
            }
        });
        return List.of(list);
    }

    @Override
    Map<String, Object> options() {
        Map<String, Object> options = given();
        String chosen = BatchCommand.movies(options);
        BatchCommand.read(options).names(chosen);
        return options;
    }

    private Map<String, Object> given() {
        Map<String, Object> options = new LinkedHashMap<>();
        fields.forEach((option, field) -> options.put(option, field.getText().strip()));
        Stream.of(detector, tracker).filter(Column::isVisible).forEach(choice -> options.putAll(choice.options()));
        options.putAll(display.values());
        return options;
    }
}
