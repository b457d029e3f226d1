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
import fiji.plugin.likeness.track.Occlusion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Every detection as a node, in frame order. The links between the nodes are the tracks so far. */
final class Forest {
    private final List<Node> nodes = new ArrayList<>();
    private final List<List<Node>> frames;
    private final Workers workers;
    private List<SpatialIndex<Node>> indices;

    private Forest(List<List<Node>> frames, Workers workers) {
        this.frames = frames;
        this.workers = workers;
        frames.forEach(nodes::addAll);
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
            List<Detection> detections = job.workers().filter(all, d -> !reliability.isWeak(d));
            SpatialIndex<Detection> boxes = Occlusion.boxes(detections);
            Gallery gallery = new Gallery(frame, detections.size());
            frames.set(frame.index(), job.workers().map(detections.size(), i -> {
                Detection detection = detections.get(i);
                return new Node(frame, detection, clarity(detection, boxes, reliability), gallery, i, job);
            }));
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
        Drift shake = Shake.measure(this, workers);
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
