package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.out.ResultFolder;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.track.Result;
import fiji.plugin.likeness.track.Tracker;
import fiji.plugin.likeness.ui.Pictures;
import ij.ImagePlus;
import ij.Prefs;
import ij.plugin.PlugIn;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Tracks objects in the current image. {@code plugins.config} lists it once for each tracker, with the tracker's key as
 * the argument.
 */
public final class TrackCommand implements PlugIn {

    @Override
    public void run(String key) {
        Supplier<Tracker> tracker = () -> Commands.find(Likeness.trackers(), "tracker", key);
        Commands.run(
                image -> new TrackDialog(tracker.get(), image),
                (image, movie, options, progress) ->
                        track(key, image, movie, Request.of(tracker.get(), options), progress));
    }

    private static String track(String key, ImagePlus image, Movie movie, Request request, Progress progress) {
        Optional<ResultFolder> folder = request.folder(image, movie);
        Likeness tracker = Likeness.tracker(key)
                .set(request.settings())
                .threads(Prefs.getThreads())
                .progress(progress);
        Result result = request.source().track(tracker, image, movie, progress);
        folder.ifPresent(checked -> checked.write(result, progress));
        if (request.overlay()) {
            TrackOverlay.draw(result.graph(), movie, image);
        }
        if (request.table()) {
            TrackTable.of(result.graph(), movie).show("Tracks of " + image.getTitle());
        }
        Pictures.show(result, image);
        return result.graph().tracks().size() + " tracks in " + image.getTitle();
    }
}
