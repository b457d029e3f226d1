package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.math.WeightedMedian;
import fiji.plugin.likeness.track.Job;
import java.util.List;

/** What is usual among a movie's objects, and how one stands out. */
public final class Population {
    /** How a node may be unusual, which makes it likelier to start, to end or to be false. */
    public enum Circumstance {
        /** The constant 1. */
        ANY,
        NEAR_BORDER,
        CUT_BY_BORDER,
        SMALL,
        /** It is small because the border cuts it. */
        SLIVER,
        DIM,
        RAGGED,
        UNRELIABLE,
        LOW_SCORE,
        /** Another detection lies unusually near, or none does. */
        DOUBLED,
        LONELY
    }

    /** No measure counts for more than this many spreads. */
    private static final double MOST_DEVIATION = 4;

    /** Sizes over the spacing: of nuclei in a dense culture, and of cells that touch on all sides. */
    private static final double LOOSELY_PACKED = 0.5;

    private static final double TIGHTLY_PACKED = 0.9;

    private final Descriptions descriptions;
    private final Job job;
    private final boolean sized;
    private final Bell extent;
    private final Bell brightness;
    private final Bell raggedness;
    private final Bell score;
    private final Bell nearest;
    private final double size;
    private final double spacing;
    private final double logDensity;

    Population(List<Node> sample, Descriptions descriptions, Job job) {
        this.descriptions = descriptions;
        this.job = job;
        sized = sample.stream()
                .anyMatch(node -> Math.abs(node.extent() / sample.get(0).extent() - 1) > 1e-5);
        // Half of all pixels lie in larger objects. Unlike the median, that holds where specks are the most.
        double usual = WeightedMedian.of(sample, Node::extent, Node::extent).orElse(1);
        List<Node> grown =
                sample.stream().filter(node -> node.extent() > 0.1 * usual).toList();
        extent = Bell.of(grown, node -> Math.log(node.extent()), 0.25);
        brightness =
                Bell.of(grown, node -> Cue.BRIGHTNESS.of(descriptions.of(node).traits()), 0.1);
        raggedness = Bell.of(grown, node -> descriptions.of(node).raggedness(), 0.5);
        score = Bell.of(grown, node -> node.detection().score(), 1e-9);
        size = Stats.median(grown, Node::size, 1);
        List<Description> crowded = grown.stream()
                .map(descriptions::of)
                .filter(seen -> seen.distances().length > 0)
                .toList();
        nearest = Bell.of(crowded, Population::logNearest, 0.3);
        spacing = Math.max(0.1 * size, Stats.median(crowded, Description::spacing, 10 * size));
        logDensity = Math.log(Math.max(1, job.detections().all().size())
                / (job.movie().bounds().extent()
                        * Math.max(1, job.detections().frames().size())));
    }

    private static double logNearest(Description description) {
        return Math.log(description.distances()[0] + 0.1);
    }

    /** False for points and spots of one fixed radius, whose extent says nothing. */
    public boolean isSized() {
        return sized;
    }

    /** The log of the number of objects for each unit of extent. */
    public double logDensity() {
        return logDensity;
    }

    public double size() {
        return size;
    }

    /** The usual mean distance to the few nearest neighbours. */
    public double spacing() {
        return spacing;
    }

    /** From 0 for objects with room around them to 1 for those that fill the space, as a tissue's cells do. */
    public double packing() {

        return Stats.clamp((size / spacing - LOOSELY_PACKED) / (TIGHTLY_PACKED - LOOSELY_PACKED), 0, 1);
    }

    /** How large a node is relative to the usual; for a point, how much room it has. */
    public double scale(Node node) {
        double scale = sized ? node.size() / size : descriptions.of(node).spacing() / spacing;
        return Double.isNaN(scale) ? 1 : Stats.clamp(scale, 0.3, 3);
    }

    /** A value for each {@link Circumstance}, in their order: 0 for a usual node. */
    public double[] circumstances(Node node) {
        Description seen = descriptions.of(node);
        boolean border = job.isAtBorder(node.detection());
        boolean cut = border && job.distanceToBorder(node.detection()) < 1;
        double small = sized ? excess(-extent.deviation(Cue.SIZE.of(seen.traits()))) : 0;
        double near = seen.distances().length == 0 ? 0 : nearest.deviation(logNearest(seen));
        return new double[] {
            1,
            border ? 1 : 0,
            cut ? 1 : 0,
            cut ? 0 : small,
            cut ? small : 0,
            excess(-brightness.deviation(Cue.BRIGHTNESS.of(seen.traits()))),
            excess(raggedness.deviation(seen.raggedness())),
            Math.log(11 * (1.1 - seen.reliability()) / (seen.reliability() + 0.1)),
            node.isGiven() ? excess(-score.deviation(node.detection().score())) : 0,
            excess(-near),
            excess(near)
        };
    }

    private static double excess(double deviation) {
        return Stats.clamp(deviation - 1, 0, MOST_DEVIATION);
    }

    Bell extent() {
        return extent;
    }

    Bell brightness() {
        return brightness;
    }

    /** How much more ragged than usual a node is. */
    double raggedness(Node node) {
        return descriptions.of(node).raggedness() - raggedness.centre();
    }
}
