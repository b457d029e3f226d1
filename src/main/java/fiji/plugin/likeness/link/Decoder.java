package fiji.plugin.likeness.link;

import fiji.plugin.likeness.link.hypothesis.Candidate;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Event;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.repair.Repair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns an explanation into a track graph. Unless repairs are allowed, every given detection comes out as it is: the
 * largest fragment stands for a join, and a clump lies on the track of one of its objects.
 */
final class Decoder {
    /** The last detection of a track so far, and the probability of the links since. */
    private record Origin(Detection detection, double probability, boolean divided) {}

    private final Explanation explanation;
    private final Probabilities probabilities;
    private final boolean repairs;
    private final boolean splits;
    private final Set<Candidate> drawn;
    private final TrackGraph.Builder graph;
    /** What stands for each real node, by id; null for the objects of a clump that its track does not pass through. */
    private final Detection[] shown;

    private final Map<Node, Origin> hidden = new HashMap<>();
    private final List<Hypothesis> events;
    /** The nodes of false tracks and of debris. */
    private final Set<Node> discarded = new HashSet<>();

    private Decoder(Explanation explanation, Probabilities probabilities, Set<Candidate> drawn, Job job) {
        this.drawn = drawn;
        this.explanation = explanation;
        this.probabilities = probabilities;
        repairs = job.repairs();
        splits = splits(job);
        shown = new Detection[explanation.nodes().all().size()];
        events = explanation.events(explanation.nodes().all());
        for (Hypothesis event : events) {
            if (event.kind() == Hypothesis.Kind.FALSE_TRACK || event.kind() == Hypothesis.Kind.DEATH) {
                discarded.addAll(explanation.discarded(event));
            }
        }
        List<Detection> gone = new ArrayList<>();
        for (Node node : explanation.nodes().all()) {
            show(node, gone);
        }
        Set<Detection> dropped = new HashSet<>(gone);
        graph = new TrackGraph.Builder(
                dropped.isEmpty()
                        ? job.detections()
                        : new Detections(job.detections().all().stream()
                                .filter(d -> !dropped.contains(d))
                                .toList()));
    }

    static TrackGraph decode(Explanation explanation, Probabilities probabilities, Set<Candidate> drawn, Job job) {
        Decoder decoder = new Decoder(explanation, probabilities, drawn, job);
        for (Node node : explanation.nodes().all()) {
            if (decoder.isReal(node)) {
                decoder.linkTo(node);
            }
        }
        decoder.events.forEach(decoder::record);
        return decoder.graph.build();
    }

    static boolean splits(Job job) {
        return job.get(Repair.SPLIT_MERGED).orElse(job.repairs());
    }

    private boolean isReal(Node node) {
        return explanation.keeps(node) && !discarded.contains(node);
    }

    private boolean isDrawn(Candidate candidate) {
        return drawn.contains(candidate)
                || switch (candidate.kind()) {
                    case JOINED -> repairs;
                    case SPLIT -> splits;
                    case OFFERED -> true;
                };
    }

    private void show(Node node, List<Detection> gone) {
        Hypothesis own = explanation.at(node, Direction.FUTURE);
        if (!isReal(node)) {
            boolean replaced = own.kind() == Hypothesis.Kind.TAKE && isDrawn(own.candidate());
            if (node.isGiven() && (replaced || (repairs && own.candidate() == null))) {
                gone.add(node.detection());
            }
        } else if (node.isGiven() || isDrawn(node.candidate())) {
            shown[node.id()] = node.detection();
        } else if (node.is(Candidate.Kind.JOINED) || node.equals(carrier(node.candidate()))) {
            shown[node.id()] = Collections.max(node.origins(), Comparator.comparingDouble(Node::extent))
                    .detection();
        }
    }

    /** The object whose track passes through a clump: the one that did in the frame before, or else the largest. */
    private Node carrier(Candidate split) {
        return split.nodes().stream()
                .filter(this::isReal)
                .max(Comparator.<Node, Boolean>comparing(part -> {
                            Node before = explanation.next(part, Direction.PAST);
                            return before != null && before.is(Candidate.Kind.SPLIT) && shown[before.id()] != null;
                        })
                        .thenComparingDouble(Node::extent))
                .orElseThrow();
    }

