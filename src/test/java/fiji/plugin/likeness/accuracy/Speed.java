package fiji.plugin.likeness.accuracy;

import static org.junit.jupiter.api.Assertions.assertFalse;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.track.Result;
import fiji.plugin.likeness.track.Tracker;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures the speed of every linking tracker for docs/speed.md. It checks only that the work was done. */
@EnabledIfSystemProperty(named = "likeness.speed", matches = "true", disabledReason = "a benchmark; see docs/speed.md")
class Speed {
    private static final int PETS_FRAMES = 795;
    private static final int FRAMES = 100;

    static Stream<String> trackers() {
        return Likeness.trackers().stream().filter(Tracker::linksDetections).map(Tracker::key);
    }

    @ParameterizedTest
    @MethodSource("trackers")
    void pets(String tracker) {
        Result result = Boxes.PETS_ACF.track(Likeness.tracker(tracker));
        System.out.printf(
                Locale.ROOT, "%s, PETS acf: %.0f frames a second%n", tracker, PETS_FRAMES / result.trackingSeconds());
        assertFalse(result.graph().links().isEmpty());
    }

    /** Identical spots on random walks, a twentieth of them missed, on a blank movie. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "sparse"})
    void manySpots(String tracker) {
        int count = Integer.getInteger("likeness.spots", 1000);
        int side = (int) (30 * Math.sqrt(count));
        Random random = new Random(1);
        List<Detection> spots = new ArrayList<>();
        for (int walker = 1; walker <= count; walker++) {
            Point at = new Point(random.nextDouble() * side, random.nextDouble() * side);
            for (int frame = 0; frame < FRAMES; frame++) {
                at = at.plus(new Point(random.nextGaussian(), random.nextGaussian()).times(1.5));
                if (random.nextInt(20) > 0) {
                    spots.add(new Detection(frame, new Ball(at, 3, false), 1).withLabel(walker));
                }
            }
        }
        Movie blank = new Movie(
                frame -> List.of(ArrayImgs.unsignedBytes(side, side, 1)),
                new Layout(side, side, 1, 1, FRAMES),
                Calibration.NONE);
        Result result = Likeness.tracker(tracker).track(blank, new Detections(spots));
        List<Link> links = result.graph().links();
        long right = links.stream()
                .filter(link -> link.source().label() == link.target().label())
                .count();
        System.out.printf(
                Locale.ROOT,
                "%s, %d spots: %.1f s, %.1f%% of the links right%n",
                tracker,
                spots.size(),
                result.trackingSeconds(),
                100.0 * right / links.size());
        assertFalse(links.isEmpty());
    }
}
