package fiji.plugin.likeness.motion;

import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.image.Gaussian;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.image.Window;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * A part of a grey image at full, half and ever lower resolution, for {@link Klt} and {@link ShiTomasi}. Positions are
 * those of the whole frame. It holds its own pixels, so the frame can be let go.
 */
public final class Pyramid {
    /** Enough to steady the gradients, and to keep the next level from aliasing. */
    private static final double SMOOTHING = 0.65;

    private final Point origin;
    private final List<Raster> levels = new ArrayList<>();

    /**
     * A pyramid of {@code count} levels over a 2D raster whose top left corner lies at {@code origin}. It takes the
     * raster over.
     */
    Pyramid(Raster grey, Point origin, int count) {
        this.origin = origin;
        levels.add(Gaussian.smoothInPlace(grey, SMOOTHING));
        while (levels.size() < count) {
            Raster finer = levels.get(levels.size() - 1);
            int width = (finer.width() + 1) / 2;
            int height = (finer.height() + 1) / 2;
            Raster half = finer.resample(Point.ZERO, new Point(2 * width, 2 * height), width, height, 1);
            levels.add(Gaussian.smoothInPlace(half, SMOOTHING));
        }
    }

    /** The pyramid of the mean of a 2D frame's channels within a box. */
    public static Pyramid of(Frame frame, Box box, int count) {
        Window window = Window.around(box, 0);
        return new Pyramid(frame.grey(window), new Point(window.x(), window.y()), count);
    }

    Point origin() {
        return origin;
    }

    int count() {
        return levels.size();
    }

    Raster level(int level) {
        return levels.get(level);
    }

    boolean contains(Point point) {
        return Box.at(origin.x(), origin.y(), level(0).width(), level(0).height())
                .contains(point);
    }

    /**
     * Fills {@code square} with the {@code side} x {@code side} values of a level around a point of the frame. It must
     * have room for one more row.
     */
    void sample(int level, Point centre, int side, float[] square) {
        Raster raster = levels.get(level);
        double x = (centre.x() - origin.x()) / (1 << level) - side / 2.0;
        double y = (centre.y() - origin.y()) / (1 << level) - side / 2.0;
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        int width = raster.width();
        if (left < 0 || top < 0 || left >= width - side || top >= raster.height() - side) {
            for (int i = 0; i < side * side; i++) {
                int row = i / side;
                square[i] = raster.interpolate(x + i % side + 0.5, y + row + 0.5, 0);
            }
            return;
        }
        float fx = (float) (x - left);
        float fy = (float) (y - top);
        float[] values = raster.values();
        // One loop over all values, since setting up a loop costs as much as a short row.
        int at = top * width + left;
        int column = 0;
        for (int i = 0; i < side * (side + 1); i++) {
            square[i] = values[at] + fx * (values[at + 1] - values[at]);
            at++;
            if (++column == side) {
                column = 0;
                at += width - side;
            }
        }
        for (int i = 0; i < side * side; i++) {
            square[i] += fy * (square[i + side] - square[i]);
        }
    }
}
