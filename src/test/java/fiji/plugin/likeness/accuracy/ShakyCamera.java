package fiji.plugin.likeness.accuracy;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.TrackGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.view.Views;

/** Films a movie again with a camera that pans, bobs and shakes. Whole pixels keep the picture as it is. */
public final class ShakyCamera {
    private final List<Point> offsets = new ArrayList<>();

    private ShakyCamera(int frames) {
        Random random = new Random(1);
        Point shake = Point.ZERO;
        for (int frame = 0; frame < frames; frame++) {
            shake = shake.times(0.7).plus(new Point(random.nextGaussian(), random.nextGaussian()).times(3));
            offsets.add(new Point(
                    Math.rint(40 * Math.sin(frame / 9.0) + shake.x()),
                    Math.rint(8 * Math.sin(frame / 1.7) + shake.y())));
        }
    }

    /** Tracks the shaken movie and detections. Returns the tracks as the still camera sees them. */
    public static TrackGraph track(Likeness likeness, Movie still, Detections detections) {
        ShakyCamera camera = new ShakyCamera(still.layout().frames());
        Movie shaken = new Movie(
                frame -> still.raw(frame).stream()
                        .map(channel -> camera.film(channel, frame))
                        .toList(),
                still.layout(),
                still.calibration());
        Detections seen = new Detections(
                detections.all().stream().map(d -> camera.moved(d, 1)).toList());
        return likeness.track(shaken, seen).graph().map(d -> camera.moved(d, -1));
    }

    private <T> RandomAccessibleInterval<T> film(RandomAccessibleInterval<T> channel, int frame) {
        Point offset = offsets.get(frame);
        return Views.interval(
                Views.translate(Views.extendBorder(channel), (long) offset.x(), (long) offset.y(), 0), channel);
    }

    private Detection moved(Detection detection, int sign) {
        return detection.withRegion(
                detection.region().moved(offsets.get(detection.frame()).times(sign)));
    }
}
