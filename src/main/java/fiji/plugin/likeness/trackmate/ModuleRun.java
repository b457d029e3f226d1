package fiji.plugin.likeness.trackmate;

import fiji.plugin.likeness.parameter.Algorithm;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.ui.SettingsMap;
import fiji.plugin.trackmate.Logger;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import net.imglib2.algorithm.MultiThreaded;
import net.imglib2.algorithm.OutputAlgorithm;
import org.scijava.Cancelable;

/** One run under TrackMate's conventions: if it fails or is cancelled, it returns false and holds a message. */
abstract class ModuleRun<R> implements OutputAlgorithm<R>, MultiThreaded, Cancelable {

    private final Algorithm algorithm;
    private final Map<String, Object> settings;
    private Logger logger = Logger.VOID_LOGGER;
    private int threads = Runtime.getRuntime().availableProcessors();
    private volatile String cancelReason;
    private String error;
    private R result;

    ModuleRun(Algorithm algorithm, Map<String, Object> settings) {
        this.algorithm = algorithm;
        this.settings = settings;
    }

    abstract R run(Settings checked, Progress progress);

    @Override
    public boolean checkInput() {
        error = ModuleSettings.check(algorithm, settings);
        return error == null;
    }

    @Override
    public boolean process() {
        result = null;
        error = null;
        try {
            result = run(SettingsMap.read(algorithm.parameters(), settings), new LogProgress(logger, this::isCanceled));
        } catch (BadInputException e) {
            error = e.getMessage();
        } catch (CancellationException e) {
            error = "Cancelled; the spots and tracks are as they were. " + cancelReason;
        } catch (OutOfMemoryError e) {
            error = "Out of memory; allow more in Edit > Options > Memory & Threads, or work on less of the movie";
        } catch (RuntimeException e) {
            // An exception would leave the wizard waiting, with nothing in its log.
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            error = "Likeness failed; please report this:\n" + trace;
        } finally {
            logger.setStatus("");
            logger.setProgress(result == null ? 0 : 1);
        }
        return result != null;
    }

    @Override
    public R getResult() {
        return result;
    }

    @Override
    public String getErrorMessage() {
        return error;
    }

    /** Implements the method that TrackMate's trackers and detectors each declare. */
    public void setLogger(Logger newLogger) {
        logger = newLogger;
    }

    @Override
    public int getNumThreads() {
        return threads;
    }

    @Override
    public void setNumThreads() {
        setNumThreads(Runtime.getRuntime().availableProcessors());
    }

    @Override
    public void setNumThreads(int count) {
        threads = Math.max(1, count);
    }

    @Override
    public void cancel(String reason) {
        cancelReason = Objects.requireNonNullElse(reason, "");
    }

    @Override
    public boolean isCanceled() {
        return cancelReason != null;
    }

    @Override
    public String getCancelReason() {
        return cancelReason;
    }
}
