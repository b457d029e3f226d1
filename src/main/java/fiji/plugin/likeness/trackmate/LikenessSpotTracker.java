package fiji.plugin.likeness.trackmate;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.track.Result;
import fiji.plugin.likeness.track.Tracker;
import fiji.plugin.likeness.ui.Pictures;
import fiji.plugin.likeness.ui.SettingsMap;
import fiji.plugin.trackmate.Logger;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.SpotCollection;
import fiji.plugin.trackmate.tracking.SpotTracker;
import ij.ImagePlus;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.scijava.Cancelable;

/** One run on TrackMate's spots. A run that fails or is cancelled returns false and leaves the model as it was. */
final class LikenessSpotTracker implements SpotTracker, Cancelable {
    private final Tracker tracker;
    private final SpotCollection spots;
    private final Map<String, Object> settings;
    private final ImagePlus image;

    private Logger logger = Logger.VOID_LOGGER;
    private int threads = Runtime.getRuntime().availableProcessors();
    private volatile String cancelReason;
    private String error;
    private SimpleWeightedGraph<Spot, DefaultWeightedEdge> result;

    LikenessSpotTracker(Tracker tracker, SpotCollection spots, Map<String, Object> settings, ImagePlus image) {
        this.tracker = tracker;
        this.spots = spots;
        this.settings = settings;
        this.image = image;
    }

    @Override
    public boolean checkInput() {
        error = ModuleSettings.check(tracker, settings);
        return error == null;
    }

    @Override
    public boolean process() {
        result = null;
        error = null;
        try (Movie movie = Spots.movie(image)) {
            result = track(movie);
        } catch (BadInputException e) {
            error = e.getMessage();
        } catch (CancellationException e) {
            error = "Cancelled; the spots and tracks are as they were. " + cancelReason;
        } catch (OutOfMemoryError e) {
            error = "Out of memory; allow more in Edit > Options > Memory & Threads, or track fewer spots";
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

    private SimpleWeightedGraph<Spot, DefaultWeightedEdge> track(Movie movie) {
        Progress progress = new LogProgress(logger, this::isCanceled);
        Spots given = new Spots(Spots.given(spots), movie);
        Detections detections = given.detections();
        if (detections.all().isEmpty()) {
            throw new BadInputException(
                    tracker.linksDetections()
                            ? "There are no visible spots to track"
                            : "There are no visible spots; put one on each object where it first appears");
        }
        Result tracked = Likeness.tracker(tracker.key())
                .set(SettingsMap.read(tracker.parameters(), settings))
                .threads(threads)
                .progress(progress)
                .track(movie, detections);
        SpotGraph graph = new SpotGraph(tracked.graph(), given, movie);
        progress.step("Measuring added spots", 0, 1);
        graph.measureAdded(image, threads);
        progress.step("Measuring added spots", 1, 1);
        if (graph.addedCount() > 0) {
            progress.note("Spots added, until the next Likeness run: " + graph.addedCount());
        }
        Pictures.show(tracked, image);
        return graph.commit(spots);
    }

    @Override
    public SimpleWeightedGraph<Spot, DefaultWeightedEdge> getResult() {
        return result;
    }

    @Override
    public String getErrorMessage() {
        return error;
    }

    @Override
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
