package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.appearance.LearnedMetric;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.Workers;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import fiji.plugin.likeness.track.division.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that was learned from the movie, as the gain of each way to explain loose ends of tracks. A gain is the log odds
 * against the earlier end dying and the later ones being born.
 */
record LinkModel(Motion motion, Resemblance resemblance, Rates rates, Divisions divisions, Forest forest, Job job) {
    /** The log odds against dividing again right after a division. */
    private static final double TOO_SOON = -5;
    /** The log odds against an object being missed while a detection that could be it lies on its path. */
    private static final double PASSED_OVER = -5;

    private static final double RETURN = -4.2;
    /** Two outlines of one object may even miss each other, and count then as if they shared this much. */
    private static final double APART = 0.15;

    /**
     * The division model already compares sisters by size and brightness, so their resemblance counts for this share.
     */
    private static final double SISTERS_WEIGHT = 0.3;

    /** Successive scores of one object are far from independent, so each counts for this share. */
    private static final double SCORE_WEIGHT = 0.7;

    /**
     * Learns from the forest's current links, after taking out the shake that they show, and embeds its portraits by
     * the metric that they teach. Without an earlier model, the links are only seeds.
     */
    static LinkModel learn(Forest forest, Job job, Optional<LinkModel> earlier) {
        forest.steady();
        Workers workers = job.workers();
        return workers.both(
                () -> Cut.sample(forest, workers),
                () -> Rates.count(forest, job, earlier.isPresent()),
                (cuts, rates) -> workers.both(
                        () -> learnLooks(cuts, forest, workers),
                        () -> MotionFit.fit(cuts, earlier.map(LinkModel::motion), job),
                        (looks, motion) ->
                                new LinkModel(motion, looks, rates, Divisions.learn(forest, job), forest, job)));
    }

    private static Resemblance learnLooks(List<Cut> cuts, Forest forest, Workers workers) {
        LearnedMetric metric = metric(cuts, workers);
        workers.forEach(forest.nodes(), node -> Cue.embed(node, metric));
        return new Resemblance(cuts, workers);
    }

    LinkModel withRates(Rates others) {
        return new LinkModel(motion, resemblance, others, divisions, forest, job);
    }

    /** Whether pieces of track may be called false. */
    boolean dismisses() {
        return job.detections().areScoredBoxes();
    }

    private static LearnedMetric metric(List<Cut> cuts, Workers workers) {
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
        return LearnedMetric.learn(same, different, workers);
    }

    /** The gain of one object going from one end to the other. */
    double link(End earlier, End later) {
        Node from = earlier.node();
        Node to = later.node();
        double looks = resemblance.logRatio(earlier.look(), later.look());
        if (looks < 0 && to.frame() == from.frame() + 1 && job.get(Linking.DIVISIONS)) {
            // A cell that gets ready to divide changes its look at once.
            looks = Stats.logSum(
                    looks, rates.logDivision() + divisions.mothers().logRatio(to, earlier.look()));
        }
        double fit = fit(earlier, later, looks);
        double gain = fit - rates.logDeath(from) - rates.logBirth(to);
        // Looking for cover takes time, and only matters where it could make the link worth something.
        boolean hopeful = gain + rates.logGap(from.frame(), to.frame(), 1) > 0;
        Cover cover = hopeful ? Cover.between(from, to, forest) : Cover.NONE;
        gain += rates.logGap(from.frame(), to.frame(), cover.hiding()) + PASSED_OVER * cover.rivalling();
        return Math.max(gain, looks + returning(from, to));
    }

    /** The log density of where the later end lies, plus the log ratio of how it looks, if it continues the earlier. */
    private double fit(End earlier, End later, double looks) {
        int elapsed = later.frame() - earlier.frame();
        double fit = motion.logLikelihood(earlier.motion(), later.motion(), elapsed) + looks;
        return elapsed == 1 && earlier.node().isOutlined() && later.node().isOutlined()
                ? Stats.logSum(fit, redrawn(earlier.node(), later.node()))
                : fit;
    }

    /**
     * The log odds, before looks, that an object which comes in at the border is one that left there. Motion says
     * nothing about the time outside, and most who come are new, so only a strong likeness makes the link.
     */
    private double returning(Node from, Node to) {
        if (to.frame() == from.frame() + 1 || !from.isAtBorder() || !to.isAtBorder()) {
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
        if (from.steadyBox().intersection(to.steadyBox()) == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double shared = from.sharedPixels(Point.ZERO, to)
                / (double) Math.min(from.mask().pixels(), to.mask().pixels());
        double spread = 0.3 * Math.max(from.body().size(), to.body().size())
                + job.scene().step();
        return rates.logRedrawn()
                + 2 * Math.log(shared + APART)
                + motion.errors().logDensityAt(from.position().distance(to.position()), spread);
    }

    /** The gain of a mother dividing into two daughters. */
    double division(End mother, End first, End second) {
        Family family = Divisions.family(mother.node(), first.node(), second.node());
        if (!family.isPossible()) {
            return Double.NEGATIVE_INFINITY;
        }
        Point place = mother.node().position();
        End nearer = first.node().position().distance(place)
                        < second.node().position().distance(place)
                ? first
                : second;
        double gain = rates.logDivision()
                + divisions.logLikelihood(
                        family,
                        mother.look(),
                        first.look(),
                        second.look(),
                        fit(mother, nearer, resemblance.logRatio(mother.look(), nearer.look())))
                + SISTERS_WEIGHT * resemblance.logRatioOfSisters(first.look(), second.look())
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
