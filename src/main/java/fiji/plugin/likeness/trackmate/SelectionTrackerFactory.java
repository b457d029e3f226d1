package fiji.plugin.likeness.trackmate;

import fiji.plugin.trackmate.tracking.SpotTrackerFactory;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** The {@code selection} tracker in TrackMate. */
@Plugin(type = SpotTrackerFactory.class, priority = Priority.LOW)
public final class SelectionTrackerFactory extends LikenessTrackerFactory {
    public SelectionTrackerFactory() {
        super("selection");
    }
}
