package fiji.plugin.likeness.ui;

import fiji.plugin.likeness.image.Movie;
import ij.ImagePlus;
import ij.gui.Roi;

/** Where an image has its movie's time points, which count from 0: as its frames, or in a plain stack as its slices. */
public final class TimeAxis {
    private TimeAxis() {}

    public static boolean isFrames(ImagePlus image, Movie movie) {
        return image.getNFrames() == movie.layout().frames();
    }

    /** The time point that the image's window shows. */
    public static int shown(ImagePlus image, Movie movie) {
        return (isFrames(image, movie) ? image.getFrame() : image.getSlice()) - 1;
    }

    /** Turns the image's window to a time point. */
    public static void show(int frame, ImagePlus image, Movie movie) {
        if (isFrames(image, movie)) {
            image.setT(frame + 1);
        } else {
            image.setZ(frame + 1);
        }
    }

    /** Makes a ROI appear in every channel and slice of a time point. */
    public static void place(Roi roi, int frame, ImagePlus image, Movie movie) {
        if (image.getStackSize() == movie.layout().frames()) {
            roi.setPosition(frame + 1);
        } else if (isFrames(image, movie)) {
            roi.setPosition(0, 0, frame + 1);
        } else {
            roi.setPosition(0, frame + 1, 0);
        }
    }
}
