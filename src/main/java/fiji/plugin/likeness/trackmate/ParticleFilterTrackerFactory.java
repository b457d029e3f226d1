package fiji.plugin.likeness.trackmate;

import fiji.plugin.trackmate.tracking.SpotTrackerFactory;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** The {@code particle-filter} tracker in TrackMate. */
@Plugin(type = SpotTrackerFactory.class, priority = Priority.LOW)
public final class ParticleFilterTrackerFactory extends LikenessTrackerFactory {
    public ParticleFilterTrackerFactory() {
        super("particle-filter");
    }
}
