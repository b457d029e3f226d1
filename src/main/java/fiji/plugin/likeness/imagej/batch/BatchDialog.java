package fiji.plugin.likeness.imagej.batch;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.imagej.command.AlgorithmChoice;
import fiji.plugin.likeness.imagej.command.OptionsDialog;
import fiji.plugin.likeness.imagej.source.Source;
import fiji.plugin.likeness.imagej.track.ExportChoice;
import fiji.plugin.likeness.imagej.track.Request;
import fiji.plugin.likeness.io.DetectionFiles;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.ui.Paragraph;
import fiji.plugin.likeness.ui.ParameterForm;
import fiji.plugin.likeness.ui.PathField;
import fiji.plugin.likeness.ui.Style;
import fiji.plugin.likeness.ui.VerticalPanel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** Asks for a batch's movies, objects, setting and folder. What a saved setting decides is not shown. */
final class BatchDialog extends OptionsDialog {
    private static final int NAMES_SHOWN = 8;
    private static final String UNIT = "the movie's unit";

    private final PathField movies = new PathField(JFileChooser.FILES_AND_DIRECTORIES);
    private final PathField saved = new PathField(JFileChooser.FILES_AND_DIRECTORIES);
    private final PathField out = new PathField(JFileChooser.DIRECTORIES_ONLY);
    private final JTextField detections = new JTextField();
    private final JTextField corrections = new JTextField();
    private final ExportChoice exports = new ExportChoice(last());
    private final Map<String, JTextField> fields = new LinkedHashMap<>();
    private final AlgorithmChoice tracker = new AlgorithmChoice(Request.TRACKER, Likeness.trackers(), UNIT, last());
    private final AlgorithmChoice detector = new AlgorithmChoice(Source.DETECTOR, Likeness.detectors(), UNIT, last());
    private final JPanel trackerRow = labelled("Tracker", tracker.titles());
    private final JPanel detectorRow = labelled("Or detect them", detector.titles());
    private final ParameterForm reading = new ParameterForm(DetectionFiles.PARAMETERS, UNIT);
    private final ParameterForm display = new ParameterForm(List.of(BatchPlugIn.TABLE), "");

    BatchDialog() {
        super("Batch", "Track all");
        add(BatchPlugIn.MOVIES, movies.field(), "A folder of movies, or a pattern such as plate/{name}/movie.tif");
        add(BatchPlugIn.SETTINGS, saved.field(), "The run.json in the folder that an earlier run was saved to");
        add(Source.FILE, detections, "{name} stands for each movie's name; the path may start beside the movie");
        add(
                Request.CORRECTIONS,
                corrections,
                "Such as {name}_corrections.csv. Empty obeys those in each movie's result folder");
        add(Request.OUT, out.field(), "Gets summary.csv, and a folder for each movie");
        reading.setValues(last());
        display.setValues(last());
        showWhatIsOpen();
    }

    private void add(String option, JTextField field, String tip) {
        fields.put(option, field);
        field.setName(option);
        field.setFont(Style.FONT);
        field.setToolTipText(tip);
        field.setText(Objects.toString(last().get(option), ""));
        field.addCaretListener(event -> showWhatIsOpen());
    }

    private void showWhatIsOpen() {
        tracker.setVisible(saved.field().getText().isBlank());
        detector.setVisible(tracker.isVisible() && detections.getText().isBlank());
        trackerRow.setVisible(tracker.isVisible());
        detectorRow.setVisible(detector.isVisible());
        reading.setVisible(!detections.getText().isBlank());
    }

    @Override
    protected VerticalPanel content() {
        VerticalPanel content = new VerticalPanel();
        content.append(
                new Paragraph("Tracks many movies with one setting. Try it on one movie first, save that result to a"
                        + " folder, and choose its run.json here. Started again, a batch skips what is done."),
                0);
        content.append(Style.heading("Movies"), 10);
        content.append(labelled("Folder of movies", movies), 5);
        content.append(labelled("Folder for results", out), 5);
        content.append(labelled("Saved setting (optional)", saved), 5);
        content.append(Style.heading("Objects"), 10);
        content.append(labelled("Files ({name}_labels.tif)", detections), 5);
        content.append(reading, 0);
        content.append(detectorRow, 5);
        content.append(detector, 0);
        content.append(Style.heading("Tracking and results"), 10);
        content.append(trackerRow, 5);
        content.append(tracker, 0);
        content.append(labelled("Corrections (optional)", corrections), 5);
        content.append(exports, 5);
        content.append(display, 0);
        return content;
    }

    @Override
    protected List<JButton> tools() {
        JButton list = new JButton("List movies");
        list.addActionListener(event -> {
            try {
                List<String> names = BatchPlugIn.BatchRequest.of(given()).names();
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
    protected Map<String, Object> options() {
        Map<String, Object> options = given();
        BatchPlugIn.BatchRequest.of(options).names();
        return options;
    }

    private Map<String, Object> given() {
        Map<String, Object> options = new LinkedHashMap<>();
        fields.forEach((option, field) -> options.put(option, field.getText().strip()));
        Stream.of(detector, tracker)
                .filter(VerticalPanel::isVisible)
                .forEach(choice -> options.putAll(choice.options()));
        if (reading.isVisible()) {
            options.putAll(values(reading, DetectionFiles.PARAMETERS));
        }
        options.put(Request.EXPORT, exports.value());
        options.putAll(display.values());
        return options;
    }
}
