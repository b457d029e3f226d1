package fiji.plugin.likeness.io.video;

import fiji.plugin.likeness.image.FrameSource;
import fiji.plugin.likeness.image.IntensityRange;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.common.Limits;
import fiji.plugin.likeness.task.BadInputException;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;

/**
 * A video, decoded by the program ffmpeg into a pipe. Frames come fastest in order: going back starts again from the
 * first, because seeking in a compressed stream is not exact. The program ends with the last frame, or on closing.
 */
public final class Video implements FrameSource {
    private static final Cleaner CLEANER = Cleaner.create();

    private static final String COLOUR = "gbrp";
    private static final String GREY = "gray";

    /** A pipe holds no more, and each read takes native memory for all that it asks for. */
    private static final int PIPE_BYTES = 1 << 16;

    private final Path path;
    private final Layout layout;

    /** The form in which pixels come through the pipe, by ffmpeg's name. */
    private final String format;

    private final int skipped;
    private DataInputStream pipe;
    private Cleaner.Cleanable decoder;
    private int next;
    private List<RandomAccessibleInterval<? extends RealType<?>>> latest;

    private Video(Path path, VideoFacts facts) {
        this.path = path;
        String stored = facts.pixelFormat();
        if (stored.matches("gray(9|1\\d)[lb]e")) {
            // In any other depth, ffmpeg would scale the values.
            format = stored.replace("be", "le");
        } else {
            format = stored.matches("(gray|mono|ya).*") ? GREY : COLOUR;
        }
        layout = facts.layout(format.equals(COLOUR) ? 3 : 1);
        skipped = facts.skipped();
        Limits.checkImage(path, layout.width(), layout.height(), 1, 1);
    }

    public static Movie open(Path path) {
        VideoFacts facts = new VideoFacts(path);
        Video video = new Video(path, facts);
        return facts.movie(video, video.layout);
    }

    private boolean isDeep() {
        return !format.equals(GREY) && !format.equals(COLOUR);
    }

    @Override
    public List<RandomAccessibleInterval<? extends RealType<?>>> read(int frame) {
        if (latest != null && frame == next - 1) {
            return latest;
        }
        if (pipe == null || frame < next) {
            restart();
        }
        try {
            do {
                latest = readNext();
                next++;
            } while (next <= frame);
        } catch (IOException e) {
            latest = null;
            close();
            throw new BadInputException(
                    path + ": ffmpeg decoded only " + Math.max(0, next) + " of " + layout.frames()
                            + " frames; the video is damaged or cut short",
                    e);
        }
        if (next == layout.frames()) {
            close();
        }
        return latest;
    }

    @Override
    public Optional<IntensityRange> range() {
        return isDeep() ? Optional.empty() : Optional.of(new IntensityRange(0, 255));
    }

    @Override
    public boolean isSequential() {
        return true;
    }

    @Override
    public void close() {
        if (pipe != null) {
            decoder.clean();
            pipe = null;
        }
    }

    private void restart() {
        close();
        // One frame a second in and out, on a clock that ticks in seconds: no version of ffmpeg then drops or doubles
        // one.
        Process process = Ffmpeg.start(
                path,
                "ffmpeg",
                "-nostdin -map 0:v:0 -vf settb=1,setpts=N -r 1 -f rawvideo -pix_fmt " + format + " pipe:1",
                Redirect.DISCARD);
        decoder = CLEANER.register(this, () -> Ffmpeg.end(process));
        pipe = new DataInputStream(process.getInputStream());
        next = -skipped;
    }

    private List<RandomAccessibleInterval<? extends RealType<?>>> readNext() throws IOException {
        if (isDeep()) {
            short[] values = new short[layout.width() * layout.height()];
            ByteBuffer.wrap(readBytes(2 * values.length))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer()
                    .get(values);
            return List.of(ArrayImgs.unsignedShorts(values, layout.width(), layout.height(), 1));
        }
        var green = readPlane();
        if (format.equals(GREY)) {
            return List.of(green);
        }
        var blue = readPlane();
        return List.of(readPlane(), green, blue);
    }

    private RandomAccessibleInterval<? extends RealType<?>> readPlane() throws IOException {
        return ArrayImgs.unsignedBytes(readBytes(layout.width() * layout.height()), layout.width(), layout.height(), 1);
    }

    private byte[] readBytes(int count) throws IOException {
        byte[] bytes = new byte[count];
        for (int at = 0; at < count; at += PIPE_BYTES) {
            pipe.readFully(bytes, at, Math.min(PIPE_BYTES, count - at));
        }
        return bytes;
    }
}
