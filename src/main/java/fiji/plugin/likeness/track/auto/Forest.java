package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.appearance.Portrait;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.motion.Drift;
import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.division.Body;
import fiji.plugin.likeness.track.division.Family;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Every detection as a node, in frame order. The links between the nodes are the tracks so far. */
final class Forest {
    /** For this many frames beyond an end of its track, an object is taken to be still about there. */
    private static final int LINGERING = 4;

    private final List<Node> nodes;
    private final Map<Integer, SpatialIndex<Node>> byFrame = new HashMap<>();

    private Forest(List<Node> nodes) {
        this.nodes = nodes;
        index();
    }

    private void index() {
        nodes.stream()
                .collect(Collectors.groupingBy(Node::frame))
                .forEach((frame, own) -> byFrame.put(frame, new SpatialIndex<>(own, Node::position)));
    }

    /** Describes the detections that are not weak, in one pass over the frames. */
    static Forest describe(Job job) {
        List<Node> nodes = new ArrayList<>();
        job.forEachFrame("Describing objects", (frame, all) -> {
            List<Detection> detections = all.stream()
                    .filter(d -> !job.scene().reliability().isWeak(d))
                    .toList();
            SpatialIndex<Detection> index = new SpatialIndex<>(detections, Detection::position);
            nodes.addAll(job.workers()
                    .map(
                            detections,
                            d -> new Node(
                                    Body.of(frame, d, job.scene().drift()),
                                    Portrait.of(frame, d.region()),
                                    clarity(d, index, job.scene()))));
        });
        return new Forest(nodes);
    }

    private static double clarity(Detection detection, SpatialIndex<Detection> others, Scene scene) {
        double covered = 0;
        if (detection.region() instanceof Box box) {
            for (Detection other : others.within(box.centre(), 2 * box.size())) {
                covered = Math.max(
                        covered,
                        other.equals(detection)
                                ? 0
                                : box.coveredBy(other.box())
                                        * scene.reliability().of(other));
            }
        }
        return scene.reliability().of(detection) * Stats.square(1 - covered);
    }

    /** Takes the camera's shake, as the current tracks show it, out of every position. */
    void steady() {
        Drift shake = Shake.measure(this);
        if (shake.shifts() > 0) {
            nodes.forEach(node -> node.steady(shake));
            index();
        }
    }

    List<Node> nodes() {
        return nodes;
    }

    /** The nodes of a frame that lie nearest to a point, nearest first. */
    List<Node> nearest(int frame, Point point, int count) {
        return byFrame.containsKey(frame) ? byFrame.get(frame).nearest(point, count) : List.of();
    }

    /** Marks the detections that may also show an object which the current tracks have lost sight of. */
    void shade() {
        nodes.forEach(node -> node.shade(0));
        for (Node node : nodes) {
            for (Node child : node.children()) {
                for (int frame = node.frame() + 1; frame < child.frame(); frame++) {
                    shade(frame, node.towards(child, frame));
                }
            }
            for (int i = 1; i <= LINGERING; i++) {
                if (node.children().isEmpty()) {
                    shade(node.frame() + i, node.steadyBox());
                }
                if (node.parent().isEmpty()) {
                    shade(node.frame() - i, node.steadyBox());
                }
            }
        }
    }

    private void shade(int frame, Box unseen) {
        for (Node node : nearest(frame, unseen.centre(), 2)) {
            node.shade(Math.max(node.shade(), node.steadyBox().coveredBy(unseen)));
        }
    }

    List<Family> families() {
        return nodes.stream()
                .filter(node -> node.children().size() == 2)
                .map(node -> new Family(
                        node.body(),
                        node.children().get(0).body(),
                        node.children().get(1).body()))
                .toList();
    }
}
