package fiji.plugin.likeness.trackmate;

import fiji.plugin.trackmate.tracking.SpotTrackerFactory;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** The {@code metric} tracker in TrackMate. */
@Plugin(type = SpotTrackerFactory.class, priority = Priority.LOW)
public final class MetricTrackerFactory extends LikenessTrackerFactory {
    public MetricTrackerFactory() {
        super("metric");
    }
}
