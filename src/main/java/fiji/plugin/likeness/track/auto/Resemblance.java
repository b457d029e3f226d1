package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Logistic;
import fiji.plugin.likeness.task.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The log ratio by which size, brightness, shape, overlap and appearance say that two ends are one object and not two
 * neighbours. A logistic regression on this movie's cuts decides how much each counts, separately for short and long
 * gaps, over which looks change by different amounts.
 *
 * <p>A detection that shows two objects resembles its successor whichever of them the track goes on with. So the two
 * last detections count only between successive frames, and only as far as they are clear; otherwise the usual traits
 * decide.
 */
final class Resemblance {
    /** The longest time between the ends, in frames, for each regression but the last. */
    private static final int[] SPANS = {1, 6};

    private static final Cue[] CUES = Cue.values();
    /**
     * The features, in order: a constant and the shortage of evidence, the usual traits, the same times the shortage.
     */
    private static final int USUAL = 2;
    /** Then those of the last detections, and their overlap. */
    private static final int LAST = USUAL + 2 * CUES.length;

    private static final int FEATURES = LAST + CUES.length + 1;
    private static final double PRIOR_WEIGHT = -0.4;
    private static final double PRIOR_PRECISION = 4;
    /** Looks can change at once, so they never rule a link out; and strangers can look alike. */
    private static final double LEAST = Math.exp(-7);

    private static final double MOST = Math.exp(6);

    private final double[] withLast;
    private final List<double[]> usualOnly;

    Resemblance(List<Cut> cuts, Workers workers) {
        Map<Integer, List<Cut>> bySpan = cuts.stream()
                .filter(cut -> cut.stranger().isPresent())
                .collect(Collectors.groupingBy(cut -> span(cut.elapsed())));
        List<List<Logistic.Example>> examples = IntStream.rangeClosed(0, SPANS.length)
                .mapToObj(span -> workers.flatMap(bySpan.getOrDefault(span, List.of()), Resemblance::examples))
                .toList();
        List<double[]> fits = workers.map(
                IntStream.rangeClosed(0, examples.size()).boxed().toList(),
                i -> i == 0 ? fit(examples.get(0), FEATURES) : fit(examples.get(i - 1), LAST));
        withLast = fits.get(0);
        usualOnly = fits.subList(1, fits.size());
    }

    double logRatio(Look earlier, Look later) {
        int span = span(later.node().frame() - earlier.node().frame());
        double[] features = features(earlier, later);
        double logOdds = Logistic.logOdds(usualOnly.get(span), features);
        if (span == 0) {
            double clarity = Math.min(earlier.node().clarity(), later.node().clarity());
            logOdds += clarity * (Logistic.logOdds(withLast, features) - logOdds);
        }
        return limited(logOdds);
    }

    /** The same for two sisters, who are about as alike as one object is to itself much later. */
    double logRatioOfSisters(Look first, Look second) {
        return limited(Logistic.logOdds(usualOnly.get(SPANS.length), features(first, second)));
    }

    /** Soft limits on both sides. */
    private static double limited(double logOdds) {
        return Math.log(LEAST + 1 / (1 / MOST + Math.exp(-logOdds)));
    }

    /** Weights for the first {@code count} features. */
    private static double[] fit(List<Logistic.Example> examples, int count) {
        double[] prior = new double[count];
        double share = count == LAST ? 1 : 0.5;
        Arrays.fill(prior, USUAL, USUAL + CUES.length, share * PRIOR_WEIGHT);
        Arrays.fill(prior, LAST, count, share * PRIOR_WEIGHT);
        double[] precision = new double[count];
        Arrays.fill(precision, PRIOR_PRECISION);
        precision[0] = 0.2;
        return Logistic.fit(examples, prior, precision);
    }

    private static List<Logistic.Example> examples(Cut cut) {
        Look before = Look.of(cut.before());
        return List.of(
                new Logistic.Example(features(before, Look.of(cut.after())), true),
                new Logistic.Example(features(before, Look.of(cut.stranger().orElseThrow())), false));
    }

    private static double[] features(Look a, Look b) {
        double[] features = new double[FEATURES];
        // From 0 for two long clear stretches to 1 and more for two glimpses, whose usual traits say less.
        double shortage = 1 / (1 + a.evidence()) + 1 / (1 + b.evidence());
        features[0] = 1;
        features[1] = shortage;
        for (int i = 0; i < CUES.length; i++) {
            features[USUAL + i] = CUES[i].difference(a.usual(), b.usual());
            features[USUAL + CUES.length + i] = features[USUAL + i] * shortage;
        }
        if (b.node().frame() == a.node().frame() + 1) {
            boolean alone = a.isGlimpse() && b.isGlimpse();
            for (int i = 0; i < CUES.length; i++) {
                features[LAST + i] = alone
                        ? features[USUAL + i]
                        : CUES[i].difference(a.node().traits(), b.node().traits());
            }
            features[FEATURES - 1] = mismatch(a.node(), b.node());
        }
        return features;
    }

    /**
     * How badly two outlines overlap when laid centre on centre; 0 for boxes and balls, which the cues describe in
     * full.
     */
    private static double mismatch(Node a, Node b) {
        if (!a.isOutlined() || !b.isOutlined()) {
            return 0;
        }
        int shared = a.sharedPixels(b.position().minus(a.position()), b);
        return 2
                * Math.log(
                        (1.05 - shared / (double) (a.mask().pixels() + b.mask().pixels() - shared)) / 0.3);
    }

    private static int span(int elapsed) {
        int span = 0;
        while (span < SPANS.length && elapsed > SPANS[span]) {
            span++;
        }
        return span;
    }
}
