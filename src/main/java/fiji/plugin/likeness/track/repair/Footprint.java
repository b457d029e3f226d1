package fiji.plugin.likeness.track.repair;

import fiji.plugin.likeness.appearance.Pixels;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.image.Window;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import java.util.function.Predicate;

/** Tells quickly whether points of a 2D frame lie on a region. */
public final class Footprint {
    private Footprint() {}

    public static Predicate<Point> of(Region region) {
        if (region instanceof Box box) {
            return box::contains;
        }
        if (region instanceof Ball ball) {
            return point -> point.distance(ball.centre()) <= ball.radius();
        }
        Mask mask = region.mask(0);
        // Beyond a raster its border repeats, and this border is empty.
        Window window = Window.around(mask.bounds(), 0).widened(1);
        Raster silhouette = Pixels.silhouette(mask, window);
        return point -> silhouette.at((int) (point.x() - window.x()), (int) (point.y() - window.y()), 0) > 0;
    }
}
