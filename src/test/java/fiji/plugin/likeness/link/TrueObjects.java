package fiji.plugin.likeness.link;

import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.Nodes;
import fiji.plugin.likeness.link.hypothesis.TrackPiece;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Event;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.model.TrackGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Which true objects each node shows, and so how wrong each hypothesis is. */
final class TrueObjects {
    /** What an error counts for. It is finite, so that a wrong label cannot pull at the weights without bound. */
    private static final double ERROR = 8;

    /** An outline that fits its object this much worse than another node's is at fault. */
    private static final double WORSE = 0.15;

    /** The cell challenge labels nothing within 25 pixels of the border, so an outline there may well be real. */
    private static final double UNLABELLED_RIM = 25;

    private final TrackGraph truth;
    private final Box field;
    private final Explanation explanation;
    private final Map<Node, List<Detection>> shown = new HashMap<>();
    private final Set<Node> faulty = new HashSet<>();
    private final Set<Node> onObject = new HashSet<>();
    private final Set<Detection> seen = new HashSet<>();
    private final Set<Detection> seenBefore = new HashSet<>();
    private final Set<Detection> seenAfter = new HashSet<>();

    TrueObjects(Corpus.Labelled labelled, Explanation explanation) {
        this.explanation = explanation;
        Nodes nodes = explanation.nodes();
        truth = labelled.trial().truth();
        field = labelled.trial().movie().bounds();
        Map<Detection, Detection> bodies = bodies(truth, labelled.bodies());
        for (int frame = 0; frame < nodes.frameCount(); frame++) {
            if (!nodes.in(frame).isEmpty()) {
                SpatialIndex<Node> index = new SpatialIndex<>(
                        nodes.in(frame), node -> node.detection().position());
                for (Detection object : truth.detections().in(frame)) {
                    match(object, bodies.getOrDefault(object, object), index.nearest(object.position(), 12));
                }
            }
        }
        List<Link> links = truth.links();
        for (int i = 0; i < links.size(); i++) {
            Link forward = links.get(i);
            if (seen.contains(forward.source()) || seenBefore.contains(forward.source())) {
                seenBefore.add(forward.target());
            }
            Link back = links.get(links.size() - 1 - i);
            if (seen.contains(back.target()) || seenAfter.contains(back.target())) {
                seenAfter.add(back.source());
            }
        }
    }

    /** The outline that covers each true marker. */
    static Map<Detection, Detection> bodies(TrackGraph truth, Detections outlines) {
        Map<Detection, Detection> bodies = new HashMap<>();
        for (Detection marker : outlines.equals(truth.detections())
                ? List.<Detection>of()
                : truth.detections().all()) {
            outlines.in(marker.frame()).stream()
                    .filter(outline -> covered(marker, outline) > 0.5)
                    .findFirst()
                    .ifPresent(outline -> bodies.put(marker, outline));
        }
        return bodies;
    }

    /** The outlines, each labelled by its true track, or by a number of its own. */
    static Detections labelByTrack(Detections outlines, TrackGraph truth) {
        Map<Detection, Detection> bodies = bodies(truth, outlines);
        Map<Detection, Integer> tracks = new HashMap<>();
        truth.tracks()
                .forEach(track -> track.detections().forEach(d -> tracks.put(bodies.getOrDefault(d, d), track.id())));
        List<Detection> labelled = new ArrayList<>();
        outlines.all()
                .forEach(
                        outline -> labelled.add(outline.withLabel(tracks.getOrDefault(outline, -1 - labelled.size()))));
        return new Detections(labelled);
    }

    private static double covered(Detection object, Detection by) {
        return object.region() instanceof Mask a
                        && by.region() instanceof Mask b
                        && a.bounds().intersection(b.bounds()) > 0
                ? a.shared(b) / (double) a.pixels()
                : 0;
    }

    private static double fit(Detection body, Detection found) {
        if (found.region() instanceof Mask) {
            double both = covered(body, found) * body.region().extent();
            return both / (body.region().extent() + found.region().extent() - both);
        }
        return found.region() instanceof Box
                ? body.box().overlap(found.box())
                : 1
                        - found.position().distance(body.position())
                                / Math.min(4, body.region().radius());
    }

    private void match(Detection object, Detection body, List<Node> near) {
        List<Node> matching = near.stream()
                .filter(node ->
                        node.isOutlined() ? covered(object, node.detection()) > 0.5 : fit(body, node.detection()) > 0.4)
                .toList();
        double best = matching.stream()
                .mapToDouble(node -> fit(body, node.detection()))
                .max()
                .orElse(0);
        for (Node node : matching) {
            boolean good = fit(body, node.detection()) >= best - (node.isOutlined() ? WORSE : 0);
            if (good || node.isOutlined()) {
                seen.add(object);
                onObject.add(node);
                shown.computeIfAbsent(node, key -> new ArrayList<>()).add(object);
            }
            if (!good && node.isOutlined()) {
                faulty.add(node);
            }
        }
        near.stream().filter(node -> covered(node.detection(), body) > 0.5).forEach(onObject::add);
    }

