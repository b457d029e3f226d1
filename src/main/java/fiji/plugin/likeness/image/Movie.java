package fiji.plugin.likeness.image;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.FinalInterval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.util.ConstantUtils;
import net.imglib2.view.Views;

/**
 * A series of frames that are read when they are asked for, and not kept. Close it when done.
 *
 * <pre>{@code
 * Movie movie = Movie.of(xyzct, Calibration.NONE);
 * Raster grey = movie.frame(0).grey();
 * }</pre>
 */
public final class Movie implements AutoCloseable {
    private static final int RANGE_FRAMES = 5;

    private final FrameSource source;
    private final Layout layout;
    private final Calibration calibration;
    private final Details details;
    private List<IntensityRange> ranges;
    private final AtomicLong readingNanos = new AtomicLong();

    /**
     * What only some movies have.
     *
     * @param origin where calibrated positions count from, in pixels; empty for the centre of the first voxel
     */
    private record Details(List<String> notes, Optional<Path> file, Timeline timeline, Optional<Point> origin) {
        static final Details NONE = new Details(List.of(), Optional.empty(), Timeline.EVEN, Optional.empty());
    }

    /** The frames of a movie without pixels, which take no memory. */
    private record Blank(Layout layout) implements FrameSource {
        @Override
        public List<RandomAccessibleInterval<UnsignedByteType>> read(int frame) {
            return List.of(ConstantUtils.constantRandomAccessibleInterval(
                    new UnsignedByteType(), new FinalInterval(layout.width(), layout.height(), layout.slices())));
        }

        @Override
        public Optional<IntensityRange> range() {
            return Optional.of(new IntensityRange(0, 1));
        }
    }

    public Movie(FrameSource source, Layout layout, Calibration calibration) {
        this(source, layout, calibration, Details.NONE);
    }

    private Movie(FrameSource source, Layout layout, Calibration calibration, Details details) {
        this.source = source;
        this.layout = layout;
        this.calibration = calibration;
        this.details = details;
    }

    /** A movie without pixels, of a known size. Internal. */
    public static Movie blank(Layout layout, Calibration calibration) {
        Layout grey = new Layout(layout.width(), layout.height(), layout.slices(), 1, layout.frames());
        return new Movie(new Blank(grey), grey, calibration);
    }

    /** A view of an image with the five axes X, Y, Z, channel and time. */
    public static <T extends RealType<T>> Movie of(RandomAccessibleInterval<T> xyzct, Calibration calibration) {
        if (xyzct.numDimensions() != 5) {
            throw new BadInputException(
                    "image: needs the axes X, Y, Z, channel and time, but has " + xyzct.numDimensions());
        }
        RandomAccessibleInterval<T> image = Views.zeroMin(xyzct);
        int[] size = net.imglib2.util.Intervals.dimensionsAsIntArray(image);
        FrameSource source = frame -> IntStream.range(0, size[3])
                .mapToObj(channel -> Views.hyperSlice(Views.hyperSlice(image, 4, frame), 3, channel))
                .toList();
        return new Movie(source, new Layout(size[0], size[1], size[2], size[3], size[4]), calibration);
    }

    /** The same movie, with something that the user should know about how it was read. */
    public Movie withNote(String note) {
        List<String> notes = Stream.concat(notes().stream(), Stream.of(note)).toList();
        return with(new Details(notes, details.file(), details.timeline(), details.origin()));
    }

    /** The same movie, known to be what TrackMate sees when it opens {@code path}. */
    public Movie storedAt(Path path) {
        return with(new Details(notes(), Optional.of(path), details.timeline(), details.origin()));
    }

    /** The same movie with other frame numbers or times. Stamps are in {@code unit}, and set the interval. Internal. */
    public Movie withTimeline(Timeline timeline, String unit) {
        double interval = timeline.isStamped() ? timeline.usualInterval() : calibration.frameInterval();
        return new Movie(
                source,
                layout,
                new Calibration(
                        calibration.pixelWidth(),
                        calibration.pixelHeight(),
                        calibration.sliceDepth(),
                        calibration.unit(),
                        interval,
                        unit),
                new Details(notes(), details.file(), timeline, details.origin()));
    }

    /** The same movie, which decodes each frame only once if it is small beside the heap. Internal. */
    public Movie cached() {
        return cached(1);
    }

    /** The same for a run on so many threads. With more than one, decoding starts at once. Internal. */
    public Movie cached(int threads) {
        if (!hasPixels()) {
            return this;
        }
        FrameCache cache = new FrameCache(source, layout);
        if (threads > 1) {
            cache.readAhead();
        }
        return new Movie(cache, layout, calibration, details);
    }

    /** The same pixels, of another size or at another interval. Internal. */
    public Movie withCalibration(Calibration other) {
        return new Movie(source, layout, other, details);
    }

