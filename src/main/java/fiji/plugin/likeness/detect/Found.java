package fiji.plugin.likeness.detect;

import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.parameter.Settings;
import java.util.List;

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
        double seconds) {

    /** The map as a movie of one channel, whose frames are computed when they are read. */
    public Movie confidenceOf(Movie movie) {
        Layout size = movie.layout();
        return new Movie(
                frame -> List.of(confidence.of(movie.frame(frame)).asImg()),
                new Layout(size.width(), size.height(), size.slices(), 1, size.frames()),
                movie.calibration());
    }
}
