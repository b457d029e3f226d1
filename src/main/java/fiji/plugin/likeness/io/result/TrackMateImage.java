package fiji.plugin.likeness.io.result;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.stack.Planes;
import fiji.plugin.likeness.task.Progress;
import ij.process.ImageProcessor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The image that {@code trackmate.xml} names. TrackMate reports an error without one, and opens neither videos nor
 * folders, so such a movie is copied to a TIFF.
 *
 * @param folder empty for the folder of the XML file
 */
record TrackMateImage(String folder, String name, Layout layout, Calibration calibration) {
    private static final long WHOLE_BYTES = 256L << 20;
    private static final long REDUCED_BYTES = 64L << 20;

    /** The movie's own file, or none. */
    static TrackMateImage of(Movie movie) {
        Optional<File> file =
                movie.file().map(path -> path.toAbsolutePath().normalize().toFile());
        return new TrackMateImage(
                file.map(File::getParent).orElse(""),
                file.map(File::getName).orElse(""),
                movie.layout(),
                movie.calibration());
    }

    /** Writes a copy. That of a large movie has fewer and larger pixels, so that spots stay in their places. */
    static TrackMateImage copy(Movie movie, IntFunction<Frame> frames, Path file, Progress progress)
            throws IOException {
        int bytes = Planes.of(frames.apply(0).raw()).get(0).getBitDepth() / Byte.SIZE;
        int step = step(movie.layout(), bytes);
        Layout layout = reduced(movie.layout(), step);
        Calibration fine = movie.calibration();
        Calibration calibration = new Calibration(
                fine.pixelWidth() * step,
                fine.pixelHeight() * step,
                fine.sliceDepth(),
                fine.unit(),
                fine.frameInterval(),
                fine.timeUnit());
        String name = file.getFileName().toString();
        if (step > 1) {
            progress.note(name + " is a preview, " + step + " times coarser than the movie; do not measure on it");
        }
        TiffWriter.write(file, layout, calibration, frame -> {
            progress.step("Copying the movie for TrackMate", frame + 1, layout.frames());
            return Planes.of(frames.apply(frame).raw()).stream()
                    .map(plane -> sample(plane, step, layout))
                    .toList();
        });
        return new TrackMateImage("", name, layout, calibration);
    }

    /** The distance between the pixels that a copy keeps. */
    static int step(Layout layout, int bytesPerPixel) {
        if (pixels(layout) * bytesPerPixel < WHOLE_BYTES) {
            return 1;
        }
        int step = 2;
        while (pixels(reduced(layout, step)) * bytesPerPixel > REDUCED_BYTES
                && step < Math.max(layout.width(), layout.height())) {
            step++;
        }
        return step;
    }

    private static long pixels(Layout layout) {
        return (long) layout.width() * layout.height() * layout.slices() * layout.channels() * layout.frames();
    }

    private static Layout reduced(Layout layout, int step) {
        return new Layout(
                (layout.width() - 1) / step + 1,
                (layout.height() - 1) / step + 1,
                layout.slices(),
                layout.channels(),
                layout.frames());
    }

    private static ImageProcessor sample(ImageProcessor whole, int step, Layout layout) {
        if (step == 1) {
            return whole;
        }
        ImageProcessor plane = whole.createProcessor(layout.width(), layout.height());
        for (int y = 0; y < plane.getHeight(); y++) {
            for (int x = 0; x < plane.getWidth(); x++) {
                plane.setf(x, y, whole.getf(x * step, y * step));
            }
        }
        return plane;
    }
}
