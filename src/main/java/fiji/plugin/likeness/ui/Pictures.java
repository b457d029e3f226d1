package fiji.plugin.likeness.ui;

import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.parameter.Report;
import fiji.plugin.likeness.track.Result;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.awt.GraphicsEnvironment;

/** Shows the pictures that a tracker handed back. */
public final class Pictures {
    private Pictures() {}

    /** Opens a window for each, named after it and the movie. Without a display it does nothing. */
    public static void show(Result result, ImagePlus movie) {
        if (GraphicsEnvironment.isHeadless()) {
            return;
        }
        for (Report.Picture picture : result.pictures()) {
            Raster raster = picture.raster();
            FloatProcessor pixels = new FloatProcessor(
                    raster.width(), raster.height(), raster.values().clone());
            new ImagePlus(picture.name() + " of " + movie.getTitle(), pixels).show();
        }
    }
}
