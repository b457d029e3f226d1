package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.io.Rois;
import fiji.plugin.likeness.parameter.Algorithm;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;

/** What every command does: it takes options from a dialog or a macro, and reports failure as ImageJ expects. */
final class Commands {

    private static final String TITLE = "Likeness";

    /** A command's work on a locked image. */
    @FunctionalInterface
    interface Work {

        /** Returns a line that sums up the result. */
        String on(ImagePlus image, Movie movie, Map<String, ?> options, Progress progress);
    }

    private Commands() {}

    /** Runs on the current image. Called from a macro it builds no dialog, and reads nothing that one remembered. */
    static void run(Function<ImagePlus, OptionsDialog> dialog, Work work) {
        try {
            ImagePlus image = WindowManager.getCurrentImage();
            if (image == null) {
                throw new BadInputException("Open a movie first");
            }
            Map<String, ?> options = isScripted()
                    ? MacroOptions.parse(Objects.requireNonNullElse(Macro.getOptions(), ""))
                    : ask(() -> dialog.apply(image));
            runLocked(image, options, work);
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

    static <A extends Algorithm> A find(List<A> algorithms, String kind, String key) {
        return algorithms.stream()
                .filter(algorithm -> algorithm.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no " + kind + " '" + key + "'; choose from "
                        + algorithms.stream().map(Algorithm::key).collect(Collectors.joining(", "))));
    }

    /** A detector that keeps to the image's selection, if it has one with an area. */
    static Finder inSelection(Finder detector, ImagePlus image, Progress progress) {
        Roi roi = image.getRoi();
        Finder ready = detector.threads(Prefs.getThreads()).progress(progress);
        if (roi == null || !roi.isArea()) {
            return ready;
        }
        progress.note("Searching only the selection; Edit > Selection > Select None searches everywhere");
        return ready.within(Rois.area(roi, "The selection"));
    }

    private static void runLocked(ImagePlus image, Map<String, ?> options, Work work) {
        if (!image.lockSilently()) {
            throw new BadInputException(image.getTitle() + " is in use by another command");
        }
        IJ.resetEscape();
        Progress progress = new StatusProgress();
        try (Movie movie = Movies.of(image)) {
            String summary = work.on(image, movie, options, progress);
            progress.note(summary);
            IJ.showStatus(TITLE + ": " + summary);
        } finally {
            image.unlock();
        }
    }

    private static boolean isScripted() {
        return Macro.getOptions() != null || isCalledByMacro() || GraphicsEnvironment.isHeadless();
    }

    private static boolean isCalledByMacro() {
        // IJ.isMacro() holds for all threads while any macro runs; ImageJ marks the thread that called run(...).
        return IJ.isMacro() && Thread.currentThread().getName().startsWith("Run$_");
    }

    private static Map<String, ?> ask(Supplier<OptionsDialog> dialog) {
        Supplier<Optional<Map<String, Object>>> show = () -> dialog.get().ask();
        Optional<Map<String, Object>> options;
        try {
            options = SwingUtilities.isEventDispatchThread()
                    ? show.get()
                    : CompletableFuture.supplyAsync(show, SwingUtilities::invokeLater)
                            .join();
        } catch (java.util.concurrent.CompletionException e) {
            throw e.getCause() instanceof BadInputException bad ? bad : e;
        }
        MacroOptions.record(options.orElseThrow(CancellationException::new));
        return options.get();
    }
}
