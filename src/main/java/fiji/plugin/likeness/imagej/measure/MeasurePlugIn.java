package fiji.plugin.likeness.imagej.measure;

import fiji.plugin.likeness.imagej.command.Commands;
import fiji.plugin.likeness.imagej.command.Options;
import fiji.plugin.likeness.imagej.command.OptionsDialog;
import fiji.plugin.likeness.imagej.session.Decisions;
import fiji.plugin.likeness.imagej.session.TrackOrigin;
import fiji.plugin.likeness.imagej.session.Tracked;
import fiji.plugin.likeness.imagej.show.ResultWindows;
import fiji.plugin.likeness.imagej.source.Source;
import fiji.plugin.likeness.imagej.track.ExportChoice;
import fiji.plugin.likeness.imagej.track.Request;
import fiji.plugin.likeness.imagej.track.TrackPlugIn;
import fiji.plugin.likeness.io.result.ResultFolder.Export;
import fiji.plugin.likeness.io.stored.StoredTracks;
import fiji.plugin.likeness.measure.Analysis;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.ui.Paragraph;
import fiji.plugin.likeness.ui.ParameterForm;
import fiji.plugin.likeness.ui.PathField;
import fiji.plugin.likeness.ui.Style;
import fiji.plugin.likeness.ui.VerticalPanel;
import ij.ImagePlus;
import ij.plugin.PlugIn;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JFileChooser;

/** Puts stored tracks on the current image, and measures them there. */
public final class MeasurePlugIn implements PlugIn {
    private static final String TRACKS = "tracks";
    private static final List<Parameter<?>> PARAMETERS = Stream.concat(
                    ResultWindows.PARAMETERS.stream(), Analysis.PARAMETERS.stream())
            .toList();

    /** One checked call. */
    private record Order(Path tracks, Settings settings, Optional<Path> out, Set<Export> exports) {
        static Order of(Map<String, ?> given) {
            Options options = new Options(given);
            Optional<Path> tracks = options.path(TRACKS);
            Order order = new Order(
                    tracks.orElseThrow(() -> Options.missing(TRACKS, "a result folder, a TrackMate session or GEFF")),
                    options.take(PARAMETERS),
                    options.path(Request.OUT),
                    Export.parse(options.text(Request.EXPORT).orElse("")));
            options.requireNoOthers();
            if (order.out.isEmpty() && !order.exports.isEmpty()) {
                throw Options.missing(Request.OUT, "the folder for the exports");
            }
            return order;
        }
    }

    @Override
    public void run(String unused) {
        Commands.run(MeasureDialog::new, (image, movie, options, progress) -> {
            Order order = Order.of(options);
            StoredTracks read = StoredTracks.read(order.tracks(), Optional.of(movie), progress);
            StoredTracks stored = Source.fileOf(image).stream()
                    .findFirst()
                    .map(read::withMovieFile)
                    .orElse(read);
            Analysis analysis = order.out()
                    .map(out -> stored.measure(out, order.exports(), order.settings(), progress))
                    .orElseGet(() -> Analysis.of(stored.graph(), stored.movie(), order.settings(), progress));
            order.out().ifPresent(out -> progress.note("Saved to " + out.toAbsolutePath()));
            TrackOrigin origin = TrackOrigin.of(stored, order.tracks());
            Decisions.of(image).closeReview();
            if (!stored.corrections().isEmpty()) {
                Decisions.of(image).set(stored.corrections());
            }
            new Tracked(analysis, stored.provenance(), origin).attachTo(image);
            ResultWindows.show(analysis, image, order.settings());
            return TrackPlugIn.describe(analysis.graph(), image);
        });
    }

    private static final class MeasureDialog extends OptionsDialog {
        private final PathField tracks = path(TRACKS, JFileChooser.FILES_AND_DIRECTORIES);
        private final PathField folder = new PathField(JFileChooser.DIRECTORIES_ONLY);
        private final ExportChoice exports = new ExportChoice(last());
        private final ParameterForm form;

        MeasureDialog(ImagePlus image) {
            super("Measure tracks", "Measure");
            form = new ParameterForm(PARAMETERS, image.getCalibration().getUnit());
            form.setValues(last());
            folder.field().setName(Request.OUT);
            exports.setVisible(false);
            folder.field()
                    .addCaretListener(event ->
                            exports.setVisible(!folder.field().getText().isBlank()));
        }

        @Override
        protected VerticalPanel content() {
            VerticalPanel content = new VerticalPanel();
            content.append(
                    new Paragraph("Opens the tracks of a result folder, a TrackMate session or GEFF on this image, and"
                            + " measures them. A folder to save to gets the tables and the report."),
                    0);
            content.append(labelled("Tracks", tracks), 8);
            content.append(Style.heading("Results"), 10);
            content.append(form, 0);
            content.append(labelled("Save to folder (optional)", folder), 5);
            content.append(exports, 5);
            return content;
        }

        @Override
        protected Map<String, Object> options() {
            Map<String, Object> options =
                    new LinkedHashMap<>(Map.of(TRACKS, tracks.field().getText().strip()));
            options.putAll(form.values());
            options.put(Request.OUT, folder.field().getText().strip());
            options.put(Request.EXPORT, exports.value());
            Order.of(options);
            return options;
        }
    }
}
