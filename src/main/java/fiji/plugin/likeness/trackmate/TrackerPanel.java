package fiji.plugin.likeness.trackmate;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.imagej.session.Decisions;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.track.Tracker;
import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.util.Threads;
import ij.ImagePlus;
import java.util.List;
import javax.swing.SwingUtilities;

/** A tracker's page in the wizard. It shows the estimates from the visible spots as soon as they are known. */
@SuppressWarnings("serial")
final class TrackerPanel extends ModulePanel {
    TrackerPanel(LikenessTrackerFactory factory, Model model, ImagePlus image) {
        super(factory, model);
        if (image != null) {
            problem.complain(Decisions.of(image).warningFor(factory.tracker().key()));
        }
        // The spots are listed here, since the collection must not be walked while a tracker changes it.
        List<Spot> spots = Spots.given(model.getSpots());
        Threads.run("Likeness estimates", () -> estimate(factory.tracker(), spots, image));
    }

    private void estimate(Tracker tracker, List<Spot> spots, ImagePlus image) {
        try (Movie movie = Spots.movie(image)) {
            Settings estimates =
                    Likeness.tracker(tracker.key()).estimate(movie, new Spots(spots, movie).toTrack(tracker));
            SwingUtilities.invokeLater(() -> form.showEstimates(estimates));
        } catch (BadInputException e) {
            SwingUtilities.invokeLater(() -> problem.complain(e.getMessage()));
        }
    }
}
