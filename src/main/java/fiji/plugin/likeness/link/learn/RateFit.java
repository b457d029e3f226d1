package fiji.plugin.likeness.link.learn;

import fiji.plugin.likeness.link.evidence.Descriptions;
import fiji.plugin.likeness.link.evidence.Gaps;
import fiji.plugin.likeness.link.evidence.Population;
import fiji.plugin.likeness.link.evidence.Rates;
import fiji.plugin.likeness.link.hypothesis.Candidate;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.math.Logistic;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Counts how often things happen, and draws each rate towards a general guess. */
final class RateFit {
    /** The general guesses count as this many events. */
    private static final double GUESS_EVENTS = 2;

    private static final double GUESS = 0.005;
    private static final double GUESS_OF_DIVISIONS = 0.02;
    /** The chance of a gap falls about with its length to this power. */
    private static final double GAP_EXPONENT = 1.5;

    /** Outlines that are drawn anew are counted by those whose log extent jumps this much, though most change less. */
    private static final double JUMP = 0.4;

    private static final double REDRAWN_PER_JUMP = 7;
    private static final int MOST_EVENTS = 1500;

    // What each circumstance adds to the log odds in most movies, in the order of Population.Circumstance.
    private static final double[] LOOSE = {0, 2, 1, 0.5, 0.5, 0.3, 0, 0, 0, 0, 0};
    private static final double[] FALSE = {0, 0, 0, 1, 0.3, 0.7, 0.2, 1.3, 0.3, 0.3, 0.3};

    private final Explanation explanation;
    private final Descriptions descriptions;

    private RateFit(Explanation explanation, Descriptions descriptions) {
        this.explanation = explanation;
        this.descriptions = descriptions;
    }

    static Rates guess(Explanation blank, Descriptions descriptions, Job job) {
        RateFit fit = new RateFit(blank, descriptions);
        double[] divisions = new double[blank.nodes().frameCount()];
        Arrays.fill(divisions, Math.log(GUESS_OF_DIVISIONS));
        return new Rates(
                fit.odds(List.of(), List.of(), 0, LOOSE, GUESS),
                fit.odds(List.of(), List.of(), 0, LOOSE, GUESS),
                fit.odds(List.of(), List.of(), 0, FALSE, GUESS),
                new Gaps(blank.nodes(), missGuess(job), GAP_EXPONENT),
                divisions,
                Math.log(GUESS),
                Math.log(GUESS),
                Math.log(GUESS),
                Math.log(GUESS / 5));
    }

    static Rates count(Census census, Darts darts, Explanation explanation, Descriptions descriptions, Job job) {
        RateFit fit = new RateFit(explanation, descriptions);
        int objects = census.objects();
        List<Node> real =
                descriptions.sample().stream().filter(explanation::keeps).toList();
        List<Node> falseNodes = Stream.of(Hypothesis.Kind.FALSE, Hypothesis.Kind.FALSE_TRACK)
                .flatMap(kind -> census.of(kind).stream())
                .map(Hypothesis::target)
                .toList();
        int invented = (int) Math.max(0, falseNodes.size() - darts.mistaken() * objects);
        long jumps = real.stream().filter(fit::jumpsInSize).count();
        // Where objects divide, that is how nearly all new ones come about.
        double births = Linking.divides(job) ? GUESS / 10 : GUESS;
        return new Rates(
                fit.looseOdds(census, Direction.PAST, real, births),
                fit.looseOdds(census, Direction.FUTURE, real, GUESS),
                fit.odds(Stats.thin(falseNodes, invented), real, objects, FALSE, GUESS),
                fit.gaps(census, job),
                divisions(census, explanation.nodes().frameCount()),
                Math.log(rate(fit.onsets(census, Candidate.Kind.JOINED), objects, GUESS)),
                Math.log(rate(fit.onsets(census, Candidate.Kind.SPLIT), objects, GUESS)),
                Math.log(Math.min(0.25, REDRAWN_PER_JUMP * rate(jumps, real.size(), GUESS / 2))),
                Math.log(rate(census.of(Hypothesis.Kind.DEATH).size(), objects, GUESS / 5)));
    }

    private static double missGuess(Job job) {
        return Stats.clamp(job.scene().missRate() / 2, 0.01, 0.2);
    }

