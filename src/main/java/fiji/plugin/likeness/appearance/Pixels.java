package fiji.plugin.likeness.appearance;

import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.image.Window;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Mask;
import java.util.Arrays;

/** Reads an object's own pixels. */
public final class Pixels {
    private Pixels() {}

    /** 1 inside a mask and 0 outside, over a window that holds the mask. */
    public static Raster silhouette(Mask mask, Window window) {
        Raster silhouette = new Raster(window.width(), window.height(), window.slices());
        mask.forEachRun((slice, y, start, end) ->
                Arrays.fill(silhouette.values(), window.index(start, y, slice), window.index(end, y, slice), 1));
        return silhouette;
    }

    /** The silhouette over a box, resized as {@link Frame#patch} resizes the pixels. */
    public static Raster silhouette(Mask mask, Box box, double sliceSpacing, int width, int height, int slices) {
        Window window = Window.around(box, sliceSpacing).widened(1);
        return window.patch(silhouette(mask, window), box, sliceSpacing, width, height, slices);
    }

    /** The values of one channel under a mask, in the order of its runs. */
    public static float[] under(Mask mask, Frame frame, int channel) {
        Window window = Window.around(mask.bounds(), frame.sliceSpacing());
        float[] crop = frame.crop(channel, window).values();
        java.nio.FloatBuffer values = java.nio.FloatBuffer.allocate(mask.pixels());
        mask.forEachRun((slice, y, start, end) -> values.put(crop, window.index(start, y, slice), end - start));
        return values.array();
    }
}