    private void linkTo(Node node) {
        Hypothesis past = explanation.at(node, Direction.PAST);
        Origin origin = past.links() ? origin(past.source()) : null;
        if (origin != null) {
            origin = new Origin(
                    origin.detection(),
                    Math.min(origin.probability(), probabilities.ofLink(past, node)),
                    origin.divided() || past.divides());
        }
        Detection detection = shown[node.id()];
        if (detection == null) {
            hidden.put(node, origin);
        } else if (origin == null) {
            graph.add(detection);
        } else {
            graph.link(new Link(
                    origin.detection(),
                    detection,
                    origin.probability(),
                    origin.divided() ? Link.Method.DIVISION : Link.Method.TRACKER));
        }
    }

    private Origin origin(Node node) {
        return shown[node.id()] == null ? hidden.get(node) : new Origin(shown[node.id()], 1, false);
    }

    /** The nearest detection along a node's track, or null. */
    private Detection nearestShown(Node node, Direction side) {
        Node at = node;
        while (at != null && shown[at.id()] == null) {
            at = explanation.next(at, side);
        }
        return at == null ? null : shown[at.id()];
    }

    private void record(Hypothesis event) {
        switch (event.kind()) {
            case DIVISION -> add(Event.Kind.DIVISION, event.source(), event.later(), event);
            case BUD -> add(Event.Kind.BUD, event.source(), event.later(), event);
            case FUSION ->
                event.earlier().stream().skip(1).forEach(part -> add(Event.Kind.FUSION, part, event.later(), event));
            case DEATH -> {
                add(Event.Kind.DEATH, event.source(), List.of(), event);
                setAside(explanation.discarded(event), event);
            }
            case FALSE, FALSE_TRACK -> setAside(explanation.discarded(event), event);
            case TAKE -> recordTaken(event);
            default -> {}
        }
    }

    private void add(Event.Kind kind, Node subject, List<Node> others, Hypothesis event) {
        Detection before = nearestShown(subject, Direction.PAST);
        List<Detection> after = others.stream()
                .map(node -> nearestShown(node, Direction.FUTURE))
                .filter(Objects::nonNull)
                .toList();
        if (before != null && after.size() == others.size()) {
            graph.event(new Event(kind, before, after, probabilities.ofEvent(event)));
        }
    }

    private void setAside(List<Node> nodes, Hypothesis event) {
        for (Node node : repairs ? List.<Node>of() : nodes) {
            boolean whole = node.isGiven()
                    || (!isDrawn(node.candidate())
                            && node.equals(node.candidate().nodes().get(0))
                            && node.candidate().nodes().stream().noneMatch(this::isReal));
            for (Node origin : whole ? node.origins() : List.<Node>of()) {
                graph.event(new Event(
                        Event.Kind.FALSE_OBJECT, origin.detection(), List.of(), probabilities.ofEvent(event)));
            }
        }
    }

    private void recordTaken(Hypothesis take) {
        Candidate candidate = take.candidate();
        List<Node> real = candidate.nodes().stream().filter(this::isReal).toList();
        double probability = probabilities.ofEvent(take);
        if ((candidate.kind() == Candidate.Kind.OFFERED && !drawn.contains(candidate)) || real.isEmpty()) {
            return;
        }
        if (isDrawn(candidate)) {
            real.forEach(node -> graph.event(new Event(Event.Kind.REPAIR, node.detection(), List.of(), probability)));
        } else if (candidate.kind() == Candidate.Kind.JOINED) {
            Detection whole = shown[real.get(0).id()];
            candidate.replaced().stream()
                    .map(Node::detection)
                    .filter(fragment -> !fragment.equals(whole))
                    .forEach(fragment ->
                            graph.event(new Event(Event.Kind.FRAGMENT, fragment, List.of(whole), probability)));
        } else if (real.size() > 1) {
            graph.event(new Event(Event.Kind.CLUMP, take.source().detection(), List.of(), probability));
        }
    }
}
