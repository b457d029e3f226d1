package fiji.plugin.likeness.image;

import fiji.plugin.likeness.model.Box;
import java.util.List;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * One time point. Values are scaled so that the movie's robust range runs from 0 to 1; a few lie outside, and a value
 * that is not a number reads as 0. Only the pixels that are asked for are converted. Safe to read from several threads.
 */
public final class Frame {
    private final int index;
    private final List<? extends RandomAccessibleInterval<? extends RealType<?>>> images;
    private final List<IntensityRange> ranges;
    private final Layout layout;
    private final double sliceSpacing;

    Frame(
            int index,
            List<? extends RandomAccessibleInterval<? extends RealType<?>>> images,
            List<IntensityRange> ranges,
            Layout layout,
            double sliceSpacing) {
        this.index = index;
        this.images = images;
        this.ranges = ranges;
        this.layout = layout;
        this.sliceSpacing = sliceSpacing;
    }

    public int index() {
        return index;
    }

    public Layout layout() {
        return layout;
    }

    /** Whether descriptors take the channels as red, green and blue: they do whenever there are three. */
    public boolean isColour() {
        return layout.channels() == 3;
    }

    /** The distance between slices in pixel widths; 0 in 2D. */
    public double sliceSpacing() {
        return sliceSpacing;
    }

    /** A whole channel, from 0. */
    public Raster channel(int channel) {
        return crop(channel, new Window(0, 0, 0, layout.width(), layout.height(), layout.slices()));
    }

    /** The mean of all channels. */
    public Raster grey() {
        return grey(new Window(0, 0, 0, layout.width(), layout.height(), layout.slices()));
    }

    /** The mean of all channels in a window. */
    public Raster grey(Window window) {
        Raster grey = crop(0, window);
        float[] sum = grey.values();
        for (int channel = 1; channel < layout.channels(); channel++) {
            float[] values = crop(channel, window).values();
            float share = 1f / (channel + 1);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += share * (values[i] - sum[i]);
            }
        }
        return grey;
    }

    /** A copy of one channel in a window. Beyond the frame, its border repeats. */
    public Raster crop(int channel, Window window) {
        Raster raster = new Raster(window.width(), window.height(), window.slices());
        float[] values = raster.values();
        double low = ranges.get(channel).low();
        double scale = 1 / (ranges.get(channel).high() - low);
        RandomAccess<? extends RealType<?>> access = images.get(channel).randomAccess();
        int lastX = layout.width() - 1;
        int at = 0;
        for (int z = window.z(); z < window.z() + window.slices(); z++) {
            access.setPosition(Math.max(0, Math.min(layout.slices() - 1, z)), 2);
            for (int y = window.y(); y < window.y() + window.height(); y++) {
                access.setPosition(Math.max(0, Math.min(layout.height() - 1, y)), 1);
                access.setPosition(Math.max(0, Math.min(lastX, window.x())), 0);
                for (int x = window.x(); x < window.x() + window.width(); x++) {
                    float value = (float) ((access.get().getRealDouble() - low) * scale);
                    values[at++] = Float.isFinite(value) ? value : 0;
                    if (x >= 0 && x < lastX) {
                        access.fwd(0);
                    }
                }
            }
        }
        return raster;
    }

    /** A box of one channel, resized to {@code width} x {@code height} x {@code slices} by linear interpolation. */
    public Raster patch(int channel, Box box, int width, int height, int slices) {
        Window window = Window.around(box, sliceSpacing).widened(1);
        return window.patch(crop(channel, window), box, sliceSpacing, width, height, slices);
    }
}
