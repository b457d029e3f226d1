package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.io.out.ResultFolder;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.track.Result;
import fiji.plugin.likeness.track.Tracker;
import fiji.plugin.likeness.ui.Pictures;
import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.Prefs;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Tracks objects in the current image. {@code plugins.config} lists it once for each tracker, with the tracker's key as
 * the argument. Called from a macro it builds no dialog, and reads nothing that a dialog remembered.
 */
public final class TrackCommand implements PlugIn {
    private static final String TITLE = "Likeness";

    @Override
    public void run(String key) {
        try {
            Tracker tracker = Likeness.trackers().stream()
                    .filter(candidate -> candidate.key().equals(key))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("There is no tracker '" + key + "'"));
            ImagePlus image = WindowManager.getCurrentImage();
            if (image == null) {
                throw new BadInputException("Open a movie first");
            }
            Map<String, ?> options = isScripted()
                    ? MacroOptions.parse(Objects.requireNonNullElse(Macro.getOptions(), ""))
                    : ask(tracker, image);
            track(tracker, image, Request.of(tracker, options));
        } catch (BadInputException e) {
            IJ.showStatus("");
            IJ.error(TITLE, e.getMessage());
        } catch (CancellationException e) {
            IJ.showStatus(TITLE + ": cancelled");
            Recorder.setCommand(null);
            if (isCalledByMacro()) {
                Interpreter.abort();
            }
            Macro.abort();
        } finally {
            IJ.showProgress(1.0);
        }
    }

    private static boolean isScripted() {
        return Macro.getOptions() != null || isCalledByMacro() || GraphicsEnvironment.isHeadless();
    }

    private static boolean isCalledByMacro() {
        // IJ.isMacro() holds for all threads while any macro runs; ImageJ marks the thread that called run(...).
        return IJ.isMacro() && Thread.currentThread().getName().startsWith("Run$_");
    }

    private static Map<String, ?> ask(Tracker tracker, ImagePlus image) {
        Map<String, ?> options = TrackDialog.ask(tracker, image).orElseThrow(CancellationException::new);
        MacroOptions.record(options);
        return options;
    }

    private static void track(Tracker tracker, ImagePlus image, Request request) {
        if (!image.lockSilently()) {
            throw new BadInputException(image.getTitle() + " is in use by another command");
        }
        IJ.resetEscape();
        Progress progress = new StatusProgress();
        try (Movie movie = Movies.of(image)) {
            Optional<ResultFolder> folder = request.folder(image, movie);
            progress.step("Reading the detections", 0, 1);
            Result result = Likeness.tracker(tracker.key())
                    .set(request.settings())
                    .threads(Prefs.getThreads())
                    .progress(progress)
                    .track(movie, request.source().read(movie));
            folder.ifPresent(checked -> checked.write(result, progress));
            if (request.overlay()) {
                TrackOverlay.draw(result.graph(), movie, image);
            }
            if (request.table()) {
                TrackTable.of(result.graph(), movie).show("Tracks of " + image.getTitle());
            }
            Pictures.show(result, image);
            String summary = result.graph().tracks().size() + " tracks in " + image.getTitle();
            progress.note(summary);
            IJ.showStatus(TITLE + ": " + summary);
        } finally {
            image.unlock();
        }
    }
}
