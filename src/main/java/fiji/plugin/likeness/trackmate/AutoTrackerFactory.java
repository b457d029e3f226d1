package fiji.plugin.likeness.trackmate;

import fiji.plugin.trackmate.tracking.SpotTrackerFactory;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** The {@code auto} tracker in TrackMate, listed before the other Likeness trackers. */
@Plugin(type = SpotTrackerFactory.class, priority = Priority.LOW + 1)
public final class AutoTrackerFactory extends LikenessTrackerFactory {
    public AutoTrackerFactory() {
        super("auto");
    }
}
