package fiji.plugin.likeness.appearance;

import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Outline;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** An object's pixels on a small grid, cut into horizontal bands. Of a box, only the inscribed ellipse counts. */
final class Swatch {
    static final int BANDS = 4;

    private static final int WIDTH = 16;
    private static final int BAND_HEIGHT = 8;

    private final int width;
    private final int height;
    private final List<Raster> channels = new ArrayList<>();
    private final float[] silhouette;

    Swatch(Frame frame, Region region) {
        Box box = region.bounds();
        width = (int) Stats.clamp(Math.rint(box.width()), 6, WIDTH);
        height = BANDS * (int) Stats.clamp(Math.rint(box.height() / BANDS), 2, BAND_HEIGHT);
        for (int channel = 0; channel < frame.layout().channels(); channel++) {
            Raster patch = frame.patch(channel, box, width, height, 1);
            float[] values = patch.values();
            for (int i = 0; i < values.length; i++) {
                // The root gives dim objects their share of the range.
                values[i] = (float) Math.sqrt(Math.max(0, values[i]));
            }
            channels.add(patch);
        }
        silhouette = region instanceof Mask || region instanceof Outline
                ? Pixels.silhouette(region.mask(0), box, 0, width, height, 1).values()
                : ellipse();
    }

    private float[] ellipse() {
        float[] inside = new float[width * height];
        for (int i = 0; i < inside.length; i++) {
            inside[i] = Stats.square(x(i) - 0.5) + Stats.square(y(i) - 0.5) <= 0.25 ? 1 : 0;
        }
        return inside;
    }

    /** The object's pixels in {@code count} bands from {@code first}; all of their pixels if it has none there. */
    int[] pixels(int first, int count) {
        int band = width * height / BANDS;
        int[] own = IntStream.range(first * band, (first + count) * band)
                .filter(i -> silhouette[i] >= 0.5)
                .toArray();
        return own.length > 0
                ? own
                : IntStream.range(first * band, (first + count) * band).toArray();
    }

    int channels() {
        return channels.size();
    }

    /** The values of a channel, by pixel. */
    float[] values(int channel) {
        return channels.get(channel).values();
    }

    /** From 0 at the left to 1 at the right. */
    double x(int pixel) {
        return (pixel % width + 0.5) / width;
    }

    /** From 0 at the top to 1 at the bottom. */
    double y(int pixel) {
        return (Math.floorDiv(pixel, width) + 0.5) / height;
    }

    Point gradient(int channel, int pixel) {
        Raster patch = channels.get(channel);
        int x = pixel % width;
        int y = pixel / width;
        return new Point(patch.at(x + 1, y, 0) - patch.at(x - 1, y, 0), patch.at(x, y + 1, 0) - patch.at(x, y - 1, 0));
    }
}
