package fiji.plugin.likeness.io;

import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import ij.VirtualStack;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.List;
import java.util.Objects;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;

/** A movie as a read-only ImageJ stack. It keeps one frame, as ImageJ asks for its planes one by one. */
final class MovieStack extends VirtualStack {
    private final Movie movie;
    private final Layout layout;
    private final int bits;
    private List<? extends RandomAccessibleInterval<? extends RealType<?>>> channels;
    private int frame;

    MovieStack(Movie movie) {
        super(movie.layout().width(), movie.layout().height());
        this.movie = movie;
        layout = movie.layout();
        channels = movie.raw(0);
        RealType<?> type = channels.get(0).randomAccess().get();
        if (type instanceof UnsignedByteType) {
            bits = 8;
        } else {
            bits = type instanceof UnsignedShortType ? 16 : 32;
        }
    }

    @Override
    public synchronized ImageProcessor getProcessor(int n) {
        int plane = Objects.checkIndex(n - 1, size());
        int wanted = plane / (layout.channels() * layout.slices());
        if (wanted != frame) {
            channels = movie.raw(wanted);
            frame = wanted;
        }
        ImageProcessor result = switch (bits) {
            case 8 -> new ByteProcessor(layout.width(), layout.height());
            case 16 -> new ShortProcessor(layout.width(), layout.height());
            default -> new FloatProcessor(layout.width(), layout.height());
        };
        RandomAccess<? extends RealType<?>> access =
                channels.get(plane % layout.channels()).randomAccess();
        access.setPosition(plane / layout.channels() % layout.slices(), 2);
        for (int y = 0; y < layout.height(); y++) {
            access.setPosition(y, 1);
            for (int x = 0; x < layout.width(); x++) {
                access.setPosition(x, 0);
                result.setf(x, y, access.get().getRealFloat());
            }
        }
        result.resetMinAndMax();
        return result;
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
