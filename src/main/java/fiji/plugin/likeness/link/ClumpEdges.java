package fiji.plugin.likeness.link;

import fiji.plugin.likeness.image.Playback;
import fiji.plugin.likeness.link.hypothesis.Candidate;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Outline;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.repair.SeededGrowing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Draws the pieces of the clumps that were split along the image's edges; the engine cut them by shape alone. */
final class ClumpEdges {
    /** Each piece is drawn once, or every decision of a proofreader would read the movie again. */
    private final Map<Detection, Detection> redrawn = new HashMap<>();

    TrackGraph follow(TrackGraph tracks, Explanation explanation, Job job) {
        if (!job.movie().hasPixels() || !Decoder.splits(job)) {
            return tracks;
        }
        Map<Integer, List<Candidate>> byFrame = explanation.nodes().candidates().stream()
                .filter(candidate -> candidate.kind() == Candidate.Kind.SPLIT
                        && explanation.uses(candidate.nodes().get(0)))
                .filter(split -> !redrawn.containsKey(split.nodes().get(0).detection()))
                .collect(Collectors.groupingBy(Candidate::frame, TreeMap::new, Collectors.toList()));
        Playback.forEach(job.movie(), List.copyOf(byFrame.keySet()), job.workers(), frame -> {
            job.progress()
                    .step("Splitting clumps", frame.index(), explanation.nodes().frameCount());
            for (Candidate split : byFrame.get(frame.index())) {
                Node clump = split.replaced().get(0);
                List<Mask> pieces = SeededGrowing.refine(
                        clump.mask(), split.nodes().stream().map(Node::mask).toList(), frame);
                for (int i = 0; i < pieces.size(); i++) {
                    Detection piece = split.nodes().get(i).detection();
                    boolean polygon = clump.detection().region() instanceof Outline;
                    redrawn.put(piece, piece.withRegion(polygon ? pieces.get(i).outline() : pieces.get(i)));
                }
            }
        });
        return redrawn.isEmpty() ? tracks : tracks.map(detection -> redrawn.getOrDefault(detection, detection));
    }
}
