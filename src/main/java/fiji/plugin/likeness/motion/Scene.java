package fiji.plugin.likeness.motion;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.task.Workers;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What the detections say about a movie before any tracking. The papers' constants are stated relative to these, which
 * is why there is nothing to tune. Lengths are in pixels, with drift taken out.
 *
 * @param size the median {@link Box#size()}
 * @param step the median distance that an object moves in a frame; above 0
 * @param noise the standard deviation of a detection's position, along one axis; above 0
 * @param acceleration the standard deviation of the change of velocity in a frame, along one axis; above 0
 * @param sizeNoise the standard deviation of the log ratio of an object's sizes in successive frames; above 0
 * @param missRate the share of trusted detections whose object is not seen in the next frame
 */
public record Scene(
        double size,
        double step,
        double noise,
        double acceleration,
        double sizeNoise,
        double missRate,
        Drift drift,
        Reliability reliability) {
    private static final int LONG_LAG = 4;
    /** The variance that unit accelerations add to a second difference over {@link #LONG_LAG} frames. */
    private static final double LONG_LAG_GAIN = LONG_LAG * (2.0 * LONG_LAG * LONG_LAG + 1) / 3;

    private static final int ENOUGH = 8;
    private static final double STRAIGHTER = 0.95;

    /** Measures a scene. Only scored boxes can be weak: other detections are taken as the user's word. */
    public static Scene measure(Detections detections) {
        try (Workers alone = new Workers(1)) {
            return measure(detections, chains(detections, alone));
        }
    }

    /**
     * The same with the movie at hand. Where boxes move together, the camera is followed in the pixels, and that drift
     * is kept if it makes their paths straighter.
     */
    public static Scene measure(Detections detections, Movie movie, Workers workers, Progress progress) {
        Chains chains = chains(detections, workers);
        Scene plain = measure(detections, chains);
        if (movie.layout().is3d()
                || !chains.sample().stream().allMatch(d -> d.region() instanceof Box)
                || (plain.drift.shifts() == 0 && !chains.swerveTogether())) {
            return plain;
        }
        Scene filmed =
                measure(detections, new Chains(detections, CameraMotion.measure(movie, detections, workers, progress)));
        return filmed.bend() < STRAIGHTER * plain.bend() ? filmed : plain;
    }

    private static Chains chains(Detections detections, Workers workers) {
        return new Chains(detections, DriftSearch.estimate(detections, size(detections), workers));
    }

    private static double size(Detections detections) {
        return Stats.median(
                Stats.thin(detections.all(), Chains.SAMPLE), d -> d.box().size(), 1);
    }

    private static Scene measure(Detections detections, Chains chains) {
        double size = size(detections);
        List<Link> links = chains.links();
        double step =
                Math.max(0.01 * size, Stats.median(links, link -> chains.step(link.source(), link.target()), size / 2));
        double sizeNoise = Math.max(0.02, Stats.spread(links, link -> Chains.growth(link.source(), link.target())));
        chains.cut((from, to) ->
                chains.step(from, to) > 3 * step + 0.1 * from.box().size()
                        || Math.abs(Chains.growth(from, to)) > 0.2 + 3 * sizeNoise);
        Reliability reliability =
                detections.areScoredBoxes() ? Reliability.measure(detections, chains) : Reliability.FULL;
        double missRate = chains.sample().stream()
                .filter(d -> !reliability.isWeak(d) && d.frame() + 1 < detections.frameCount())
                .mapToInt(d -> chains.walk(d, 1)
                                .filter(next -> next.frame() == d.frame() + 1)
                                .isPresent()
                        ? 0
                        : 1)
                .average()
                .orElse(0);

        // Noise bends a path alike over any lag, while acceleration bends it more over a long one.
        double shortBend = variance(chains.bends(1)).orElse(step * step);
        double longBend = variance(chains.bends(LONG_LAG)).orElse(4 * shortBend);
        double acceleration =
                Stats.clamp((longBend - shortBend) / (LONG_LAG_GAIN - 1), 0.002 * shortBend, 0.8 * shortBend);
        double noise = Math.sqrt((shortBend - acceleration) / 6);
        return new Scene(
                size,
                step,
                Math.max(noise, 0.01 * size + 0.05 * step),
                Math.max(Math.sqrt(acceleration), 0.02 * step),
                sizeNoise,
                missRate,
                chains.drift(),
                reliability);
    }

    /** A generous bound on how far an object moves in one frame. */
    public double largestStep() {
        return Math.max(5 * step, size + 2 * step);
    }

    /** The variance of a path's second differences. */
    private double bend() {
        return 6 * noise * noise + acceleration * acceleration;
    }

    private static OptionalDouble variance(List<Point> bends) {
        return bends.size() < ENOUGH
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        (Stats.square(Stats.spread(bends, Point::x)) + Stats.square(Stats.spread(bends, Point::y)))
                                / 2);
    }
}
