package fiji.plugin.likeness.imagej.track;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.imagej.command.AlgorithmChoice;
import fiji.plugin.likeness.imagej.command.Commands;
import fiji.plugin.likeness.imagej.command.DialogTask;
import fiji.plugin.likeness.imagej.command.Options;
import fiji.plugin.likeness.imagej.command.OptionsDialog;
import fiji.plugin.likeness.imagej.session.Decisions;
import fiji.plugin.likeness.imagej.session.TrackMatePlugIn;
import fiji.plugin.likeness.imagej.source.Preview;
import fiji.plugin.likeness.imagej.source.Source;
import fiji.plugin.likeness.imagej.source.SourcePanel;
import fiji.plugin.likeness.imagej.source.SourcePanel.Kind;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.task.Words;
import fiji.plugin.likeness.track.Tracker;
import fiji.plugin.likeness.ui.Paragraph;
import fiji.plugin.likeness.ui.ParameterForm;
import fiji.plugin.likeness.ui.PathField;
import fiji.plugin.likeness.ui.Style;
import fiji.plugin.likeness.ui.VerticalPanel;
import ij.ImagePlus;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.swing.JButton;
import javax.swing.JFileChooser;

/** Asks where the objects are, how to track them, and what to do with the result. */
public final class TrackDialog extends OptionsDialog {
    public static final String TITLE = "Track";

    /** What an estimate depends on. The ROI Manager has no options, so its count shows that it has changed. */
    private record Question(String tracker, Map<String, Object> source, int rois) {}

    private final Optional<String> key;
    private final ImagePlus image;
    private final boolean links;
    private final SourcePanel source;
    private final AlgorithmChoice tracker;
    private final Paragraph help = new Paragraph("");
    private final Paragraph objects = new Paragraph("");
    private final Preview preview;
    private final Paragraph warning = new Paragraph("");
    private final ParameterForm display;
    private final PathField folder = new PathField(JFileChooser.DIRECTORIES_ONLY);
    private final PathField corrections = new PathField(JFileChooser.FILES_ONLY);
    private final ExportChoice exports;
    private volatile Question asked;

    /** With a tracker's key, for that tracker alone. */
    TrackDialog(Optional<String> key, ImagePlus image) {
        super(title(key), offered(key).get(0).linksDetections() ? "Track" : "Follow");
        this.key = key;
        this.image = image;
        List<Tracker> trackers = offered(key);
        links = trackers.get(0).linksDetections();
        source = new SourcePanel(
                image, links ? EnumSet.complementOf(EnumSet.of(Kind.SELECTION)) : EnumSet.allOf(Kind.class), last());
        tracker = new AlgorithmChoice(
                Request.TRACKER, trackers, image.getCalibration().getUnit(), last());
        preview = new Preview(
                image,
                message,
                () -> (Source.Detecting) Source.take(new Options(source.options())),
                () -> source.detectorForm().orElseThrow());
        display = new ParameterForm(
                Request.DISPLAY.stream()
                        .filter(choice -> !choice.equals(Request.TRACKMATE)
                                || TrackMatePlugIn.obstacle().isEmpty())
                        .toList(),
                image.getCalibration().getUnit());
        display.setValues(last());
        // The folder starts empty, so that a second run does not replace the first by mistake.
        exports = new ExportChoice(last());
        exports.setVisible(false);
        folder.field().setName(Request.OUT);
        folder.field()
                .addCaretListener(
                        event -> exports.setVisible(!folder.field().getText().isBlank()));
        source.onChange(this::update);
        tracker.onChange(this::update);
        update();
    }

    private static List<Tracker> offered(Optional<String> key) {
        return Likeness.trackers().stream()
                .filter(each -> key.map(each.key()::equals).orElse(each.linksDetections()))
                .toList();
    }

    private static String title(Optional<String> key) {
        Tracker first = offered(key).get(0);
        if (key.isEmpty()) {
            return TITLE;
        }
        return first.linksDetections() ? first.title() : "Follow selections";
    }

