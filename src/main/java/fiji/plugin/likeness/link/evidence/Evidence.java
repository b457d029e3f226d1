package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.TrackPiece;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.math.StudentT;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.track.Job;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Weighs hypotheses under a model of the movie, in the context that the explanation so far gives them. */
public final class Evidence {
    /** About the share of objects that fuse once they touch. */
    private static final double LOG_FUSING = Math.log(0.3);

    /** Prices lie at least about this far above the gain of a loose end. */
    private static final double MARGIN = 0.5;

    private static final double WORST_FAMILY = 8;
    /** If some kind of object started or ended more freely than this, its tracks would fall apart and confirm that. */
    private static final double MOST_LOOSE = 0.15;

    /** A weight may not raise the chance of being false beyond this, or it would soon call most objects false. */
    private static final double RARELY_FALSE = 0.02;

    private static final Bell CONSERVED = new Bell(0, 0.08);

    /** The course that follows a link seldom adds more than this to its gain. */
    private static final double LATER_COURSE = 3;

    /** What the courses of the track before and after a link add to its gain. */
    public record Support(double past, double future) {}

    private final Model model;
    private final Oddities oddities;
    private final Weights weights;
    private final Job job;
    private final TrackEnds ends;
    private final Explanation explanation;
    private final LinkEvidence links;
    private final DivisionEvidence divisions;
    private final CandidateEvidence candidates;
    private final StudentT space;
    private final Map<Hypothesis, Double> strengths = new ConcurrentHashMap<>();
    private final float[] looseGains;
    private final Optional<Arena> arena;
    private final Optional<Individuals> individuals;

    public Evidence(Model model, Explanation explanation, Weights weights, Optional<Arena> arena, Job job) {
        this.arena = arena;
        individuals = arena.filter(known -> model.resemblance().most() > 0)
                .map(known -> new Individuals(known.count(), explanation, model.descriptions()));
        this.model = model;
        this.weights = weights;
        this.job = job;
        ends = new TrackEnds(explanation, model.descriptions(), model.motion());
        this.explanation = explanation;
        oddities = new Oddities(model, explanation.nodes());
        links = new LinkEvidence(model, ends, oddities, explanation, job);
        divisions = new DivisionEvidence(model, ends, links, explanation);
        candidates = new CandidateEvidence(model, oddities);
        space = new StudentT(4, job.dimensions());
        looseGains = new float[2 * explanation.nodes().all().size()];
        Arrays.fill(looseGains, Float.NaN);
    }

    /** Whether the objects are a stated number that never leave. */
    public boolean isClosed() {
        return arena.isPresent();
    }

    public Model model() {
        return model;
    }

    /** Where the track up to a node expects it in a later frame. */
    public Outlook outlook(Node node, int frame) {
        return new Outlook(ends.course(node, Direction.PAST), frame);
    }

    /** The weighted sum of a hypothesis's terms. */
    public double gain(Hypothesis hypothesis) {
        Sum sum = new Sum();
        weigh(hypothesis, sum);
        return sum.total;
    }

    /** The gain of a track starting or ending at a node, which any link there must beat. */
    public double looseGain(Node node, Direction side) {
        int port = node.port(side);
        if (Float.isNaN(looseGains[port])) {
            looseGains[port] = (float) gain(Hypothesis.loose(node, side));
        }
        return looseGains[port];
    }

    /** What a hypothesis must about gain for a port to have a chance, by the last round or else against a loose end. */
    public double price(Node node, Direction side) {
        return Math.max(looseGain(node, side) + MARGIN, explanation.price(node, side));
    }

    /** A quick and generous estimate of a link's gain. */
    public double hope(Node from, Outlook outlook, Node to) {
        // A box jumps when its object is half hidden, which only the full motion model allows for.
        double density = to.detection().region() instanceof Box ? outlook.peak() : outlook.density(to);
        return hope(from, to.frame(), links.logRatio(density) + LATER_COURSE);
    }

