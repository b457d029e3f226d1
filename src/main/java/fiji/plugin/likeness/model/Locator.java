package fiji.plugin.likeness.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the object that a place means. */
public final class Locator {
    /** In pixels: a place this near to a centre was written down from it. */
    private static final double EXACT = 0.01;

    /** A place outside every object still means the nearest, up to this many radii from its centre. */
    private static final double REACH = 1.5;

    private Locator() {}

    public static Optional<Detection> centredOn(Point point, Stream<Detection> objects) {
        return objects.filter(object -> object.position().distance(point) < EXACT)
                .findFirst();
    }

    /** The object with this centre, or else the one that covers the point, or else one close by. */
    public static Optional<Detection> at(Point point, List<Detection> objects, double sliceSpacing) {
        Comparator<Detection> nearest =
                Comparator.comparingDouble(object -> object.position().distance(point));
        return centredOn(point, objects.stream())
                .or(() -> objects.stream()
                        .filter(object -> covers(object, point, sliceSpacing))
                        .min(nearest))
                .or(() -> objects.stream()
                        .filter(object -> object.position().distance(point)
                                <= REACH * object.region().radius())
                        .min(nearest));
    }

    private static boolean covers(Detection object, Point point, double sliceSpacing) {
        return object.box().contains(point)
                && object.region().mask(sliceSpacing).shared(new Box(point, 1, 1, sliceSpacing).mask(sliceSpacing)) > 0;
    }
}
