package fiji.plugin.likeness.link.hypothesis;

import fiji.plugin.likeness.model.Alternative;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.motion.Drift;
import fiji.plugin.likeness.task.Workers;
import fiji.plugin.likeness.track.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Every node of a movie, given or of a candidate, by frame and by place. */
public final class Nodes {
    private final List<Node> all = new ArrayList<>();
    private final List<Node> numbered = new ArrayList<>();
    private final List<List<Node>> given;
    private final List<List<Node>> frames = new ArrayList<>();
    private final List<Candidate> candidates;
    private final Workers workers;
    private List<SpatialIndex<Node>> indices;

    private Nodes(List<List<Node>> given, List<Candidate> candidates, Workers workers) {
        this.given = given;
        this.candidates = candidates;
        this.workers = workers;
        given.forEach(frame -> frames.add(new ArrayList<>(frame)));
        for (Candidate candidate : candidates) {
            frames.get(candidate.frame()).addAll(candidate.nodes());
            candidate.replaced().forEach(node -> node.addRival(candidate));
        }
        frames.forEach(all::addAll);
        all.forEach(this::number);
        index();
    }

    private void number(Node node) {
        node.number(numbered.size());
        numbered.add(node);
    }

    /** Takes in other outlines for some given nodes after the linking. Their ids follow all others. */
    public Candidate add(Alternative alternative) {
        List<Node> replaced = alternative.replaced().stream().map(this::of).toList();
        Point drift =
                replaced.get(0).detection().position().minus(replaced.get(0).position());
        List<Node> drawn = alternative.replacement().stream()
                .map(detection -> new Node(detection, detection.position().minus(drift)))
                .toList();
        Candidate candidate = new Candidate(Candidate.Kind.OFFERED, replaced, drawn, alternative.logOdds());
        candidates.add(candidate);
        replaced.forEach(node -> node.addRival(candidate));
        drawn.forEach(this::number);
        List<Node> frame = frames.get(candidate.frame());
        all.addAll(all.indexOf(frame.get(frame.size() - 1)) + 1, drawn);
        frame.addAll(drawn);
        return candidate;
    }

    /** The detections, the alternatives that came with them, and the joins and splits that nearby frames suggest. */
    public static Nodes of(Job job) {
        Detections detections = job.detections();
        Function<Detection, Node> node =
                detection -> new Node(detection, job.scene().drift().steady(detection));
        int frames = detections.alternatives().stream()
                .mapToInt(alternative -> alternative.frame() + 1)
                .reduce(detections.frameCount(), Math::max);
        List<List<Node>> given = job.workers()
                .map(frames, frame -> detections.in(frame).stream().map(node).toList());
        List<Candidate> candidates = new ArrayList<>();
        for (Alternative alternative : detections.alternatives()) {
            List<Node> replaced = alternative.replaced().stream()
                    .map(detection -> find(given.get(detection.frame()), detection))
                    .toList();
            candidates.add(new Candidate(
                    Candidate.Kind.OFFERED,
                    replaced,
                    alternative.replacement().stream().map(node).toList(),
                    alternative.logOdds()));
        }
        candidates.addAll(Resegmentation.suggest(given, candidates, job));
        return new Nodes(given, candidates, job.workers());
    }

    private static Node find(List<Node> frame, Detection detection) {
        int at = Collections.binarySearch(
                frame, new Node(detection, Point.ZERO), Comparator.comparing(Node::detection, Detection.ORDER));
        return at >= 0 && frame.get(at).detection().equals(detection)
                ? frame.get(at)
                : frame.stream()
                        .filter(node -> node.detection().equals(detection))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("Not among the detections: " + detection));
    }

    private void index() {
        indices = workers.map(given, own -> new SpatialIndex<>(own, Node::position));
    }

    /** Takes a further drift out of every position. */
    public void steady(Drift drift) {
        if (drift.shifts() > 0) {
            workers.forEach(all, node -> node.moveTo(node.position().minus(drift.offset(node.frame()))));
            index();
        }
    }

    /** In order of frames. */
    public List<Node> all() {
        return all;
    }

    public Node withId(int id) {
        return numbered.get(id);
    }

    public List<Candidate> candidates() {
        return candidates;
    }

    public int frameCount() {
        return frames.size();
    }

    /** The nodes of a frame, the given ones first; none outside the movie. */
    public List<Node> in(int frame) {
        return frame >= 0 && frame < frames.size() ? frames.get(frame) : List.of();
    }

    public List<Node> givenIn(int frame) {
        return frame >= 0 && frame < frames.size() ? given.get(frame) : List.of();
    }

    /** The given nodes of a frame that lie nearest to a point, nearest first. */
    public List<Node> nearest(int frame, Point point, int count) {
        return givenIn(frame).isEmpty() ? List.of() : indices.get(frame).nearest(point, count);
    }

    /** The given nodes nearest to a node in its own frame, without those that it stands for. */
    public List<Node> neighbours(Node node, int count) {
        List<Node> near = new ArrayList<>(
                nearest(node.frame(), node.position(), count + node.origins().size()));
        near.removeAll(node.origins());
        return near.size() > count ? near.subList(0, count) : near;
    }

    /** The node of a detection, given or of a candidate. */
    public Node of(Detection detection) {
        return find(in(detection.frame()), detection);
    }
}
