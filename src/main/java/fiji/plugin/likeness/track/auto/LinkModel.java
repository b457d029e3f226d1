package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.appearance.LearnedMetric;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.division.DivisionModel;
import fiji.plugin.likeness.track.division.Family;
import java.util.ArrayList;
import java.util.List;

/**
 * All that was learned from the movie, as the gain of each way to explain loose ends of tracks. A gain is the log odds
 * against the earlier end dying and the later ones being born.
 */
record LinkModel(Motion motion, Resemblance resemblance, Rates rates, DivisionModel divisions, Forest forest, Job job) {
    /** The log odds against dividing again right after a division. */
    private static final double TOO_SOON = -5;
    /** The log odds against an object being missed while a detection that could be it lies on its path. */
    private static final double PASSED_OVER = -5;

    private static final double RETURN = -4.2;
    /** Successive scores of one object are far from independent, so each counts for this share. */
    private static final double SCORE_WEIGHT = 0.7;

    /** Learns from the forest's current links, and embeds its portraits by the metric that they teach. */
    static LinkModel learn(Forest forest, Job job, boolean complete) {
        Scene scene = job.scene();
        List<Cut> cuts = Cut.sample(forest);
        LearnedMetric metric = metric(cuts);
        forest.nodes().forEach(node -> node.embed(metric));
        Motion motion = MotionFit.fit(cuts, scene, job.movie().layout().is3d() ? 3 : 2);
        return new LinkModel(
                motion,
                new Resemblance(cuts, motion, job.workers()),
                new Rates(forest, job, complete),
                new DivisionModel(forest.nodes().stream().map(Node::body).toList(), forest.families(), scene),
                forest,
                job);
    }

    private static LearnedMetric metric(List<Cut> cuts) {
        List<LearnedMetric.Pair> same = new ArrayList<>();
        List<LearnedMetric.Pair> different = new ArrayList<>();
        for (Cut cut : cuts) {
            // The far ends: what stays the same for long is the object's own, and not its pose or its background.
            boolean far = same.size() % 4 > 0;
            float[] before = cut.before().get(far ? cut.before().size() - 1 : 0).portrait();
            float[] after = cut.after().get(far ? cut.after().size() - 1 : 0).portrait();
            same.add(new LearnedMetric.Pair(before, after));
            cut.stranger()
                    .ifPresent(stranger -> different.add(
                            new LearnedMetric.Pair(before, stranger.get(0).portrait())));
        }
        return LearnedMetric.learn(same, different);
    }

    /** The gain of one object going from one end to the other. */
    double link(End earlier, End later) {
        Node from = earlier.node();
        Node to = later.node();
        double looks = resemblance.logRatio(earlier, later);
        double fit = Stats.logSum(
                motion.logLikelihood(earlier.motion(), later.motion(), later.frame() - earlier.frame()) + looks,
                redrawn(from, to));
        double gain = fit - rates.logDeath(from) - rates.logBirth(to);
        // Looking for cover takes time, and only matters where it could make the link worth something.
        boolean hopeful = gain + rates.logGap(from.frame(), to.frame(), 1) > 0;
        Cover cover = hopeful ? Cover.between(from, to, forest) : Cover.NONE;
        gain += rates.logGap(from.frame(), to.frame(), cover.hiding()) + PASSED_OVER * cover.rivalling();
        return Math.max(gain, looks + returning(from, to));
    }

    /**
     * The log odds, before looks, that an object which comes in at the border is one that left there. Motion says
     * nothing about the time outside, and most who come are new, so only a strong likeness makes the link.
     */
    private double returning(Node from, Node to) {
        if (to.frame() == from.frame() + 1 || !job.isAtBorder(from.detection()) || !job.isAtBorder(to.detection())) {
            return Double.NEGATIVE_INFINITY;
        }
        return RETURN
                - 2
                        * Math.log1p(Stats.square(from.position().distance(to.position())
                                / (3 * from.body().size())));
    }

    /**
     * The log density of the same object being outlined quite differently in the next frame, as a segmentation may do.
     * Its centre, size and look then all jump at once, which should count as one surprise and not as several.
     */
    private double redrawn(Node from, Node to) {
        if (to.frame() > from.frame() + 1
                || !from.isOutlined()
                || !to.isOutlined()
                || from.steadyBox().intersection(to.steadyBox()) == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double shared = from.sharedPixels(Point.ZERO, to)
                / (double) Math.min(from.mask().pixels(), to.mask().pixels());
        double spread = 0.3 * Math.max(from.body().size(), to.body().size())
                + job.scene().step();
        return rates.logRedrawn()
                + 2 * Math.log(shared + 1e-9)
                + motion.errors().logDensityAt(from.position().distance(to.position()), spread);
    }

    /** The gain of a mother dividing into two daughters. */
    double division(End mother, End first, End second) {
        Family family = new Family(
                mother.node().body(), first.node().body(), second.node().body());
        if (!family.isPossible()) {
            return Double.NEGATIVE_INFINITY;
        }
        double gain = rates.logDivision()
                + divisions.logLikelihood(family)
                - rates.logDeath(mother.node())
                + (mother.young() ? TOO_SOON : 0);
        for (End daughter : List.of(first, second)) {
            gain += rates.logGap(mother.frame(), daughter.frame(), 0)
                    - rates.logBirth(daughter.node())
                    + (daughter.young() ? TOO_SOON : 0);
        }
        return gain;
    }

    /** The gain of calling a whole piece of track false, so that it needs neither a birth nor a death. */
    double dismissal(List<Node> piece) {
        double evidence = 0;
        for (Node node : piece) {
            double real = job.scene().reliability().of(node.detection());
            evidence += SCORE_WEIGHT * Math.log((real + 0.1) / (1.1 - real));
        }
        return rates.logClutter()
                - evidence
                - rates.logBirth(piece.get(0))
                - rates.logDeath(piece.get(piece.size() - 1));
    }
}
