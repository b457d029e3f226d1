package fiji.plugin.likeness;

import fiji.plugin.likeness.task.BadInputException;
import java.util.Locale;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.view.Views;

/** Brings an image's axes into a movie's order. */
final class AxisOrder {
    private static final String MOVIE = "XYZCT";

    private AxisOrder() {}

    /** A view with the axes X, Y, Z, channel and time, of an image whose own have these letters. */
    static <T> RandomAccessibleInterval<T> toMovie(RandomAccessibleInterval<T> image, String letters) {
        String given = letters.toUpperCase(Locale.ROOT);
        if (!given.matches("(?=.*X)(?=.*Y)[XYZCT]+") || given.chars().distinct().count() != given.length()) {
            throw new BadInputException(
                    "axes: '" + letters + "' must have X and Y, and may have Z, C and T, each once");
        }
        if (given.length() != image.numDimensions()) {
            throw new BadInputException(
                    "axes: '" + letters + "' names " + given.length() + ", but the image has " + image.numDimensions());
        }
        RandomAccessibleInterval<T> view = image;
        StringBuilder axes = new StringBuilder(given);
        for (int place = 0; place < MOVIE.length(); place++) {
            String axis = MOVIE.substring(place, place + 1);
            if (axes.indexOf(axis) < 0) {
                view = Views.addDimension(view, 0, 0);
                axes.append(axis);
            }
            int from = axes.indexOf(axis);
            view = Views.moveAxis(view, from, place);
            axes.deleteCharAt(from).insert(place, axis);
        }
        return view;
    }
}
