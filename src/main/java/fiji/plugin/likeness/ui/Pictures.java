package fiji.plugin.likeness.ui;

import fiji.plugin.likeness.detect.Found;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.parameter.Report;
import fiji.plugin.likeness.track.Result;
import ij.ImageListener;
import ij.ImagePlus;
import ij.macro.Interpreter;
import ij.process.FloatProcessor;
import java.awt.GraphicsEnvironment;
import javax.swing.SwingUtilities;

/** Shows the pictures that a tracker handed back, and a detector's confidence map. */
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

    /** Opens a virtual stack, at the image's frame. It is computed from the image, and so closes with it. */
    public static void showConfidence(Found found, Movie movie, ImagePlus image) {
        ImagePlus map = Movies.toImagePlus(found.confidenceOf(movie), "Confidence of " + image.getTitle());
        map.setCalibration(image.getCalibration());
        map.setPositionWithoutUpdate(1, movie.layout().is3d() ? image.getSlice() : 1, TimeAxis.shown(image, movie) + 1);
        map.setDisplayRange(0, 1);
        if (GraphicsEnvironment.isHeadless() && !Interpreter.isBatchMode()) {
            return;
        }
        map.show();
        ImagePlus.addImageListener(new ImageListener() {
            @Override
            public void imageClosed(ImagePlus closed) {
                if (closed.equals(image) || closed.equals(map)) {
                    SwingUtilities.invokeLater(() -> {
                        ImagePlus.removeImageListener(this);
                        map.close();
                    });
                }
            }

            @Override
            public void imageOpened(ImagePlus opened) {}

            @Override
            public void imageUpdated(ImagePlus updated) {}
        });
    }
}