    @Override
    protected VerticalPanel content() {
        VerticalPanel content = new VerticalPanel();
        if (key.isPresent()) {
            content.append(help, 0);
        }
        String heading = links ? "Objects in " : "Each object's first box in ";
        content.append(Style.heading(heading + image.getTitle()), key.isPresent() ? 10 : 0);
        content.append(source, 0);
        content.append(objects, 3);
        content.append(Style.heading("Tracking"), 10);
        if (key.isEmpty()) {
            content.append(labelled("Tracker", tracker.titles()), 5);
            content.append(help, 5);
        }
        content.append(warning, 5);
        content.append(tracker, 0);
        corrections.field().setName(Request.CORRECTIONS);
        corrections
                .field()
                .setToolTipText(
                        "A corrections.csv. Empty obeys the decisions made on this image, and none drops them.");
        content.append(labelled("Corrections (optional)", corrections), 5);
        content.append(Style.heading("Results"), 10);
        content.append(display, 0);
        content.append(labelled("Save to folder (optional)", folder), 5);
        content.append(exports, 5);
        return content;
    }

    @Override
    protected List<JButton> tools() {
        return List.of(preview.button());
    }

    @Override
    protected void activated() {
        source.refresh();
    }

    @Override
    protected void closed() {
        asked = null;
        preview.close();
    }

    @Override
    protected Map<String, Object> options() {
        Map<String, Object> options = new LinkedHashMap<>();
        Map<String, Object> tracking = tracker.options();
        Object chosen = tracking.remove(Request.TRACKER);
        if (key.isEmpty()) {
            options.put(Request.TRACKER, chosen);
        }
        options.putAll(source.options());
        options.putAll(tracking);
        options.putAll(display.values());
        options.put(Request.CORRECTIONS, general(corrections));
        options.put(Request.OUT, general(folder));
        options.put(Request.EXPORT, exports.value());
        Request request = Request.of(key, options);
        try (Movie movie = Commands.movie(image)) {
            request.check(image, movie);
        }
        return options;
    }

    /** The path with {name} for the movie's name, so that a recorded macro keeps each movie's result apart. */
    private String general(PathField path) {
        String name = Pattern.quote(Request.nameOf(image.getTitle()));
        return path.field()
                .getText()
                .strip()
                .replaceAll(
                        "(?<![\\p{L}\\p{N}{])" + name
                                + "(?![\\p{L}\\p{N}}])(?=[^/\\\\]*([/\\\\](corrections\\.csv)?)?$)",
                        Request.NAME);
    }

    /** Reads the chosen objects in the background, to show the estimates, or early why they will not do. */
    private void update() {
        help.say(tracker.chosen().help());
        warning.complain(Decisions.of(image).warningFor(tracker.chosen().key()));
        preview.button().setVisible(source.detectorForm().isPresent());
        Question question = new Question(tracker.chosen().key(), source.options(), Source.Manager.count());
        if (question.equals(asked)) {
            return;
        }
        asked = question;
        message.say("");
        objects.say("");
        tracker.form().showEstimates(tracker.chosen().defaults());
        if (links && source.detectorForm().isEmpty() && !question.source().containsValue("")) {
            DialogTask.start(
                    () -> !question.equals(asked), progress -> estimate(question, progress), objects::complain);
        }
    }

    private Runnable estimate(Question question, Progress progress) {
        try (Movie movie = Commands.movie(image)) {
            Detections found =
                    Source.Stored.take(new Options(question.source())).read(image, movie, progress);
            Settings estimates = Likeness.tracker(question.tracker()).estimate(movie, found);
            boolean ownLabels = image.getTitle().equals(question.source().get(Source.LABELS));
            return () -> {
                tracker.form().showEstimates(estimates);
                objects.say(Words.count(found.all().size(), "object") + " in "
                        + Words.count(found.frames().size(), "frame") + "."
                        + (ownLabels
                                ? " These labels stand in for the movie. If you have the movie, start the command"
                                        + " with its window in front: tracking then sees how the objects look."
                                : ""));
            };
        }
    }
}
