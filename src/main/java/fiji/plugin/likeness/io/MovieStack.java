package fiji.plugin.likeness.io;

import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Objects;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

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
        bits = Planes.slice(channels.get(0), 0).getBitDepth();
    }

    @Override
    public synchronized ImageProcessor getProcessor(int n) {
        int plane = Objects.checkIndex(n - 1, size());
        int wanted = plane / (layout.channels() * layout.slices());
        if (wanted != frame) {
            channels = movie.raw(wanted);
            frame = wanted;
        }
        ImageProcessor result = Planes.slice(
                        channels.get(plane % layout.channels()), plane / layout.channels() % layout.slices())
                .duplicate();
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
