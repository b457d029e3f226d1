package fiji.plugin.likeness.io.result;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.measure.Analysis;
import fiji.plugin.likeness.measure.MergedGraph;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.TrackGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/**
 * The columns of TrackMate's tables of edges and tracks. TrackMate computes nothing when it loads a file, so the file
 * holds what its edge and track analyzers would find, under their keys and names.
 */
final class TrackMateFeatures {
    static final List<String> EDGE_ANALYZERS =
            List.of("Directional change", "Edge speed", "Edge target", "Edge location");
    static final List<String> TRACK_ANALYZERS = List.of(
            "Branching analyzer",
            "Track duration",
            "Track index",
            "Track location",
            "Track speed",
            "Track quality",
            "Track motility analysis");

    /** TrackMate's physical dimensions, and whole numbers, which have none. */
    enum Dimension {
        WHOLE,
        NONE,
        QUALITY,
        COST,
        POSITION,
        LENGTH,
        AREA,
        INTENSITY,
        ANGLE,
        TIME,
        VELOCITY,
        ANGLE_RATE
    }

    /** A feature of spots, edges or tracks, and how to compute it. */
    record Column<T>(String key, String name, String shortName, Dimension dimension, ToDoubleFunction<T> value) {}

    /**
     * What TrackMate calls a track: a whole lineage, or those that fuse, with at least one link. Both lists are in
     * order of time.
     */
    record Lineage(int index, int id, List<Detection> spots, List<Link> edges) {
        Detection first() {
            return spots.get(0);
        }

        Detection last() {
            return spots.get(spots.size() - 1);
        }
    }

    private final TrackGraph graph;
    private final MergedGraph merged;
    private final Movie movie;

    TrackMateFeatures(Analysis analysis) {
        graph = analysis.graph();
        movie = analysis.movie();
        merged = new MergedGraph(analysis);
    }

    int id(Detection spot) {
        return graph.detections().indexOf(spot);
    }

    List<Lineage> lineages() {
        Map<Integer, List<Detection>> members = new TreeMap<>();
        graph.tracks()
                .forEach(track -> members.computeIfAbsent(merged.component(track), id -> new ArrayList<>())
                        .addAll(track.detections()));
        List<Lineage> lineages = new ArrayList<>();
        members.forEach((id, spots) -> {
            spots.sort(Detection.ORDER);
            List<Link> edges = new ArrayList<>(spots.size());
            spots.forEach(spot -> merged.incoming(spot).forEach(edges::add));
            if (!edges.isEmpty()) {
                lineages.add(new Lineage(lineages.size(), id, spots, edges));
            }
        });
        return lineages;
    }

    List<Column<Link>> ofEdges() {
        return List.of(
                new Column<>("SPOT_SOURCE_ID", "Source spot ID", "Source ID", Dimension.WHOLE, e -> id(e.source())),
                new Column<>("SPOT_TARGET_ID", "Target spot ID", "Target ID", Dimension.WHOLE, e -> id(e.target())),
                new Column<>("LINK_COST", "Edge cost", "Cost", Dimension.COST, TrackMateFeatures::cost),
                new Column<>(
                        "DIRECTIONAL_CHANGE_RATE",
                        "Directional change rate",
                        "γ rate",
                        Dimension.ANGLE_RATE,
                        this::turning),
                new Column<>("SPEED", "Speed", "Speed", Dimension.VELOCITY, this::speed),
                new Column<>("DISPLACEMENT", "Displacement", "Disp.", Dimension.LENGTH, e -> step(e).getNorm()),
                new Column<>(
                        "EDGE_TIME", "Edge time", "Edge T", Dimension.TIME, e -> time(e.source()) + duration(e) / 2),
                new Column<>(
                        "EDGE_X_LOCATION",
                        "Edge X",
                        "Edge X",
                        Dimension.POSITION,
                        e -> middle(e).getX()),
                new Column<>(
                        "EDGE_Y_LOCATION",
                        "Edge Y",
                        "Edge Y",
                        Dimension.POSITION,
                        e -> middle(e).getY()),
                new Column<>(
                        "EDGE_Z_LOCATION",
                        "Edge Z",
                        "Edge Z",
                        Dimension.POSITION,
                        e -> middle(e).getZ()),
                own(TrackMateNames.Feature.LINK_CONFIDENCE, Link::confidence),
                own(TrackMateNames.Feature.LINK_METHOD, e -> e.method().code()));
    }

