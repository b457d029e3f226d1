package fiji.plugin.likeness.track.finish;

import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.motion.Reliability;
import fiji.plugin.likeness.task.Workers;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Drops the lineages that are too short or too weak to be an object. */
final class Pruning {
    private static final int SHORTEST = 5;
    /** A real object is detected well at least some of the time. */
    private static final double LEAST_RELIABILITY = 0.55;

    private Pruning() {}

    static TrackGraph prune(TrackGraph graph, Job job) {
        boolean doubtful =
                job.detections().areScoredBoxes() && job.get(Linking.MIN_LENGTH).isEmpty();
        // In a very short movie, every track is short.
        int shortest = job.report()
                .resolve(
                        Linking.MIN_LENGTH,
                        () -> doubtful
                                ? Math.min(SHORTEST, (job.detections().frames().size() + 2) / 3)
                                : 1);
        if (shortest <= 1 && !doubtful) {
            return graph;
        }
        Map<Integer, List<Detection>> lineages = new HashMap<>();
        graph.tracks()
                .forEach(track -> lineages.computeIfAbsent(track.lineage(), id -> new ArrayList<>())
                        .addAll(track.detections()));
        Reliability reliability = job.scene().reliability();
        Set<Detection> kept = new HashSet<>();
        for (List<Detection> lineage : lineages.values()) {
            Workers.checkpoint();
            long count = lineage.stream()
                    .filter(d -> doubtful ? !reliability.isWeak(d) : !d.isAdded())
                    .count();
            if (count >= shortest && (!doubtful || meanReliability(lineage, reliability) >= LEAST_RELIABILITY)) {
                kept.addAll(lineage);
            }
        }
        return graph.keep(kept::contains);
    }

    private static double meanReliability(List<Detection> lineage, Reliability reliability) {
        return lineage.stream()
                .filter(d -> !d.isAdded())
                .mapToDouble(reliability::of)
                .average()
                .orElse(0);
    }
}
