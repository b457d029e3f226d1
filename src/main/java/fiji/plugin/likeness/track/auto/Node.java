package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.appearance.LearnedMetric;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Outline;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.motion.Drift;
import fiji.plugin.likeness.track.division.Body;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A detection with its description and its current links. */
final class Node {
    /** The least that a detection counts, however hidden or weak. */
    private static final double MIN_CLARITY = 0.05;

    private static final double CLEAR = 0.8;

    private final float[] portrait;
    private final double clarity;
    private final List<Node> children = new ArrayList<>(1);
    private final Mask mask;
    private double shade;
    private Body body;
    private Traits traits;
    private Node parent;
    private double confidence;

    Node(Body body, float[] portrait, double clarity) {
        this.body = body;
        this.portrait = portrait;
        this.clarity = clarity;
        Region region = body.detection().region();
        this.mask = region instanceof Mask || region instanceof Outline ? region.mask(0) : null;
        this.traits = Traits.of(body, Optional.ofNullable(mask));
    }

    Body body() {
        return body;
    }

    Detection detection() {
        return body.detection();
    }

    int frame() {
        return body.frame();
    }

    /** In steady coordinates. */
    Point position() {
        return body.position();
    }

    /** Whether a segmentation drew this detection's shape. */
    boolean isOutlined() {
        return mask != null;
    }

    /** The pixels of an outlined detection. */
    Mask mask() {
        return mask;
    }

    boolean isLoner() {
        return parent == null && children.isEmpty();
    }

    Box steadyBox() {
        return detection().box().moved(position().minus(detection().position()));
    }

    /** The steady box in a frame on the straight way to a later node. */
    Box towards(Node later, int frame) {
        return steadyBox().towards(later.steadyBox(), (frame - frame()) / (double) (later.frame() - frame()));
    }

    /** The pixels that two outlined nodes share in steady coordinates, once this one is shifted. */
    int sharedPixels(Point shift, Node other) {
        Point drift = other.detection()
                .position()
                .minus(other.position())
                .minus(detection().position().minus(position()));
        return mask.moved(shift.plus(drift)).shared(other.mask);
    }

    float[] portrait() {
        return portrait;
    }

    /** How far this detection shows its object and nothing else, up to 1. */
    double clarity() {
        return Math.max(MIN_CLARITY, clarity * Stats.square(1 - shade));
    }

    boolean isClear() {
        return clarity() > CLEAR;
    }

    /** The share of this detection that an undetected object is thought to cover. */
    double shade() {
        return shade;
    }

    void shade(double share) {
        shade = share;
    }

    Traits traits() {
        return traits;
    }

    void embed(LearnedMetric metric) {
        traits = traits.withLook(metric.embed(portrait));
    }

    Optional<Node> parent() {
        return Optional.ofNullable(parent);
    }

    List<Node> children() {
        return children;
    }

    /** That of the link from the parent. */
    double confidence() {
        return confidence;
    }

    void adopt(Node child, double linkConfidence) {
        children.add(child);
        child.parent = this;
        child.confidence = linkConfidence;
    }

    void leaveParent() {
        parent.children.remove(this);
        parent = null;
    }

    /** Takes a further drift out of the position. */
    void steady(Drift drift) {
        body = new Body(
                body.detection(), body.position().minus(drift.offset(frame())), body.extent(), body.brightness());
    }

    void releaseChildren() {
        children.forEach(child -> child.parent = null);
        children.clear();
    }

    /** This node and up to {@code count - 1} more of its track, going one way; a track stops at a division. */
    List<Node> walk(Direction direction, int count) {
        List<Node> path = new ArrayList<>();
        for (Node at = this; at != null && path.size() < count; at = at.neighbour(direction)) {
            path.add(at);
        }
        return path;
    }

    /** The last node of such a walk. */
    Node farEnd(Direction direction, int count) {
        List<Node> path = walk(direction, count);
        return path.get(path.size() - 1);
    }

    /** Whether the link that leads on from here is part of a division. */
    boolean facesDivision(Direction direction) {
        Node mother = direction == Direction.PAST ? parent : this;
        return mother != null && mother.children.size() > 1;
    }

    private Node neighbour(Direction direction) {
        if (facesDivision(direction)) {
            return null;
        }
        if (direction == Direction.PAST) {
            return parent;
        }
        return children.isEmpty() ? null : children.get(0);
    }
}
