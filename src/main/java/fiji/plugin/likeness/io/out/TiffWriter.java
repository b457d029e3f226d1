package fiji.plugin.likeness.io.out;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Raster;
import ij.CompositeImage;
import ij.ImagePlus;
import ij.VirtualStack;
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
final class TiffWriter {
    private TiffWriter() {}

    /** Writes one plane of floats. */
    static void write(Path file, Raster plane) throws IOException {
        write(
                file,
                new Layout(plane.width(), plane.height(), 1, 1, 1),
                Calibration.NONE,
                frame -> List.of(new FloatProcessor(plane.width(), plane.height(), plane.values())));
    }

    /**
     * Writes a file.
     *
     * @param frames gives the planes of a frame, slice after slice and within each the channels, all of one type
     */
    static void write(Path file, Layout layout, Calibration calibration, IntFunction<List<ImageProcessor>> frames)
            throws IOException {
        Frames planes = new Frames(layout, frames);
        ImagePlus image = new ImagePlus("", planes);
        image.setDimensions(layout.channels(), layout.slices(), layout.frames());
        image.setOpenAsHyperStack(true);
        ij.measure.Calibration scale = image.getCalibration();
        scale.pixelWidth = calibration.pixelWidth();
        scale.pixelHeight = calibration.pixelHeight();
        scale.pixelDepth = calibration.sliceDepth();
        scale.frameInterval = calibration.frameInterval();
        scale.setUnit(calibration.unit());
        scale.setTimeUnit(calibration.timeUnit());
        if (layout.channels() > 1) {
            image = new CompositeImage(image, CompositeImage.COMPOSITE);
        }
        // FileSaver would report a full disk in a dialog, and not to its caller.
        FileInfo info = image.getFileInfo();
        info.description = new FileSaver(image).getDescriptionString();
        info.virtualStack = planes;
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            new TiffEncoder(info).write(out);
        }
    }

    private static final class Frames extends VirtualStack {
        private final Layout layout;
        private final IntFunction<List<ImageProcessor>> frames;
        private int frame = -1;
        private List<ImageProcessor> current = List.of();

        Frames(Layout layout, IntFunction<List<ImageProcessor>> frames) {
            super(layout.width(), layout.height(), null, null);
            this.layout = layout;
            this.frames = frames;
        }

        @Override
        public ImageProcessor getProcessor(int number) {
            int perFrame = layout.channels() * layout.slices();
            if ((number - 1) / perFrame != frame) {
                frame = (number - 1) / perFrame;
                current = frames.apply(frame);
            }
            // ImageJ swaps the pixels of a processor that it is given.
            return current.get((number - 1) % perFrame).duplicate();
        }

        @Override
        public int getSize() {
            return layout.channels() * layout.slices() * layout.frames();
        }

        @Override
        public String getSliceLabel(int number) {
            return null;
        }
    }
}
