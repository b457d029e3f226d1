package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.detect.Scope;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.ui.Column;
import fiji.plugin.likeness.ui.Paragraph;
import fiji.plugin.likeness.ui.ParameterForm;
import fiji.plugin.likeness.ui.SettingsMap;
import ij.ImagePlus;
import ij.Prefs;
import ij.plugin.PlugIn;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Trains the {@code hog} detector on the ROI Manager's ROIs. */
public final class TrainCommand implements PlugIn {

    private static final Parameter<Optional<Path>> OUT = Parameter.basic(
            "out", "Save as", Type.file(), Optional.empty(), "The trained file to write, such as people.hog.");

    private static final List<Parameter<?>> PARAMETERS = Scope.parametersWith(OUT);

    @Override
    public void run(String unused) {
        Commands.run(TrainDialog::new, TrainCommand::train);
    }

    private static Settings read(Map<String, ?> options) {
        Settings settings = SettingsMap.read(PARAMETERS, options);
        if (settings.get(OUT).isEmpty()) {
            throw new BadInputException(OUT.key() + ": name the file to save the detector as");
        }
        if (Source.Manager.count() == 0) {
            throw new BadInputException("The ROI Manager is empty; add a rectangle around each object of a few frames");
        }
        return settings;
    }

    private static String train(ImagePlus image, Movie movie, Map<String, ?> options, Progress progress) {
        Settings settings = read(options);
        Finder detector = Likeness.detector("hog").threads(Prefs.getThreads()).progress(progress);
        for (Parameter<?> parameter : Scope.PARAMETERS) {
            detector = detector.set(parameter.key(), settings.text(parameter));
        }
        Path file = settings.get(OUT).orElseThrow().toAbsolutePath();
        detector.train(movie, new Source.Manager().read(movie, progress), file);
        return "Saved the detector as " + file;
    }

    private static final class TrainDialog extends OptionsDialog {

        private final ParameterForm form = new ParameterForm(PARAMETERS, "");
        private final ImagePlus image;

        TrainDialog(ImagePlus image) {
            super("Train HOG detector", "Train");
            this.image = image;
            form.setValues(last());
        }

        @Override
        Column content() {
            Column content = new Column();
            content.append(
                    new Paragraph("Learns what your objects look like from the ROI Manager. Draw a tight rectangle"
                            + " around every object in a few frames from all over the movie, a few "
                            + "dozen in all, and"
                            + " add each with the key T. Whatever is unmarked in those frames is "
                            + "learned as background."),
                    0);
            content.append(ParameterForm.heading(Source.Manager.count() + " examples in " + image.getTitle()), 10);
            content.append(form, 0);
            return content;
        }

        @Override
        Map<String, Object> options() {
            read(form.values());
            return form.values();
        }
    }
}
