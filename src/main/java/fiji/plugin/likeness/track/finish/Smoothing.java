package fiji.plugin.likeness.track.finish;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.task.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Replaces each position by a local straight-line fit along its track, and each box's size by a wider one. The window
 * follows the ratio of noise to acceleration: the more a detector jitters, and the steadier objects move, the wider.
 */
final class Smoothing {
    private static final double SIZE_WINDOW_FACTOR = 4;
    /** An added position is a guess, and only holds the fit where there is nothing else. */
    private static final double ADDED_WEIGHT = 0.1;

    private Smoothing() {}

    static TrackGraph smooth(TrackGraph graph, Scene scene, Workers workers) {
        double window = Stats.clamp(2 * Math.sqrt(scene.noise() / scene.acceleration()), 1, 8);
        double[] narrow = kernel(window);
        double[] wide = kernel(SIZE_WINDOW_FACTOR * window);
        List<List<Detection>> paths =
                workers.map(graph.tracks(), track -> smooth(track.detections(), scene, narrow, wide));
        Map<Detection, Detection> smoothed = new HashMap<>();
        for (int track = 0; track < paths.size(); track++) {
            Workers.checkpoint(track);
            for (int i = 0; i < paths.get(track).size(); i++) {
                smoothed.put(
                        graph.tracks().get(track).detections().get(i),
                        paths.get(track).get(i));
            }
        }
        return graph.map(smoothed::get);
    }

    /** {@code narrow} is the kernel for positions, and {@code wide} that for sizes. */
    private static List<Detection> smooth(List<Detection> path, Scene scene, double[] narrow, double[] wide) {
        int[] frames = new int[path.size()];
        double[] weights = new double[path.size()];
        Point[] positions = new Point[path.size()];
        Point[] sizes = new Point[path.size()];
        for (int i = 0; i < frames.length; i++) {
            Detection detection = path.get(i);
            Box box = detection.box();
            frames[i] = detection.frame();
            weights[i] = Math.max(ADDED_WEIGHT, scene.reliability().of(detection));
            positions[i] = scene.drift().steady(detection);
            sizes[i] = new Point(Math.log(box.width()), Math.log(box.height()), Math.log1p(box.depth()));
        }
        List<Detection> smoothed = new ArrayList<>();
        for (int i = 0; i < frames.length; i++) {
            Detection detection = path.get(i);
            Point position = fit(i, frames, weights, positions, narrow)
                    .plus(scene.drift().offset(frames[i]));
            smoothed.add(detection.withRegion(
                    detection.region() instanceof Box
                            ? box(position, fit(i, frames, weights, sizes, wide))
                            : detection.region().moved(position.minus(detection.position()))));
        }
        return smoothed;
    }

    private static Region box(Point centre, Point logSize) {
        return new Box(centre, Math.exp(logSize.x()), Math.exp(logSize.y()), Math.max(0, Math.expm1(logSize.z())));
    }

    /** The weight of each lag. */
    private static double[] kernel(double window) {
        double[] kernel = new double[(int) (3 * window) + 1];
        for (int lag = 0; lag < kernel.length; lag++) {
            kernel[lag] = Math.exp(-0.5 * Stats.square(lag / window));
        }
        return kernel;
    }

    /** The value that a weighted straight line through its neighbours gives the place {@code at}. */
    private static Point fit(int at, int[] frames, double[] weights, Point[] values, double[] kernel) {
        double total = 0;
        double firstMoment = 0;
        // The small start keeps the slope of a lone point at zero.
        double secondMoment = 1e-9;
        Sum sum = new Sum();
        Sum trend = new Sum();
        for (int i = Math.max(0, at - kernel.length); i < Math.min(frames.length, at + kernel.length); i++) {
            int lag = frames[i] - frames[at];
            double weight = Math.abs(lag) < kernel.length ? weights[i] * kernel[Math.abs(lag)] : 0;
            total += weight;
            firstMoment += weight * lag;
            secondMoment += weight * lag * lag;
            sum.add(values[i], weight);
            trend.add(values[i], weight * lag);
        }
        return sum.times(secondMoment)
                .minus(trend.times(firstMoment))
                .times(1 / (total * secondMoment - firstMoment * firstMoment));
    }

    /** Spares the inner loop a new point for each term. */
    private static final class Sum {
        private double x;
        private double y;
        private double z;

        void add(Point point, double weight) {
            x += point.x() * weight;
            y += point.y() * weight;
            z += point.z() * weight;
        }

        Point times(double factor) {
            return new Point(x, y, z).times(factor);
        }
    }
}
