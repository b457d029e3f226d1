package fiji.plugin.likeness.evaluate;

import fiji.plugin.likeness.evaluate.Lineage.Edge;
import fiji.plugin.likeness.evaluate.Lineage.Kind;
import fiji.plugin.likeness.evaluate.Lineage.Node;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.task.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Scores a lineage by the cost of the edits that turn it into the truth (Matula et al., 2015), with the Cell Tracking
 * Challenge's weights. A result object finds each true one of which it covers more than half.
 *
 * <p>Truth and result are graphs, or folders of label images with {@code man_track.txt} or {@code res_track.txt}, in 2D
 * or 3D. The images are read one at a time, and only their objects' runs are kept.
 *
 * <pre>{@code
 * CtcScores scores = new CtcEvaluation().score(Path.of("01_GT/TRA"), result.graph());
 * }</pre>
 */
public final class CtcEvaluation {
    private static final double SPLIT = 5;
    private static final double ADD_OBJECT = 10;
    private static final double ADD_LINK = 1.5;

    private record Shape(Node node, Mask mask) {
        /** Z is left out, as truth and result may not agree on the distance between slices. */
        Point place() {
            return new Point(mask.bounds().centre().x(), mask.bounds().centre().y());
        }

        double reach() {
            return Math.hypot(mask.bounds().width(), mask.bounds().height()) / 2;
        }
    }

    private final double sliceSpacing;

    /** For files, and for graphs that are 2D or made of masks. */
    public CtcEvaluation() {
        this(0);
    }

    /** For 3D graphs of balls or boxes too, which are drawn into slices this many pixel widths apart. */
    public CtcEvaluation(double sliceSpacing) {
        this.sliceSpacing = sliceSpacing;
    }

    public CtcScores score(Path truth, Path result) {
        Lineage expected = Lineage.read(truth);
        Lineage found = Lineage.read(result);
        Layout wanted = expected.layout().orElseThrow();
        Layout given = found.layout().orElseThrow();
        if (!wanted.equals(given)) {
            throw new BadInputException(result + ": has " + given.frames() + " frames of " + given.describeFrame()
                    + ", but the truth has " + wanted.frames() + " of " + wanted.describeFrame());
        }
        return score(truth.toString(), expected, found);
    }

    public CtcScores score(Path truth, TrackGraph result) {
        Lineage expected = Lineage.read(truth);
        int frames = expected.layout().orElseThrow().frames();
        if (result.detections().frameCount() > frames) {
            throw new BadInputException(truth + ": has " + frames + " frames, but the result spans "
                    + result.detections().frameCount());
        }
        return score(truth.toString(), expected, Lineage.of(result));
    }

    public CtcScores score(TrackGraph truth, TrackGraph result) {
        return score("truth", Lineage.of(truth), Lineage.of(result));
    }

    private CtcScores score(String name, Lineage truth, Lineage result) {
        int objects = truth.objects().all().size();
        if (objects == 0) {
            throw new BadInputException(name + ": has no object to score");
        }
        Map<Node, List<Node>> covered = new HashMap<>();
        for (int frame : result.objects().frames()) {
            cover(shapes(truth, frame), shapes(result, frame), covered);
        }
        int found = covered.values().stream().mapToInt(List::size).sum();
        int spurious = result.objects().all().size() - covered.size();
        double objectCost = SPLIT * (found - covered.size()) + ADD_OBJECT * (objects - found) + spurious;

        Map<Node, Node> match = new HashMap<>();
        covered.forEach((node, under) -> {
            if (under.size() == 1) {
                match.put(node, under.get(0));
            }
        });
        Map<Edge, Kind> mapped = new HashMap<>();
        result.links().forEach((edge, kind) -> {
            if (match.containsKey(edge.source()) && match.containsKey(edge.target())) {
                mapped.put(new Edge(match.get(edge.source()), match.get(edge.target())), kind);
            }
        });
        return compare(truth, mapped, new HashSet<>(match.values()), objectCost);
    }

    private static CtcScores compare(Lineage truth, Map<Edge, Kind> mapped, Set<Node> seen, double objectCost) {
        Map<Edge, Kind> links = truth.links();
        List<Edge> right = mapped.keySet().stream().filter(links::containsKey).toList();
        int wrong = mapped.size() - right.size();
        long wrongKind = right.stream()
                .filter(edge -> links.get(edge) != mapped.get(edge))
                .count();
        double linkCost = wrong + ADD_LINK * (links.size() - right.size()) + wrongKind;
        double allObjects = ADD_OBJECT * truth.objects().all().size();
        double allLinks = ADD_LINK * links.size();

        List<Edge> reachable = links.keySet().stream()
                .filter(edge -> seen.contains(edge.source()) && seen.contains(edge.target()))
                .toList();
        Set<Set<Edge>> trueDivisions = divisions(reachable);
        Set<Set<Edge>> foundDivisions = divisions(mapped.keySet());
        long rightDivisions =
                foundDivisions.stream().filter(trueDivisions::contains).count();
        return new CtcScores(
                saved(objectCost + linkCost, allObjects + allLinks),
                saved(objectCost, allObjects),
                saved(linkCost, allLinks),
                wrong + reachable.size() - right.size(),
                2.0 * rightDivisions / Math.max(1, trueDivisions.size() + foundDivisions.size()),
                trueDivisions.size());
    }

    private static double saved(double cost, double fromNothing) {
        return cost == 0 ? 1 : Math.max(0, 1 - cost / fromNothing);
    }

    private static Set<Set<Edge>> divisions(Collection<Edge> links) {
        return links.stream().collect(Collectors.groupingBy(Edge::source, Collectors.toSet())).values().stream()
                .filter(branches -> branches.size() > 1)
                .collect(Collectors.toSet());
    }

    /** The regions of a graph may overlap; then the one that covers most of a true object has it. */
    private static void cover(List<Shape> truth, List<Shape> result, Map<Node, List<Node>> covered) {
        SpatialIndex<Shape> index = new SpatialIndex<>(result, Shape::place);
        double largest = result.stream().mapToDouble(Shape::reach).max().orElse(0);
        for (Shape object : truth) {
            index.within(object.place(), largest + object.reach()).stream()
                    .filter(shape -> 2L * shape.mask().shared(object.mask())
                            > object.mask().pixels())
                    .max(Comparator.comparingInt((Shape shape) -> shape.mask().shared(object.mask()))
                            .thenComparingInt(shape -> -shape.mask().pixels()))
                    .ifPresent(shape -> covered.computeIfAbsent(shape.node(), node -> new ArrayList<>())
                            .add(object.node()));
        }
    }

    private List<Shape> shapes(Lineage lineage, int frame) {
        List<Shape> shapes = new ArrayList<>();
        for (Detection object : lineage.objects().in(frame)) {
            boolean solid = object.box().depth() > 0;
            if (solid && sliceSpacing == 0 && !(object.region() instanceof Mask)) {
                throw new BadInputException("Scoring 3D spots needs the distance between slices");
            }
            shapes.add(new Shape(Node.of(object), object.region().mask(solid ? sliceSpacing : 0)));
        }
        return shapes;
    }
}