    List<Column<Lineage>> ofTracks() {
        return Stream.of(counts(), places(), speeds(), motility())
                .flatMap(List::stream)
                .toList();
    }

    private List<Column<Lineage>> counts() {
        return List.of(
                new Column<>("TRACK_INDEX", "Track index", "Index", Dimension.WHOLE, Lineage::index),
                new Column<>("TRACK_ID", "Track ID", "ID", Dimension.WHOLE, Lineage::id),
                new Column<>(
                        "NUMBER_SPOTS",
                        "Number of spots in track",
                        "N spots",
                        Dimension.WHOLE,
                        t -> t.spots().size()),
                new Column<>(
                        "NUMBER_GAPS",
                        "Number of gaps",
                        "N gaps",
                        Dimension.WHOLE,
                        t -> sum(t.edges(), e -> e.gap() > 0 ? 1 : 0)),
                new Column<>(
                        "NUMBER_SPLITS",
                        "Number of split events",
                        "N splits",
                        Dimension.WHOLE,
                        t -> branchings(t, false, true)),
                new Column<>(
                        "NUMBER_MERGES",
                        "Number of merge events",
                        "N merges",
                        Dimension.WHOLE,
                        t -> branchings(t, true, false)),
                new Column<>(
                        "NUMBER_COMPLEX",
                        "Number of complex points",
                        "N complex",
                        Dimension.WHOLE,
                        t -> branchings(t, true, true)),
                new Column<>(
                        "LONGEST_GAP", "Longest gap", "Lgst gap", Dimension.WHOLE, t -> max(t.edges(), Link::gap)));
    }

    private List<Column<Lineage>> places() {
        return List.of(
                new Column<>("TRACK_DURATION", "Track duration", "Duration", Dimension.TIME, this::duration),
                new Column<>("TRACK_START", "Track start", "Track start", Dimension.TIME, t -> time(t.first())),
                new Column<>("TRACK_STOP", "Track stop", "Track stop", Dimension.TIME, t -> time(t.last())),
                new Column<>("TRACK_DISPLACEMENT", "Track displacement", "Track disp.", Dimension.LENGTH, this::net),
                new Column<>(
                        "TRACK_X_LOCATION",
                        "Track mean X",
                        "Track X",
                        Dimension.POSITION,
                        t -> mean(t.spots(), d -> at(d).getX())),
                new Column<>(
                        "TRACK_Y_LOCATION",
                        "Track mean Y",
                        "Track Y",
                        Dimension.POSITION,
                        t -> mean(t.spots(), d -> at(d).getY())),
                new Column<>(
                        "TRACK_Z_LOCATION",
                        "Track mean Z",
                        "Track Z",
                        Dimension.POSITION,
                        t -> mean(t.spots(), d -> at(d).getZ())),
                new Column<>(
                        "TRACK_MEAN_QUALITY",
                        "Track mean quality",
                        "Mean Q",
                        Dimension.QUALITY,
                        t -> mean(t.spots(), Detection::score)));
    }

    private List<Column<Lineage>> speeds() {
        return List.of(
                new Column<>(
                        "TRACK_MEAN_SPEED",
                        "Track mean speed",
                        "Mean sp.",
                        Dimension.VELOCITY,
                        t -> mean(t.edges(), this::speed)),
                new Column<>(
                        "TRACK_MAX_SPEED",
                        "Track max speed",
                        "Max speed",
                        Dimension.VELOCITY,
                        t -> max(t.edges(), this::speed)),
                new Column<>(
                        "TRACK_MIN_SPEED", "Track min speed", "Min speed", Dimension.VELOCITY, t -> sortedSpeeds(t)[0]),
                new Column<>(
                        "TRACK_MEDIAN_SPEED",
                        "Track median speed",
                        "Med. speed",
                        Dimension.VELOCITY,
                        t -> sortedSpeeds(t)[t.edges().size() / 2]),
                new Column<>(
                        "TRACK_STD_SPEED",
                        "Track std speed",
                        "Std speed",
                        Dimension.VELOCITY,
                        t -> t.edges().size() < 2 ? Double.NaN : new StandardDeviation().evaluate(sortedSpeeds(t))));
    }

