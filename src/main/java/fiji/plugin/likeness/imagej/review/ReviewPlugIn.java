package fiji.plugin.likeness.imagej.review;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.imagej.command.Commands;
import fiji.plugin.likeness.imagej.command.Images;
import fiji.plugin.likeness.imagej.command.Options;
import fiji.plugin.likeness.imagej.command.OptionsDialog;
import fiji.plugin.likeness.imagej.session.Decisions;
import fiji.plugin.likeness.imagej.session.TrackMatePlugIn;
import fiji.plugin.likeness.imagej.session.TrackMateSession;
import fiji.plugin.likeness.imagej.session.TrackOrigin;
import fiji.plugin.likeness.imagej.session.Tracked;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.io.result.ResultFolder;
import fiji.plugin.likeness.io.stored.StoredTracks;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.ui.Paragraph;
import fiji.plugin.likeness.ui.PathField;
import fiji.plugin.likeness.ui.VerticalPanel;
import fiji.plugin.likeness.ui.review.ReviewWindow;
import ij.ImagePlus;
import ij.WindowManager;
import ij.io.FileInfo;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JFileChooser;

/**
 * Reviews the current image's tracks: in TrackMate if they are open there, else on the overlay. With the argument
 * {@code folder}, it opens a result folder and its movie first.
 */
public final class ReviewPlugIn implements PlugIn {
    private static final String TRACKS = "tracks";

    @Override
    public void run(String argument) {
        if (argument.equals("folder")) {
            Commands.run(FolderDialog::new, (options, progress) -> review(open(folder(options), progress), progress));
        } else {
            Commands.run(progress -> review(Commands.currentImage(), progress));
        }
    }

    private static Path folder(Map<String, ?> given) {
        Options options = new Options(given);
        Optional<Path> folder = options.path(TRACKS);
        options.requireNoOthers();
        return folder.orElseThrow(() -> Options.missing(TRACKS, "a result folder"));
    }

    private static ImagePlus open(Path folder, Progress progress) {
        requireDisplay();
        StoredTracks stored = StoredTracks.read(folder, Optional.empty(), progress);
        if (!stored.movie().hasPixels()) {
            throw new BadInputException(
                    folder + ": has no movie, or it has moved. Open the movie, put the tracks on it with"
                            + " Likeness Measure Tracks, and review them there");
        }
        // The folder's own copy is no input, or the result could not be saved over it.
        Optional<Path> file = stored.movie().file().filter(path -> !path.endsWith(ResultFolder.MOVIE_COPY));
        File named = file.orElse(folder).toAbsolutePath().normalize().toFile();
        Movie pixels = stored.movie().cached();
        ImagePlus image = Images.of(pixels, WindowManager.makeUniqueName(named.getName()), progress);
        if (file.isPresent()) {
            // A TrackMate session and a new result then name the same movie as this one.
            FileInfo origin = new FileInfo();
            origin.directory = named.getParent() + File.separator;
            origin.fileName = named.getName();
            image.setFileInfo(origin);
        }
        Decisions.of(image).set(stored.corrections());
        Movie movie = file.equals(stored.movie().file()) ? pixels : Movies.of(image);
        new Tracked(stored.graph(), movie, stored.provenance(), TrackOrigin.of(stored, folder)).attachTo(image);
        image.show();
        return image;
    }

    private static void requireDisplay() {
        if (GraphicsEnvironment.isHeadless() || Interpreter.isBatchMode()) {
            throw new BadInputException(
                    "The review opens neither headless nor in a macro's batch mode; see doubts.csv in a result folder");
        }
    }

    private static String review(ImagePlus image, Progress progress) {
        requireDisplay();
        Optional<ReviewWindow> open = Decisions.of(image).review();
        if (open.isPresent()) {
            open.get().toFront();
        } else if (!TrackMatePlugIn.review(image)) {
            Tracked tracked = Commands.locked(image, movie -> Tracked.required(image, movie));
            tracked.session().ifPresentOrElse(TrackMateSession::review, () -> {
                Reviewed tracks =
                        new Reviewed(image, tracked.movie(), tracked.graph(), tracked.provenance(), tracked.origin());
                tracks.show(tracks.open(progress), new OverlayHost(tracks), List.of());
            });
        }
        return "";
    }

    private static final class FolderDialog extends OptionsDialog {
        private final PathField folder = path(TRACKS, JFileChooser.DIRECTORIES_ONLY);

        FolderDialog() {
            super("Review a result folder", "Review");
        }

        @Override
        protected VerticalPanel content() {
            VerticalPanel content = new VerticalPanel();
            content.append(new Paragraph("Opens the movie, the tracks and the corrections of a result folder."), 0);
            content.append(labelled("Result folder", folder), 8);
            return content;
        }

        @Override
        protected Map<String, Object> options() {
            Map<String, Object> options =
                    Map.of(TRACKS, folder.field().getText().strip());
            folder(options);
            return options;
        }
    }
}
