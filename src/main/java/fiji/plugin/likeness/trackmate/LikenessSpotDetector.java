package fiji.plugin.likeness.trackmate;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.detect.Found;
import fiji.plugin.likeness.detect.Scope;
import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.parameter.Algorithm;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.trackmate.SpotCollection;
import fiji.plugin.trackmate.detection.SpotGlobalDetector;
import fiji.plugin.trackmate.util.TMUtils;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imagej.ImgPlus;
import net.imagej.axis.Axes;
import net.imagej.axis.AxisType;
import net.imglib2.Interval;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;

/** One run of a detector on TrackMate's image. */
final class LikenessSpotDetector<T extends RealType<T> & NativeType<T>> extends ModuleRun<SpotCollection>
        implements SpotGlobalDetector<T> {

    private final String key;
    private final ImgPlus<T> image;
    private final Interval interval;
    private final BiFunction<Finder, Movie, Found> search;
    private long milliseconds;

    /** The interval has the image's axes, without that of the channels. */
    LikenessSpotDetector(
            Algorithm detector,
            ImgPlus<T> image,
            Map<String, Object> settings,
            Interval interval,
            BiFunction<Finder, Movie, Found> search) {
        super(detector, settings);
        this.key = detector.key();
        this.image = image;
        this.interval = interval;
        this.search = search;
    }

    @Override
    SpotCollection run(Settings checked, Progress progress) {
        long start = System.nanoTime();
        Movie movie = movie();
        double spacing = movie.sliceSpacing();
        Point from = new Point(first(Axes.X), first(Axes.Y), first(Axes.Z) * spacing);
        Point size = new Point(count(Axes.X), count(Axes.Y), count(Axes.Z) * spacing);
        Finder finder = Likeness.detector(key)
                .set(checked)
                .set(Scope.FIRST_FRAME.key(), first(Axes.TIME) + 1)
                .set(Scope.LAST_FRAME.key(), first(Axes.TIME) + count(Axes.TIME))
                .within(new Box(from.plus(size.times(0.5)), size.x(), size.y(), size.z()))
                .threads(getNumThreads())
                .progress(progress);
        SpotCollection spots = new SpotCollection();
        // TrackMate expects an entry for each frame that was searched.
        IntStream.range(0, count(Axes.TIME)).forEach(frame -> spots.put(first(Axes.TIME) + frame, List.of()));
        for (Detection detection : search.apply(finder, movie).detections().all()) {
            spots.add(Spots.spot(detection, movie), detection.frame());
        }
        milliseconds = (System.nanoTime() - start) / 1_000_000;
        return spots;
    }

    @Override
    public long getProcessingTime() {
        return milliseconds;
    }

    private Movie movie() {
        // The labels are X, Y, Z, Channel and Time.
        String axes = IntStream.range(0, image.numDimensions())
                .mapToObj(d -> image.axis(d).type().getLabel().substring(0, 1))
                .collect(Collectors.joining());
        double[] voxel = TMUtils.getSpatialCalibration(image);
        // TrackMate sets the time of each spot itself, and shows its own units.
        Calibration none = Calibration.NONE;
        return Likeness.open(
                image,
                axes,
                new Calibration(voxel[0], voxel[1], voxel[2] > 0 ? voxel[2] : 1, none.unit(), 1, none.timeUnit()));
    }

    private int first(AxisType axis) {
        return place(axis) < 0 ? 0 : (int) interval.min(place(axis));
    }

    private int count(AxisType axis) {
        return place(axis) < 0 ? 1 : (int) interval.dimension(place(axis));
    }

    private int place(AxisType axis) {
        int index = image.dimensionIndex(axis);
        int channels = image.dimensionIndex(Axes.CHANNEL);
        return channels >= 0 && channels < index ? index - 1 : index;
    }
}
