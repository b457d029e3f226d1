package fiji.plugin.likeness.trackmate;

import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.benchmark.Input;
import fiji.plugin.likeness.benchmark.Timing;
import fiji.plugin.likeness.benchmark.Trial;
import fiji.plugin.likeness.benchmark.Work;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.SpotCollection;
import fiji.plugin.trackmate.tracking.SpotTracker;
import fiji.plugin.trackmate.tracking.SpotTrackerFactory;
import fiji.plugin.trackmate.tracking.jaqaman.SparseLAPTrackerFactory;
import fiji.plugin.trackmate.tracking.kalman.KalmanTrackerFactory;
import fiji.plugin.trackmate.tracking.overlap.OverlapTrackerFactory;
import java.util.HashMap;
import java.util.Map;

/** Times TrackMate's own trackers at their defaults, for the benchmarks. Making the spots is not timed. */
public final class TrackMateTrial {
    private TrackMateTrial() {}

    public static void main(String[] args) {
        Trial.serve(args, TrackMateTrial::measure);
    }

    private static Timing measure(Work work, Input.Opened input) {
        SpotCollection spots = new SpotCollection();
        Map<Spot, Integer> labels = new HashMap<>();
        for (Detection detection : input.detections().all()) {
            Spot spot = Spots.spot(detection, input.movie());
            spots.add(spot, detection.frame());
            labels.put(spot, detection.label());
        }
        spots.setVisible(true);
        SpotTrackerFactory factory = switch (work.what()) {
            case Work.LAP -> new SparseLAPTrackerFactory();
            case Work.KALMAN -> new KalmanTrackerFactory();
            default -> new OverlapTrackerFactory();
        };
        long start = System.nanoTime();
        SpotTracker tracker = factory.create(spots, factory.getDefaultSettings());
        tracker.setNumThreads(work.threads());
        assertTrue(tracker.checkInput() && tracker.process(), tracker::getErrorMessage);
        double seconds = (System.nanoTime() - start) / 1e9;
        var graph = tracker.getResult();
        double shareRight = graph.edgeSet().stream()
                .mapToInt(edge ->
                        labels.get(graph.getEdgeSource(edge)).equals(labels.get(graph.getEdgeTarget(edge))) ? 1 : 0)
                .average()
                .orElseThrow();
        return new Timing(seconds, seconds, 0, shareRight, 0);
    }
}
