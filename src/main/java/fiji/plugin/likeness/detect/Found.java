package fiji.plugin.likeness.detect;

import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.parameter.Settings;

/**
 * What a detector found in a movie.
 *
 * @param confidence computes the map of any frame of that movie
 * @param detector the detector's key
 * @param given the settings as the user gave them
 * @param used the same, with what was estimated in place of {@code auto}
 * @param seconds the time taken, without reading frames
 */
public record Found(
        Detections detections,
        ConfidenceMap confidence,
        String detector,
        Settings given,
        Settings used,
        double seconds) {}
