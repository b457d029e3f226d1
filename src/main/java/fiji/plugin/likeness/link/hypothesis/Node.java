package fiji.plugin.likeness.link.hypothesis;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Point;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * One object in one frame that a track may pass through: a given detection, or one of a {@link Candidate}. It has two
 * ports, towards the past and the future, and an explanation uses each exactly once.
 */
public final class Node {
    private final List<Node> alone = List.of(this);
    private final Detection detection;
    private final int frame;
    private final Mask mask;
    private final float extent;
    private final float size;
    private int id;
    private Candidate candidate;
    private List<Candidate> rivals = List.of();
    private double x;
    private double y;
    private double z;

    /** A node at a position in steady coordinates. */
    Node(Detection detection, Point position) {
        this.detection = detection;
        frame = detection.frame();
        mask = detection.region().isTraced() ? detection.region().mask(0) : null;
        extent = (float) (mask != null ? mask.extent() : detection.region().extent());
        size = (float) (detection.box().depth() > 0 ? Math.cbrt(extent) : Math.sqrt(extent));
        moveTo(position);
    }

    /** Its number among all nodes, from 0. */
    public int id() {
        return id;
    }

    /** The number of one of its ports, among those of all nodes. */
    public int port(Direction side) {
        return 2 * id + (side == Direction.PAST ? 0 : 1);
    }

    public Detection detection() {
        return detection;
    }

    public int frame() {
        return frame;
    }

    /** In steady coordinates. */
    public Point position() {
        return new Point(x, y, z);
    }

    public double extent() {
        return extent;
    }

    /** The side of the square or cube of the same extent. */
    public double size() {
        return size;
    }

    /** Whether a segmentation drew its shape. */
    public boolean isOutlined() {
        return mask != null;
    }

    /** The pixels of an outlined node. */
    public Mask mask() {
        return mask;
    }

    public Box steadyBox() {
        return detection.box().moved(position().minus(detection.position()));
    }

    /** The steady box in a frame on the straight way to a later node. */
    public Box towards(Node later, int between) {
        return steadyBox().towards(later.steadyBox(), (between - frame) / (double) (later.frame - frame));
    }

    /** The pixels that two outlined nodes share in steady coordinates, once this one is shifted. */
    public int sharedPixels(Point shift, Node other) {
        Point drift = other.detection
                .position()
                .minus(other.position())
                .minus(detection.position().minus(position()));
        return mask.shared(shift.plus(drift), other.mask);
    }

    public boolean isGiven() {
        return candidate == null;
    }

    /** The candidate that a node belongs to which is not given. */
    public Candidate candidate() {
        return candidate;
    }

    /** Whether it belongs to a candidate of some kind. */
    public boolean is(Candidate.Kind kind) {
        return candidate != null && candidate.kind() == kind;
    }

    /** The candidates that would replace a given node. */
    public List<Candidate> rivals() {
        return rivals;
    }

    /** The given nodes whose pixels it shows. */
    public List<Node> origins() {
        return candidate == null ? alone : candidate.replaced();
    }

    /** Whether no explanation can use both, since they show the same pixels. */
    public boolean excludes(Node other) {
        return candidate == other.candidate ? equals(other) : !Collections.disjoint(origins(), other.origins());
    }

    /** A list of this node alone, which many hypotheses share. */
    List<Node> alone() {
        return alone;
    }

    void number(int place) {
        id = place;
    }

    void belongTo(Candidate owner) {
        candidate = owner;
    }

    void addRival(Candidate rival) {
        rivals = Stream.concat(rivals.stream(), Stream.of(rival)).toList();
    }

    void moveTo(Point position) {
        x = position.x();
        y = position.y();
        z = position.z();
    }

    @Override
    public String toString() {
        return (isGiven() ? "" : candidate.kind() + " ") + detection;
    }
}
