package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.motion.Drift;
import fiji.plugin.likeness.motion.Reliability;
import fiji.plugin.likeness.task.Workers;
import fiji.plugin.likeness.track.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Every detection as a node, in frame order. The links between the nodes are the tracks so far. */
final class Forest {
    private final List<Node> nodes;
    private final List<List<Node>> frames;
    private final Workers workers;
    private List<SpatialIndex<Node>> indices;

    private Forest(List<List<Node>> frames, Workers workers) {
        this.frames = frames;
        this.workers = workers;
        nodes = frames.stream().flatMap(List::stream).toList();
        index();
    }

    private void index() {
        indices = workers.map(frames, own -> new SpatialIndex<>(own, Node::position));
    }

    /** Describes the detections that are not weak, in one pass over the frames. */
    static Forest describe(Job job) {
        List<List<Node>> frames =
                new ArrayList<>(Collections.nCopies(job.detections().frameCount(), List.of()));
        Reliability reliability = job.scene().reliability();
        job.forEachFrame("Describing objects", (frame, all) -> {
            List<Detection> detections =
                    all.stream().filter(d -> !reliability.isWeak(d)).toList();
            SpatialIndex<Detection> boxes = new SpatialIndex<>(
                    detections.stream().filter(d -> d.region() instanceof Box).toList(), Detection::position);
            Gallery gallery = new Gallery(frame, detections.size());
            Node[] nodes = new Node[detections.size()];
            job.workers()
                    .forEach(
                            nodes.length,
                            i -> nodes[i] = new Node(
                                    frame,
                                    detections.get(i),
                                    clarity(detections.get(i), boxes, reliability),
                                    gallery,
                                    i,
                                    job));
            frames.set(frame.index(), List.of(nodes));
        });
        return new Forest(frames, job.workers());
    }

    private static double clarity(Detection detection, SpatialIndex<Detection> boxes, Reliability reliability) {
        double covered = 0;
        if (detection.region() instanceof Box box) {
            for (Detection other : boxes.within(box.centre(), 2 * box.size())) {
                if (!other.equals(detection)) {
                    covered = Math.max(covered, box.coveredBy(other.box()) * reliability.of(other));
                }
            }
        }
        return reliability.of(detection) * Stats.square(1 - covered);
    }

    /** Takes the camera's shake, as the current tracks show it, out of every position. */
    void steady() {
        Drift shake = Shake.measure(this);
        if (shake.shifts() > 0) {
            workers.forEach(nodes, node -> node.moveTo(node.position().minus(shake.offset(node.frame()))));
            index();
        }
    }

    List<Node> nodes() {
        return nodes;
    }

    int frameCount() {
        return frames.size();
    }

    /** The nodes of a frame; none outside the movie. */
    List<Node> in(int frame) {
        return frame >= 0 && frame < frames.size() ? frames.get(frame) : List.of();
    }

    /** The nodes of a frame that lie nearest to a point, nearest first. */
    List<Node> nearest(int frame, Point point, int count) {
        return in(frame).isEmpty() ? List.of() : indices.get(frame).nearest(point, count);
    }
}