    /** The gain of a step or a gap, or less if its motion shows that it cannot reach {@code least}. */
    public double gain(Node from, Node to, double least) {
        Course.Densities densities = links.densities(from, to);
        if (hope(from, to.frame(), links.logRatio(densities.informed())) <= least) {
            return Double.NEGATIVE_INFINITY;
        }
        Sum sum = new Sum();
        weighLink(from, to, densities, sum);
        return sum.total;
    }

    private void weighLink(Node from, Node to, Course.Densities densities, Terms terms) {
        links.weigh(from, to, densities, terms);
        individuals.ifPresent(known -> terms.add(Term.STATED, known.logRatio(from, to)));
    }

    private double hope(Node from, int frame, double motion) {
        Gaps gaps = model.rates().gaps();
        // Another detection may hide the object, which would explain the gap.
        double missed = gaps.logChance(gaps.missed(from.frame(), frame))
                * (1 - Math.max(0, weights.of(Term.GAP_COVERED)) - 0.1);
        return Math.max(motion, weights.of(Term.MOTION) * motion)
                + 0.5 * model.resemblance().most()
                + missed;
    }

    /** A generous estimate of the gain of a link to a node that lies just where an object is expected in a frame. */
    public double hope(Node from, Outlook outlook, int frame) {
        return hope(from, frame, links.logRatio(outlook.peak()));
    }

    /** Whether objects differ in anything but their place. */
    public boolean seesLooks() {
        return model.resemblance().most() > 0;
    }

    /** A quick and generous estimate of a division's gain. */
    public double hope(Triad family) {
        Divisions known = model.divisions();
        if (known.roughFit(family) < -WORST_FAMILY) {
            return Double.NEGATIVE_INFINITY;
        }
        return model.rates().logDivisions()[family.mother().frame()]
                + weights.of(Term.DAUGHTERS_CENTRE) * Math.max(-2, known.centre(family))
                + weights.of(Term.DAUGHTERS_APART) * known.apart(family)
                + weights.of(Term.DAUGHTERS_SIZE) * known.size(family)
                + weights.of(Term.MOTHER_LOOK) * known.motherLook(family.mother())
                + 2
                + 0.5 * model.resemblance().most();
    }

    public Support support(Hypothesis link) {
        return links.support(link.source(), link.target(), weights.of(Term.COURSE));
    }

    public void weigh(Hypothesis hypothesis, Terms terms) {
        switch (hypothesis.kind()) {
            case STEP, GAP ->
                weighLink(
                        hypothesis.source(),
                        hypothesis.target(),
                        links.densities(hypothesis.source(), hypothesis.target()),
                        terms);
            case RETURN -> {
                weighLoose(hypothesis.source(), Direction.FUTURE, terms);
                weighLoose(hypothesis.target(), Direction.PAST, terms);
                terms.add(Term.STATED, links.returning(hypothesis.source(), hypothesis.target()));
            }
            case DIVISION, BUD -> {
                Sum own = new Sum();
                divisions.weighFamily(hypothesis, (term, value) -> {
                    own.add(term, value);
                    terms.add(term, value);
                });
                divisions.weighAges(hypothesis, this::strength, own.total, terms);
            }
            case FUSION -> weighFusion(hypothesis, terms);
            case START -> weighLoose(hypothesis.target(), Direction.PAST, terms);
            case END -> weighLoose(hypothesis.source(), Direction.FUTURE, terms);
            case DEATH -> weighDeath(hypothesis, terms);
            case FALSE, FALSE_TRACK -> weighFalse(hypothesis.target(), hypothesis.source(), terms);
            case TAKE -> candidates.weigh(hypothesis.candidate(), terms);
            case LEAVE -> {}
        }
    }

    private double strength(Hypothesis division) {
        return strengths.computeIfAbsent(division, key -> {
            Sum sum = new Sum();
            divisions.weighFamily(key, sum);
            return sum.total;
        });
    }

