package fiji.plugin.likeness.image;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** Keeps the frames of a movie that fits the heap once they are decoded, until memory is needed for something else. */
final class FrameCache implements FrameSource {
    private static final double HEAP_SHARE = 0.4;

    /** Beyond this, frames that can be read in any order are quicker to read again than to keep. */
    private static final double MOST_BYTES = 500e6;

    private static final double MOST_VIDEO_BYTES = 4e9;

    private final FrameSource source;
    private final Layout layout;
    private final Map<Integer, SoftReference<List<? extends RandomAccessibleInterval<? extends RealType<?>>>>> frames =
            new ConcurrentHashMap<>();

    /** Fair, so that reading ahead keeps nobody waiting for more than a frame. */
    private final Lock decoding = new ReentrantLock(true);

    /** Only a decoded frame tells how large the pixels are. */
    private volatile boolean fits;

    private volatile boolean closed;
    private int decodedInOrder;

    FrameCache(FrameSource source, Layout layout) {
        this.source = source;
        this.layout = layout;
        fits = fits(Byte.SIZE);
    }

    /** Of a larger movie, no frame would last from one pass to the next. */
    private boolean fits(int bitsPerPixel) {
        double pixels =
                (double) layout.width() * layout.height() * layout.slices() * layout.channels() * layout.frames();
        return pixels * bitsPerPixel / Byte.SIZE
                <= Math.min(
                        source.isSequential() ? MOST_VIDEO_BYTES : MOST_BYTES,
                        HEAP_SHARE * (double) Runtime.getRuntime().maxMemory());
    }

    /** Decodes the frames on a thread of its own, while the run does other things. */
    void readAhead() {
        Thread reader = new Thread(
                () -> {
                    try {
                        for (int frame = 0; fits && !closed && frame < layout.frames(); frame++) {
                            read(frame);
                        }
                    } catch (RuntimeException | OutOfMemoryError e) {
                        // Whoever needs that frame meets the same error, and reports it.
                    }
                },
                "Likeness frame cache");
        reader.setDaemon(true);
        reader.start();
    }

    @Override
    public List<? extends RandomAccessibleInterval<? extends RealType<?>>> read(int frame) {
        var kept = kept(frame);
        // On its way to a frame a video decodes all before it, so those are kept too.
        while (kept == null) {
            decoding.lock();
            try {
                kept = kept(frame);
                if (kept == null && closed) {
                    throw new IllegalStateException("The movie is closed");
                } else if (kept == null && fits && source.isSequential() && decodedInOrder <= frame) {
                    decode(decodedInOrder);
                    decodedInOrder++;
                } else if (kept == null) {
                    kept = decode(frame);
                }
            } finally {
                decoding.unlock();
            }
        }
        return kept;
    }

    private List<? extends RandomAccessibleInterval<? extends RealType<?>>> kept(int frame) {
        var reference = frames.get(frame);
        return reference == null ? null : reference.get();
    }

    private List<? extends RandomAccessibleInterval<? extends RealType<?>>> decode(int frame) {
        var channels = source.read(frame);
        fits = fits && fits(channels.get(0).getType().getBitsPerPixel());
        if (fits) {
            frames.put(frame, new SoftReference<>(channels));
        }
        return channels;
    }

    @Override
    public Optional<IntensityRange> range() {
        return source.range();
    }

    @Override
    public void close() {
        closed = true;
        decoding.lock();
        try {
            frames.clear();
            source.close();
        } finally {
            decoding.unlock();
        }
    }
}
