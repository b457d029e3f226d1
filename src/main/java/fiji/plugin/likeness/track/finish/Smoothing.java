package fiji.plugin.likeness.track.finish;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.model.Track;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.motion.Scene;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Replaces each position by a local straight-line fit along its track, and each box's size by a wider one. The window
 * follows the ratio of noise to acceleration: the more a detector jitters, and the steadier objects move, the wider.
 */
final class Smoothing {
    private static final double SIZE_WINDOW_FACTOR = 4;
    /** An added position is a guess, and only holds the fit where there is nothing else. */
    private static final double ADDED_WEIGHT = 0.1;

    private Smoothing() {}

    static TrackGraph smooth(TrackGraph graph, Scene scene) {
        double window = Stats.clamp(2 * Math.sqrt(scene.noise() / scene.acceleration()), 1, 8);
        Map<Detection, Detection> smoothed = new HashMap<>();
        for (Track track : graph.tracks()) {
            List<Detection> path = track.detections();
            double[] weights = path.stream()
                    .mapToDouble(d -> Math.max(ADDED_WEIGHT, scene.reliability().of(d)))
                    .toArray();
            Point[] positions = fit(path, weights, scene.drift()::steady, window);
            Point[] sizes = fit(
                    path,
                    weights,
                    d -> new Point(
                            Math.log(d.box().width()),
                            Math.log(d.box().height()),
                            Math.log1p(d.box().depth())),
                    SIZE_WINDOW_FACTOR * window);
            for (int i = 0; i < path.size(); i++) {
                Detection detection = path.get(i);
                Point position = positions[i].plus(scene.drift().offset(detection.frame()));
                Region region = detection.region() instanceof Box
                        ? new Box(
                                position,
                                Math.exp(sizes[i].x()),
                                Math.exp(sizes[i].y()),
                                Math.max(0, Math.expm1(sizes[i].z())))
                        : detection.region().moved(position.minus(detection.position()));
                smoothed.put(detection, detection.withRegion(region));
            }
        }
        return graph.map(smoothed::get);
    }

    private static Point[] fit(
            List<Detection> path, double[] weights, Function<Detection, Point> measure, double window) {
        List<Point> values = path.stream().map(measure).toList();
        double[] kernel = new double[(int) (3 * window) + 1];
        Arrays.setAll(kernel, lag -> Math.exp(-0.5 * Stats.square(lag / window)));
        Point[] fitted = new Point[path.size()];
        for (int i = 0; i < fitted.length; i++) {
            double total = 0;
            double firstMoment = 0;
            // The small start keeps the slope of a lone point at zero.
            double secondMoment = 1e-9;
            Point sum = Point.ZERO;
            Point trend = Point.ZERO;
            for (int j = Math.max(0, i - kernel.length); j < Math.min(fitted.length, i + kernel.length); j++) {
                int lag = path.get(j).frame() - path.get(i).frame();
                double weight = Math.abs(lag) < kernel.length ? weights[j] * kernel[Math.abs(lag)] : 0;
                total += weight;
                firstMoment += weight * lag;
                secondMoment += weight * lag * lag;
                sum = sum.plus(values.get(j).times(weight));
                trend = trend.plus(values.get(j).times(weight * lag));
            }
            fitted[i] = sum.times(secondMoment)
                    .minus(trend.times(firstMoment))
                    .times(1 / (total * secondMoment - firstMoment * firstMoment));
        }
        return fitted;
    }
}
