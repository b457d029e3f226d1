package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.math.Logistic;
import fiji.plugin.likeness.task.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The log ratio by which size, brightness, shape, overlap and appearance say that two ends are one object and not two
 * neighbours. A logistic regression on this movie's own tracks decides how much each counts, separately for short and
 * long gaps, over which looks change by different amounts.
 *
 * <p>A detection that shows two objects resembles its successor whichever of them the track goes on with. So the two
 * last detections count only between successive frames, and only as far as they are clear; otherwise the usual traits
 * decide.
 */
public final class Resemblance {
    /** A track before and after a cut, and a neighbour where it resumes. */
    public record Triplet(TrackLook before, TrackLook after, TrackLook stranger) {}

    /** Looks can change at once, so they never rule a link out; and strangers can look alike. */
    static final double MOST = 6;

    private static final double LEAST_RATIO = Math.exp(-7);
    private static final double MOST_RATIO = Math.exp(MOST);

    /** The longest time between the ends, in frames, for each regression but the last. */
    private static final int[] SPANS = {1, 6};

    private static final Cue[] CUES = Cue.values();

    // The features, in order: a constant, the shortage of evidence and the worst difference; the usual traits; the same
    // times the shortage;
    // those of the last detections; and their overlap.
    private static final int WORST = 2;
    private static final int USUAL = 3;
    private static final int LAST = USUAL + 2 * CUES.length;
    private static final int FEATURES = LAST + CUES.length + 1;

    private static final double PRIOR_WEIGHT = -0.75;
    private static final double PRIOR_PRECISION = 4;

    /** The cues in which any two objects differ. */
    private final Cue[] varying;

    private final double[] withLast;
    private final List<double[]> usualOnly;

    /** Without examples, every cue counts alike. */
    public Resemblance(List<Triplet> examples, Descriptions descriptions, Workers workers) {
        List<Node> sample = descriptions.sample();
        varying = Arrays.stream(CUES)
                .filter(cue -> sample.stream()
                        .anyMatch(node -> cue.differs(
                                descriptions.of(node).traits(),
                                descriptions.of(sample.get(0)).traits())))
                .toArray(Cue[]::new);
        Map<Integer, List<Triplet>> bySpan = (varying.length == 0 ? Stream.<Triplet>empty() : examples.stream())
                .collect(Collectors.groupingBy(example -> span(example.before(), example.after())));
        List<List<Logistic.Example>> sets = IntStream.rangeClosed(0, SPANS.length)
                .mapToObj(span -> workers.flatMap(bySpan.getOrDefault(span, List.of()), this::examples))
                .toList();
        List<double[]> fits =
                workers.map(sets.size() + 1, i -> i == 0 ? fit(sets.get(0), FEATURES) : fit(sets.get(i - 1), LAST));
        withLast = fits.get(0);
        usualOnly = fits.subList(1, fits.size());
    }

    /** The most that looks can speak for a link. */
    double most() {
        return varying.length == 0 ? 0 : MOST;
    }

    double logRatio(TrackLook earlier, TrackLook later) {
        if (varying.length == 0) {
            return 0;
        }
        int span = span(earlier, later);
        double[] features = features(earlier, later);
        double logOdds = Logistic.logOdds(usualOnly.get(span), features);
        if (span == 0) {
            double clarity = Math.min(earlier.last().clarity(), later.last().clarity());
            logOdds += clarity * (Logistic.logOdds(withLast, features) - logOdds);
        }
        return limited(logOdds);
    }

    /** The same for two sisters, who are about as alike as one object is to itself much later. */
    double logRatioOfSisters(TrackLook first, TrackLook second) {
        return varying.length == 0
                ? 0
                : limited(Logistic.logOdds(usualOnly.get(SPANS.length), features(first, second)));
    }

    /** Soft limits on both sides. */
    private static double limited(double logOdds) {
        return Math.log(LEAST_RATIO + 1 / (1 / MOST_RATIO + Math.exp(-logOdds)));
    }

    /** Weights for the first {@code count} features. */
    private static double[] fit(List<Logistic.Example> examples, int count) {
        double[] prior = new double[count];

        double share = count == LAST ? 1 : 0.5;
        Arrays.fill(prior, USUAL, USUAL + CUES.length, share * PRIOR_WEIGHT);
        Arrays.fill(prior, LAST, count, share * PRIOR_WEIGHT);
        // Likeness in many cues does not make up for a plain difference in one.
        prior[WORST] = 3 * PRIOR_WEIGHT;
        double[] precision = new double[count];
        Arrays.fill(precision, PRIOR_PRECISION);
        precision[0] = 0.2;
        return Logistic.fit(examples, prior, precision);
    }

    private List<Logistic.Example> examples(Triplet example) {
        return List.of(
                new Logistic.Example(features(example.before(), example.after()), true),
                new Logistic.Example(features(example.before(), example.stranger()), false));
    }

    private double[] features(TrackLook a, TrackLook b) {
        double[] features = new double[FEATURES];
        // From 0 for two long clear stretches to 1 and more for two glimpses, whose usual traits say less.
        double shortage = 1 / (1 + a.evidence()) + 1 / (1 + b.evidence());
        boolean adjacent = b.node().frame() == a.node().frame() + 1;
        features[0] = 1;
        features[1] = shortage;
        for (int i = 0; i < varying.length; i++) {
            features[USUAL + i] = varying[i].difference(a.usual(), b.usual());
            features[WORST] = Math.max(features[WORST], features[USUAL + i]);
            features[USUAL + CUES.length + i] = features[USUAL + i] * shortage;
            if (adjacent) {
                features[LAST + i] = a.isGlimpse() && b.isGlimpse()
                        ? features[USUAL + i]
                        : varying[i].difference(a.last().traits(), b.last().traits());
            }
        }
        features[FEATURES - 1] = adjacent ? mismatch(a.node(), b.node()) : 0;
        return features;
    }

    /** How badly two outlines overlap when laid centre on centre; 0 for boxes and balls, which the cues describe. */
    private static double mismatch(Node a, Node b) {
        if (!a.isOutlined() || !b.isOutlined()) {
            return 0;
        }
        int shared = a.sharedPixels(b.position().minus(a.position()), b);
        return 2
                * Math.log(
                        (1.05 - shared / (double) (a.mask().pixels() + b.mask().pixels() - shared)) / 0.3);
    }

    private static int span(TrackLook earlier, TrackLook later) {
        int span = 0;
        while (span < SPANS.length && later.node().frame() - earlier.node().frame() > SPANS[span]) {
            span++;
        }
        return span;
    }
}
