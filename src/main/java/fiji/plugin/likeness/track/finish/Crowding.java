package fiji.plugin.likeness.track.finish;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.task.Workers;
import fiji.plugin.likeness.track.Occlusion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Lowers the confidence of links where the boxes of two tracks nearly coincide. However sure the tracker was of each
 * step, a box there could stand for either object, and only the finished tracks show where that is.
 */
final class Crowding {
    /** Up to this overlap, two boxes are told apart as well as any. */
    private static final double APART = 0.3;

    private static final double HALF_WAY = 0.5;
    private static final double WIDTH = 0.07;

    /** What is left of the confidence where two boxes are one. */
    private static final double TOSS = 0.5;

    private Crowding() {}

    static TrackGraph doubt(TrackGraph graph, Workers workers) {
        Map<Detection, Double> overlaps = new HashMap<>();
        workers.map(
                        graph.detections().frames(),
                        frame -> overlaps(graph.detections().in(frame)))
                .forEach(overlaps::putAll);
        if (overlaps.isEmpty()) {
            return graph;
        }
        TrackGraph.Builder doubted = graph.toBuilder();
        for (Link link : graph.links()) {
            if (link.target().isAdded() && !graph.outgoing(link.target()).isEmpty()) {
                continue;
            }
            List<Link> decision = decision(link, graph);
            double overlap = overlaps.getOrDefault(link.target(), 0.0);
            for (Link part : decision) {
                overlap = Math.max(overlap, overlaps.getOrDefault(part.source(), 0.0));
            }
            if (overlap == 0) {
                continue;
            }
            double left = 1 - (1 - TOSS) * Stats.sigmoid((overlap - HALF_WAY) / WIDTH);
            for (Link part : decision) {
                doubted.unlink(part)
                        .link(new Link(part.source(), part.target(), left * part.confidence(), part.method()));
            }
        }
        return doubted.build();
    }

    /** A link and those that lead to it through added detections: a filled gap was one decision. */
    private static List<Link> decision(Link last, TrackGraph graph) {
        List<Link> parts = new ArrayList<>();
        for (Optional<Link> part = Optional.of(last);
                part.isPresent();
                part = graph.incoming(part.get().source())) {
            parts.add(part.get());
            if (!part.get().source().isAdded()
                    || graph.outgoing(part.get().source()).size() > 1) {
                break;
            }
        }
        return parts;
    }

    /** For the boxes that lie on another, the largest intersection over union. */
    private static Map<Detection, Double> overlaps(List<Detection> frame) {
        Map<Detection, Double> overlaps = new HashMap<>();
        SpatialIndex<Detection> boxes = Occlusion.boxes(frame);
        for (Detection box : boxes.items()) {
            for (Detection other : boxes.nearest(box.position(), 3)) {
                double overlap = other.equals(box) ? 0 : box.box().overlap(other.box());
                if (overlap > overlaps.getOrDefault(box, APART)) {
                    overlaps.put(box, overlap);
                }
            }
        }
        return overlaps;
    }
}