    /** Near the ends of the movie, a track may also stay hidden until the end, or have been so from the start. */
    private void weighLoose(Node node, Direction side, Terms terms) {
        arena.ifPresent(closed -> terms.add(Term.STATED, closed.logRatio(node, side)));
        Rates rates = model.rates();
        int remaining = rates.gaps().remaining(node, side);
        if (remaining > 0) {
            boolean start = side == Direction.PAST;
            double chance = rates.gaps().chanceOfAtLeast(remaining)
                    + MOST_LOOSE * Stats.sigmoid(oddities.loose(node, side) - Math.log(MOST_LOOSE));
            terms.add(start ? Term.START : Term.END, 1);
            terms.add(start ? Term.START_RATE : Term.END_RATE, Math.log(chance));
            terms.add(
                    start ? Term.START_PLACE : Term.END_PLACE,
                    Math.log1p(model.places().extraChance(node, side) / chance));
        }
    }

    private void weighFalse(Node first, Node last, Terms terms) {
        terms.add(Term.FALSE, 1);
        terms.add(
                Term.FALSE_WEAK,
                first.equals(last)
                                && first.isGiven()
                                && job.scene().reliability().isWeak(first.detection())
                        ? 1
                        : 0);
        double rate = model.rates().falseObjects()[0];
        double usual = Math.min(rate, Math.max(rate, Math.log(RARELY_FALSE)) - weights.of(Term.FALSE));
        terms.add(Term.FALSE_RATE, usual + oddities.falseness(first));
        TrackPiece track =
                explanation.follow(new TrackPiece(first), Direction.FUTURE, 1 + last.frame() - first.frame());
        for (int i = 1; i < track.size() && track.get(i).frame() <= last.frame(); i++) {
            // Successive frames of one object say less and less that is new.
            terms.add(Term.FALSE_LASTS, 1.0 / i);
            terms.add(Term.FALSE_LOOKS, oddities.falseness(track.get(i)) / i / 2);
            terms.add(
                    Term.FALSE_SCORES,
                    job.detections().areScoredBoxes()
                            ? 0.6 - model.descriptions().of(track.get(i)).reliability()
                            : 0);
        }
    }

    /** Objects that touch become one, at their common centre and as large as they all are. */
    private void weighFusion(Hypothesis fusion, Terms terms) {
        Population population = model.population();
        Node fused = fusion.target();
        double step = model.motion().usualStep() + job.scene().noise();
        Point centre = fusion.source().position();
        double extent = fusion.source().extent();
        double radius = fusion.source().detection().region().radius();
        double fit = 0;
        List<Node> others = fusion.earlier().stream()
                .skip(1)
                .sorted(Comparator.comparingDouble(
                        part -> part.position().distance(fusion.source().position())))
                .toList();
        for (Node part : others) {
            double room = centre.distance(part.position())
                    - radius
                    - part.detection().region().radius();
            fit += LOG_FUSING - 2 * Math.log1p(Stats.square(Math.max(0, room) / (2 * step)));
            centre = centre.towards(part.position(), part.extent() / (extent + part.extent()));
            radius *= Math.pow(1 + part.extent() / extent, 1.0 / job.dimensions());
            extent += part.extent();
        }
        fit += space.logDensityAt(centre.distance(fused.position()), step) - population.logDensity();
        if (population.isSized()) {
            fit += CONSERVED.logDensity(Math.log(extent / fused.extent()))
                    - population.extent().logDensityOfStranger(Math.log(fused.extent()));
        }
        terms.add(Term.FUSION, others.size());
        terms.add(Term.FUSION_FIT, fit);
    }

    /** Each piece of debris appears about where the cell was. */
    private void weighDeath(Hypothesis death, Terms terms) {
        Node cell = death.source();

        double fit = model.rates().logDeath();
        for (Node piece : death.later()) {
            fit += space.logDensityAt(piece.position().distance(cell.position()), 0.5 * cell.size())
                    - model.population().logDensity();
        }
        terms.add(Term.DEATH, 1);
        terms.add(Term.DEATH_FIT, fit);
    }

    private final class Sum implements Terms {
        private double total;

        @Override
        public void add(Term term, double value) {
            total += weights.of(term) * value;
        }
    }
}
