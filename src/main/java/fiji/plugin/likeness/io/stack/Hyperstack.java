package fiji.plugin.likeness.io.stack;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.task.BadInputException;
import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Frames as a read-only ImageJ stack. It keeps one frame, as ImageJ asks for its planes one by one. */
public final class Hyperstack extends VirtualStack {
    private final Layout layout;
    private final IntFunction<List<ImageProcessor>> frames;
    private final int bits;
    private List<ImageProcessor> planes;
    private int frame;

    private Hyperstack(Layout layout, IntFunction<List<ImageProcessor>> frames) {
        super(layout.width(), layout.height());
        this.layout = layout;
        this.frames = frames;
        planes = frames.apply(0);
        bits = planes.get(0).getBitDepth();
    }

    /**
     * A calibrated image over such a stack.
     *
     * @param frames gives the planes of a frame: slice after slice, and within each the channels
     */
    public static ImagePlus of(
            String title, Layout layout, Calibration calibration, IntFunction<List<ImageProcessor>> frames) {
        ImagePlus image = new ImagePlus(title, new Hyperstack(layout, frames));
        image.setDimensions(layout.channels(), layout.slices(), layout.frames());
        image.setOpenAsHyperStack(true);
        if (layout.channels() > 1 && layout.channels() <= CompositeImage.MAX_CHANNELS) {
            image = new CompositeImage(image, IJ.COMPOSITE);
        }
        image.setCalibration(Calibrations.toImageJ(calibration));
        return image;
    }

    @Override
    public ImageProcessor getProcessor(int n) {
        ImageProcessor plane = shared(n);
        plane.resetMinAndMax();
        // ImageJ swaps the pixels of a processor that it is given, and lets the user draw on them.
        return plane.duplicate();
    }

    /** The same planes for a writer, which changes none and needs no range to show them in. */
    public VirtualStack uncopied() {
        return new VirtualStack(getWidth(), getHeight()) {
            @Override
            public ImageProcessor getProcessor(int n) {
                return shared(n);
            }

            @Override
            public int size() {
                return Hyperstack.this.size();
            }

            @Override
            public int getSize() {
                return size();
            }
        };
    }

    private synchronized ImageProcessor shared(int n) {
        int index = Objects.checkIndex(n - 1, size());
        int perFrame = layout.channels() * layout.slices();
        if (index / perFrame != frame) {
            planes = frames.apply(index / perFrame);
            frame = index / perFrame;
        }
        ImageProcessor plane = planes.get(index % perFrame);
        // A folder may mix them, as folders of labels do.
        if (plane.getBitDepth() != bits) {
            throw new BadInputException("movie: frame " + (frame + 1) + " has " + plane.getBitDepth()
                    + "-bit pixels, but the first has " + bits + "-bit ones; save all frames in one type");
        }
        return plane;
    }

    @Override
    public int size() {
        return getSize();
    }

    @Override
    public int getSize() {
        return layout.channels() * layout.slices() * layout.frames();
    }

    @Override
    public int getBitDepth() {
        return bits;
    }

    @Override
    public String getSliceLabel(int n) {
        return null;
    }
}
