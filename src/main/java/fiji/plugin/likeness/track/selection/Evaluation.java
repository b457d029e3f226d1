package fiji.plugin.likeness.track.selection;

import fiji.plugin.likeness.appearance.Signature;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.track.Job;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Section 2.5: judges the two trackers' proposals against each object's recent past, and chooses between them. */
final class Evaluation {
    /** The most nats from a descriptor that reads pixels, from one of the box alone, and from all features landing. */
    private static final double PIXEL_EVIDENCE = 3;

    private static final double BOX_EVIDENCE = 1.5;
    private static final double FEATURE_EVIDENCE = 4;

    /** The least sigma of equation 6, in units of the scene's size noise. */
    private static final double LEAST_SPREAD = 4;

    private static final double LEAST_MERIT = 0.01;

    private final Job job;
    private final Map<Signature.Descriptor, Evidence> evidence = new EnumMap<>(Signature.Descriptor.class);

    Evaluation(Job job) {
        this.job = job;
        for (Signature.Descriptor descriptor : Signature.Descriptor.values()) {
            boolean ofBox = descriptor == Signature.Descriptor.SHAPE_RATIO || descriptor == Signature.Descriptor.AREA;
            evidence.put(descriptor, new Evidence(ofBox ? BOX_EVIDENCE : PIXEL_EVIDENCE));
        }
    }

    /**
     * Equation 9, for all objects at once: two of them may have been offered the same detection.
     *
     * @param logOdds of a pair before it is evaluated
     */
    List<Match> select(List<Pair> byAppearance, List<Pair> byKlt, ToDoubleFunction<Pair> logOdds) {
        Set<Pair> looked = new HashSet<>(byAppearance);
        Set<Pair> followed = new HashSet<>(byKlt);
        List<Pair> proposals =
                Stream.concat(byAppearance.stream(), byKlt.stream()).distinct().toList();
        // Where the two agree, there is nothing to choose.
        List<Pair> disputed = proposals.stream()
                .filter(pair -> !looked.contains(pair) || !followed.contains(pair))
                .toList();
        Stream<Match> agreed = byAppearance.stream()
                .filter(followed::contains)
                .map(pair -> new Match(pair, pair.observation().isPiece() ? Link.Method.KLT : Link.Method.APPEARANCE));
        ToDoubleFunction<Pair> merit = pair -> merit(pair, logOdds.applyAsDouble(pair), looked.contains(pair));
        Stream<Match> chosen = Pair.assign(disputed, merit).stream()
                .map(pair -> new Match(pair, looked.contains(pair) ? Link.Method.APPEARANCE : Link.Method.KLT));
        return Stream.concat(agreed, chosen).toList();
    }

    /**
     * Features may have strayed, so a KLT proposal can be refused, and so can a weak detection that only one tracker
     * wants. Any other appearance proposal can only be outbid.
     */
    private double merit(Pair pair, double logOdds, boolean byAppearance) {
        double merit = logOdds + support(pair);
        if (job.scene().reliability().isWeak(pair.observation().whole())) {
            return merit - FEATURE_EVIDENCE;
        }
        return byAppearance ? Math.max(LEAST_MERIT, merit) : merit;
    }

    /** The log odds that the past and the features add to a pair. The past says less the longer ago it is. */
    private double support(Pair pair) {
        double fit = 0;
        for (Signature.Descriptor descriptor : Signature.Descriptor.values()) {
            fit += evidence.get(descriptor).of(probability(descriptor, pair.target(), pair.observation()));
        }
        double maturity = Math.min(1.0, (double) pair.target().length() / job.get(SelectionTracker.HISTORY));
        return (fit / Math.sqrt(pair.elapsed()) + Math.log(maturity)) / 2 + FEATURE_EVIDENCE * pair.featureShare();
    }

    /** Learns from a link, and from an observation of another object. */
    void learn(Pair link, Optional<Observation> stranger) {
        evidence.forEach((descriptor, own) -> own.learn(
                probability(descriptor, link.target(), link.observation()),
                stranger.map(other -> probability(descriptor, link.target(), other))));
    }

    private double probability(Signature.Descriptor descriptor, Target target, Observation observation) {
        return target.history()
                .probability(
                        descriptor,
                        observation.signature(),
                        LEAST_SPREAD * job.scene().sizeNoise());
    }
}