    /** The same movie, with the zero of its calibrated positions at a place of its own. Internal. */
    public Movie withOrigin(Point origin) {
        return with(new Details(notes(), details.file(), details.timeline(), Optional.of(origin)));
    }

    /** The size, units and times alone, as for labels, whose values are no look. It need not be closed. Internal. */
    public Movie withoutPixels() {
        return blank(layout, calibration).with(details);
    }

    private Movie with(Details changed) {
        return new Movie(source, layout, calibration, changed);
    }

    /** False if there are only detections. Every frame is then black. */
    public boolean hasPixels() {
        return !(source instanceof Blank);
    }

    /**
     * Whether its size and its pixels are those of a real image. If not, they were chosen to fit a table, and its
     * border means nothing.
     */
    public boolean hasPixelGrid() {
        return details.origin().isEmpty();
    }

    /** Whether each frame has a time of its own, so that intervals may differ. */
    public boolean hasTimeStamps() {
        return details.timeline().isStamped();
    }

    /** When a frame was taken, in the calibration's unit of time: its stamp, or else by the frame interval. */
    public double time(int frame) {
        return details.timeline().time(frame, calibration.frameInterval());
    }

    /** The number of a frame in output. It is the frame itself, unless a table without a movie counts otherwise. */
    public int frameNumber(int frame) {
        return details.timeline().number(frame);
    }

    /** The inverse of {@link #frameNumber}. The frame may lie outside the movie. */
    public int frameOf(int number) {
        return details.timeline().frame(number);
    }

    public Layout layout() {
        return layout;
    }

    public Calibration calibration() {
        return calibration;
    }

    public List<String> notes() {
        return details.notes();
    }

    /** The file that TrackMate opens as this very movie, if there is one. */
    public Optional<Path> file() {
        return details.file();
    }

    /** The distance between slices in pixel widths; 0 in 2D. */
    public double sliceSpacing() {
        return layout.is3d() ? calibration.toPixels(calibration.sliceDepth()) : 0;
    }

    /** The whole field of view. */
    public Box bounds() {
        Point size = new Point(layout.width(), layout.height(), layout.slices() * sliceSpacing());
        return new Box(size.times(0.5), size.x(), size.y(), size.z());
    }

    /**
     * A position as TrackMate states it: in calibrated units, from the centre of the first voxel or a table's own zero.
     */
    public Point toCalibrated(Point position) {
        return calibration.toUnits(position.minus(origin()));
    }

    /** The inverse of {@link #toCalibrated}. In 2D, Z is dropped. */
    public Point fromCalibrated(Point position) {
        Point origin = origin();
        return new Point(
                position.x() / calibration.pixelWidth() + origin.x(),
                position.y() / calibration.pixelHeight() + origin.y(),
                layout.is3d() ? calibration.toPixels(position.z()) + origin.z() : 0);
    }

    private Point origin() {
        return details.origin().orElseGet(() -> new Point(0.5, 0.5, sliceSpacing() / 2));
    }

    /** Reads a frame, scaled to the movie's robust range. A video is fastest in order. */
    public synchronized Frame frame(int index) {
        if (ranges == null) {
            ranges = source.range()
                    .map(range -> Collections.nCopies(layout.channels(), range))
                    .orElseGet(this::measureRanges);
        }
        return new Frame(index, raw(index), ranges, layout, sliceSpacing());
    }

    /** Reads a frame as it is stored: one X, Y, Z image for each channel. */
    public synchronized List<? extends RandomAccessibleInterval<? extends RealType<?>>> raw(int index) {
        return waitingFor(() -> source.read(Objects.checkIndex(index, layout.frames())));
    }

    /** The time spent so far on waiting for frames to be read and decoded. */
    public double readingSeconds() {
        return readingNanos.get() / 1e9;
    }

    /** A frame after the first. Whoever has to wait for it counts that time, by {@link #waitingFor}. */
    synchronized Frame untimedFrame(int index) {
        return new Frame(
                index, source.read(Objects.checkIndex(index, layout.frames())), ranges, layout, sliceSpacing());
    }

    <T> T waitingFor(Supplier<T> reading) {
        long start = System.nanoTime();
        try {
            return reading.get();
        } finally {
            readingNanos.addAndGet(System.nanoTime() - start);
        }
    }

    private List<IntensityRange> measureRanges() {
        List<List<double[]>> samples = new ArrayList<>();
        for (int channel = 0; channel < layout.channels(); channel++) {
            samples.add(new ArrayList<>());
        }
        int count = Math.min(RANGE_FRAMES, layout.frames());
        for (int i = 0; i < count; i++) {
            var channels = raw(i * (layout.frames() - 1) / Math.max(1, count - 1));
            for (int channel = 0; channel < layout.channels(); channel++) {
                samples.get(channel).add(IntensityRange.sample(channels.get(channel)));
            }
        }
        return samples.stream().map(IntensityRange::of).toList();
    }

    @Override
    public synchronized void close() {
        source.close();
    }
}
