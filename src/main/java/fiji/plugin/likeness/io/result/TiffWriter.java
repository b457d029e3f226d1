package fiji.plugin.likeness.io.result;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.io.stack.Hyperstack;
import fiji.plugin.likeness.io.stack.Planes;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.TiffEncoder;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;

/** Writes an ImageJ hyperstack while holding one frame of it. */
public final class TiffWriter {
    private TiffWriter() {}

    public static void write(Path file, Movie movie) throws IOException {
        write(file, movie.layout(), movie.calibration(), frame -> Planes.of(movie.raw(frame)));
    }

    /** Writes one plane of floats. */
    static void write(Path file, Raster plane) throws IOException {
        write(
                file,
                new Layout(plane.width(), plane.height(), 1, 1, 1),
                Calibration.NONE,
                frame -> List.of(new FloatProcessor(plane.width(), plane.height(), plane.values())));
    }

    /** Writes the planes that {@code frames} gives, as {@link Hyperstack#of} takes them. */
    static void write(Path file, Layout layout, Calibration calibration, IntFunction<List<ImageProcessor>> frames)
            throws IOException {
        ImagePlus image = Hyperstack.of("", layout, calibration, frames);
        // FileSaver would report a full disk in a dialog, and not to its caller.
        FileInfo info = image.getFileInfo();
        info.description = new FileSaver(image).getDescriptionString();
        info.virtualStack = ((Hyperstack) image.getStack()).uncopied();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            new TiffEncoder(info).write(out);
        }
    }
}