    private static double rate(long events, double chances, double guess) {
        return (events + GUESS_EVENTS) / (chances + GUESS_EVENTS / guess);
    }

    private double[] looseOdds(Census census, Direction side, List<Node> real, double guess) {
        List<Node> linked =
                real.stream().filter(node -> explanation.at(node, side).links()).toList();
        return odds(census.loose(side), linked, census.objects(), LOOSE, guess);
    }

    /** A logistic regression on the circumstances, from events and from a sample of the {@code chances} without one. */
    @SuppressWarnings("EnumOrdinal") // The circumstances number the features, and are never stored.
    private double[] odds(List<Node> events, List<Node> others, int chances, double[] usual, double guess) {
        List<Node> drawn = Stats.thin(events, MOST_EVENTS);
        List<Node> sample = Stats.thin(others, MOST_EVENTS);
        double sampling = drawn.isEmpty() || sample.isEmpty()
                ? 0
                : Math.log(drawn.size() / (double) events.size() * chances / sample.size());
        double[] prior = usual.clone();
        prior[0] = Math.log(guess) + sampling;
        double[] precision = new double[prior.length];
        Arrays.fill(precision, 6);
        precision[0] = GUESS_EVENTS;
        if (usual == LOOSE) {
            // Scores fall before an object is hidden just as before it is gone, so they say nothing of ends.
            Arrays.fill(
                    precision,
                    Population.Circumstance.UNRELIABLE.ordinal(),
                    Population.Circumstance.LOW_SCORE.ordinal() + 1,
                    1e6);
        }
        List<Logistic.Example> examples = new ArrayList<>();
        drawn.forEach(node ->
                examples.add(new Logistic.Example(descriptions.population().circumstances(node), true)));
        sample.forEach(node ->
                examples.add(new Logistic.Example(descriptions.population().circumstances(node), false)));
        double[] weights = Logistic.fit(examples, prior, precision);
        weights[0] -= sampling;
        return weights;
    }

    private Gaps gaps(Census census, Job job) {
        Gaps frames = new Gaps(explanation.nodes(), 1, GAP_EXPONENT);
        int[] lengths = census.of(Hypothesis.Kind.GAP).stream()
                .mapToInt(
                        gap -> frames.missed(gap.source().frame(), gap.target().frame()))
                .filter(missed -> missed > 0)
                .toArray();
        double miss = Math.min(0.5, rate(lengths.length, census.objects(), missGuess(job)));
        return DoubleStream.of(1, 1.25, 1.5, 1.75, 2, 2.5, 3)
                .boxed()
                .max(Comparator.comparingDouble(exponent -> {
                    Gaps trial = new Gaps(explanation.nodes(), 1, exponent);
                    return Arrays.stream(lengths).mapToDouble(trial::logChance).sum()
                            - 10 * Stats.square(exponent - GAP_EXPONENT);
                }))
                .map(exponent -> new Gaps(explanation.nodes(), miss, exponent))
                .orElseThrow();
    }

    /** The rate in the frames around each, drawn towards that of the whole movie. */
    private static double[] divisions(Census census, int frames) {
        int[] counts = new int[frames];
        census.divisions().forEach(division -> counts[division.source().frame()]++);
        double overall = rate(census.divisions().size(), census.objects(), GUESS_OF_DIVISIONS);
        double[] rates = new double[frames];
        for (int frame = 0; frame < frames; frame++) {
            double events = 0;
            double chances = 0;
            for (int near = Math.max(0, frame - 2); near < Math.min(frames, frame + 3); near++) {
                events += counts[near];
                chances += census.objects(near);
            }
            rates[frame] = Math.log((events + 3 * GUESS_EVENTS) / (chances + 3 * GUESS_EVENTS / overall));
        }
        return rates;
    }

    /** The faults of a kind, each counted once however long it lasts. */
    private long onsets(Census census, Candidate.Kind kind) {
        return census.of(Hypothesis.Kind.TAKE).stream()
                .map(take -> take.candidate().nodes().get(0))
                .filter(node -> node.is(kind))
                .map(node -> explanation.next(node, Direction.PAST))
                .filter(before -> before == null || !before.is(kind))
                .count();
    }

    private boolean jumpsInSize(Node node) {
        Node before = explanation.next(node, Direction.PAST);
        return before != null && Math.abs(Math.log(node.extent() / before.extent())) > JUMP;
    }
}