    private List<Column<Lineage>> motility() {
        return List.of(
                new Column<>(
                        "TOTAL_DISTANCE_TRAVELED",
                        "Total distance traveled",
                        "Total dist.",
                        Dimension.LENGTH,
                        this::travelled),
                new Column<>(
                        "MAX_DISTANCE_TRAVELED",
                        "Max distance traveled",
                        "Max dist.",
                        Dimension.LENGTH,
                        t -> max(t.spots(), d -> at(d).distance(at(t.first())))),
                new Column<>(
                        "CONFINEMENT_RATIO",
                        "Confinement ratio",
                        "Cfn. ratio",
                        Dimension.NONE,
                        t -> net(t) / travelled(t)),
                new Column<>(
                        "MEAN_STRAIGHT_LINE_SPEED",
                        "Mean straight line speed",
                        "Mn. v. line",
                        Dimension.VELOCITY,
                        t -> net(t) / duration(t)),
                new Column<>(
                        "LINEARITY_OF_FORWARD_PROGRESSION",
                        "Linearity of forward progression",
                        "Fwd. progr.",
                        Dimension.NONE,
                        t -> net(t) / duration(t) / mean(t.edges(), this::speed)),
                new Column<>(
                        "MEAN_DIRECTIONAL_CHANGE_RATE",
                        "Mean directional change rate",
                        "Mn. γ rate",
                        Dimension.ANGLE_RATE,
                        t -> mean(t.edges(), this::turning)));
    }

    private double branchings(Lineage track, boolean merge, boolean split) {
        return sum(
                track.spots(),
                d -> (merged.incoming(d).size() > 1) == merge && (merged.outDegree(d) > 1) == split ? 1 : 0);
    }

    static <T> Column<T> own(TrackMateNames.Feature feature, ToDoubleFunction<T> value) {
        return new Column<>(
                feature.key(),
                feature.title(),
                feature.shortName(),
                feature.isInt()
                        ? Dimension.WHOLE
                        : feature == TrackMateNames.Feature.AGE ? Dimension.TIME : Dimension.NONE,
                value);
    }

    /** TrackMate marks a link that has no cost with -1. */
    private static double cost(Link edge) {
        return Double.isNaN(edge.confidence()) ? -1 : 1 - edge.confidence();
    }

    private Vector3D at(Detection spot) {
        Point position = movie.toCalibrated(spot.position());
        return new Vector3D(position.x(), position.y(), position.z());
    }

    private double time(Detection spot) {
        return movie.time(spot.frame());
    }

    private Vector3D step(Link edge) {
        return at(edge.target()).subtract(at(edge.source()));
    }

    private Vector3D middle(Link edge) {
        return at(edge.source()).add(0.5, step(edge));
    }

    private double duration(Link edge) {
        return time(edge.target()) - time(edge.source());
    }

    private double duration(Lineage track) {
        return time(track.last()) - time(track.first());
    }

    private double speed(Link edge) {
        return step(edge).getNorm() / duration(edge);
    }

    /** The angle to the step before, by time. After a merge there is none. */
    private double turning(Link edge) {
        Vector3D step = step(edge);
        return graph.incoming(edge.source())
                .filter(only -> merged.incoming(edge.source()).size() == 1)
                .map(this::step)
                .map(before ->
                        Math.atan2(before.crossProduct(step).getNorm(), before.dotProduct(step)) / duration(edge))
                .orElse(Double.NaN);
    }

    private double net(Lineage track) {
        return at(track.first()).distance(at(track.last()));
    }

    private double travelled(Lineage track) {
        return sum(track.edges(), edge -> step(edge).getNorm());
    }

    private double[] sortedSpeeds(Lineage track) {
        return track.edges().stream().mapToDouble(this::speed).sorted().toArray();
    }

    private static <T> double sum(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).sum();
    }

    private static <T> double max(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).max().orElseThrow();
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