    /** 0 for a hypothesis that agrees with the truth. */
    double error(Hypothesis hypothesis) {
        double error = 0;
        for (Node node : hypothesis.candidate() == null ? hypothesis.later() : List.<Node>of()) {
            boolean right = objects(node).size() == 1 && !faulty.contains(node);
            error += hypothesis.keeps()
                    ? (right || isUnlabelled(node) ? 0 : ERROR / 2)
                    : onObject.contains(node) ? ERROR : 0;
        }
        return error
                + switch (hypothesis.kind()) {
                    case START -> continues(hypothesis.target(), Direction.PAST) ? ERROR : 0;
                    case END ->
                        continues(hypothesis.source(), Direction.FUTURE) || has(hypothesis.source(), null) ? ERROR : 0;
                    case FALSE_TRACK -> discarding(hypothesis);
                    case DEATH -> has(hypothesis.source(), Event.Kind.DEATH) ? discarding(hypothesis) : ERROR;
                    case FUSION ->
                        hypothesis.earlier().stream().anyMatch(node -> has(node, Event.Kind.FUSION))
                                        && hypothesis.earlier().stream()
                                                .anyMatch(node -> linkError(node, hypothesis.target()) == 0)
                                ? 0
                                : ERROR;
                    case DIVISION, BUD ->
                        divisionError(
                                hypothesis.source(),
                                hypothesis.later().get(0),
                                hypothesis.later().get(1));
                    case GAP -> isRenamed(hypothesis) ? ERROR / 8 : linkError(hypothesis.source(), hypothesis.target());
                    case STEP, RETURN -> linkError(hypothesis.source(), hypothesis.target());
                    default -> 0;
                };
    }

    private boolean isUnlabelled(Node node) {
        Point at = node.detection().position();
        double room = Math.min(Math.min(at.x(), field.width() - at.x()), Math.min(at.y(), field.height() - at.y()));
        return node.isOutlined() && node.isGiven() && !onObject.contains(node) && room < UNLABELLED_RIM;
    }

    /** The nodes keep their links, which were charged as if the nodes were real. */
    private double discarding(Hypothesis event) {
        int last = event.earlier().stream().mapToInt(Node::frame).max().orElseThrow();
        return event.later().stream()
                .flatMap(first ->
                        explanation
                                .follow(new TrackPiece(first), Direction.FUTURE, 1 + last - first.frame())
                                .nodes()
                                .stream())
                .mapToDouble(node -> onObject.contains(node) ? 3 * ERROR : -ERROR)
                .average()
                .orElseThrow();
    }

    /** Some truths give a cell a new name once it has been out of sight, which a user would not. */
    private boolean isRenamed(Hypothesis gap) {
        Node from = gap.source();
        Node to = gap.target();
        return from.isOutlined()
                && to.frame() - from.frame() <= 4
                && !continues(from, Direction.FUTURE)
                && !continues(to, Direction.PAST)
                && from.position().distance(to.position()) < Math.max(from.size(), to.size());
    }

    /** Whether a true event of a kind, or of any, happens to a node. */
    private boolean has(Node node, Event.Kind kind) {
        return truth.events().stream()
                .anyMatch(event ->
                        (kind == null || event.kind() == kind) && objects(node).contains(event.subject()));
    }

    private boolean continues(Node node, Direction side) {
        return objects(node).stream().anyMatch((side == Direction.PAST ? seenBefore : seenAfter)::contains);
    }

    private List<Detection> objects(Node node) {
        return shown.getOrDefault(node, List.of());
    }

    /** Whether both ends show one true object, so that the link between them is right or wrong. */
    boolean judges(Node from, Node to) {
        return objects(from).size() == 1 && objects(to).size() == 1;
    }

    double linkError(Node from, Node to) {
        if (objects(from).isEmpty() || objects(to).isEmpty()) {
            return continues(from, Direction.FUTURE) || continues(to, Direction.PAST) ? ERROR / 3 : 0;
        }
        return objects(to).stream().anyMatch(later -> objects(from).contains(ancestor(later, from.frame())))
                ? 0
                : ERROR;
    }

    /** Whether the daughters are sisters, whichever frame they part in. */
    boolean isDivision(Hypothesis event) {
        Node first = event.later().get(0);
        Node second = event.later().get(1);
        return linkError(event.source(), first) + linkError(event.source(), second) < ERROR
                && !objects(event.source()).isEmpty()
                && objects(event.source()).stream().anyMatch(this::dividesSoon);
    }

    private boolean dividesSoon(Detection object) {
        Detection at = ancestor(object, object.frame() - 2);
        while (truth.outgoing(at).size() == 1 && at.frame() < object.frame() + 2) {
            at = truth.outgoing(at).get(0).target();
        }
        return truth.outgoing(at).size() > 1;
    }

    private double divisionError(Node mother, Node first, Node second) {
        int frame = Math.min(first.frame(), second.frame());
        boolean two = objects(first).stream()
                .anyMatch(a -> objects(second).stream()
                        .anyMatch(b -> !Objects.equals(ancestor(a, frame), ancestor(b, frame))));
        return linkError(mother, first) + linkError(mother, second) + (two ? 0 : ERROR / 2);
    }

    /** The true ancestor in or before a frame, or else the first. */
    private Detection ancestor(Detection object, int frame) {
        Detection at = object;
        for (Optional<Link> link = truth.incoming(at);
                at.frame() > frame && link.isPresent();
                link = truth.incoming(at)) {
            at = link.get().source();
        }
        return at;
    }
}
