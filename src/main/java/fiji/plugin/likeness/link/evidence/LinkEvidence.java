package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Candidate;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.math.StudentT;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;

/** The evidence that one object goes from one node to another. */
final class LinkEvidence {
    /** Two outlines of one object may even miss each other, and count then as if they shared this much. */
    private static final double APART = 0.15;

    /**
     * The log odds, before looks, that an object which comes in at the border is one that left there. Most who come
     * are new, so only a strong likeness makes the link. Benchmarks count a return as a new object, so they cannot
     * teach this.
     */
    private static final double RETURN = -4.2;

    /** A plain difference in look counts in full, which the labelled cells cannot teach: they change as they divide. */
    private static final double PLAINLY_UNLIKE = -3.5;

    /** A clump holds the same objects while its extent and its place change by less than this share of its own. */
    private static final double SAME_CLUMP = 0.3;

    private final Model model;
    private final TrackEnds ends;
    private final Explanation explanation;
    private final Oddities oddities;
    private final Job job;
    private final boolean divides;
    private final StudentT space;

    LinkEvidence(Model model, TrackEnds ends, Oddities oddities, Explanation explanation, Job job) {
        this.oddities = oddities;
        divides = Linking.divides(job);
        this.model = model;
        this.ends = ends;
        this.explanation = explanation;
        this.job = job;
        space = new StudentT(4, job.dimensions());
    }

    Course.Densities densities(Node from, Node to) {
        return ends.course(from, Direction.PAST).densities(ends.course(to, Direction.FUTURE));
    }

    /** The log ratio of a place with some density. */
    double logRatio(double density) {
        return Math.log(density) - model.population().logDensity();
    }

    /** The log ratio of the later node's place. */
    double motion(Node from, Node to) {
        return logRatio(densities(from, to).informed());
    }

    /** What the course on one side adds to the log density of a link, beyond that on the other side. */
    Evidence.Support support(Node from, Node to, double weight) {
        if (liesWithinClump(from, to)) {
            return new Evidence.Support(0, 0);
        }
        double both = densities(from, to).informed();
        return new Evidence.Support(
                weight * Math.log(both / new Outlook(ends.course(to, Direction.FUTURE), from.frame()).density(from)),
                weight * Math.log(both / new Outlook(ends.course(from, Direction.PAST), to.frame()).density(to)));
    }

    double look(Node from, Node to) {
        return model.resemblance().most() == 0
                ? 0
                : model.resemblance().logRatio(ends.look(from, Direction.PAST), ends.look(to, Direction.FUTURE));
    }

    void weigh(Node from, Node to, Course.Densities densities, Terms terms) {
        if (!liesWithinClump(from, to)) {
            weighSeen(from, to, densities, terms);
            return;
        }
        Node earlier = from.origins().get(0);
        Node later = to.origins().get(0);
        int parts = from.candidate().nodes().size();
        weighSeen(earlier, later, densities(earlier, later), (term, value) -> terms.add(term, value / parts));
        double moved =
                from.position().minus(earlier.position()).distance(to.position().minus(later.position()));
        terms.add(Term.MOVES_IN_CLUMP, Math.log1p(Stats.square(Stats.square(moved / (0.5 * from.size())))));
    }

    /** The parts of a clump that lasts were drawn to match each other, so they only share the clump's own evidence. */
    private boolean liesWithinClump(Node from, Node to) {
        if (!from.is(Candidate.Kind.SPLIT) || !to.is(Candidate.Kind.SPLIT) || to.frame() != from.frame() + 1) {
            return false;
        }
        Node earlier = from.origins().get(0);
        Node later = to.origins().get(0);
        return from.candidate().nodes().size() == to.candidate().nodes().size()
                && Math.abs(Math.log(later.extent() / earlier.extent())) < SAME_CLUMP
                && model.motion().carried(earlier).distance(later.position())
                        < SAME_CLUMP * earlier.size() + job.scene().step();
    }

    private void weighSeen(Node from, Node to, Course.Densities densities, Terms terms) {
        double plain = logRatio(densities.plain());
        double motion = logRatio(densities.informed());
        double look = look(from, to);
        boolean adjacent = to.frame() == from.frame() + 1;
        if (look < 0 && adjacent && divides) {
            // A cell that gets ready to divide changes its look at once.
            look = Stats.logSum(
                    look,
                    model.rates().logDivisions()[to.frame()] + model.divisions().motherLook(to));
        }
        terms.add(Term.MOTION, plain);
        terms.add(Term.COURSE, motion - plain);
        terms.add(look > 0 ? Term.LOOK_FOR : Term.LOOK_AGAINST, look);
        if (look < 0 && Math.min(job.distanceToBorder(from.detection()), job.distanceToBorder(to.detection())) < 1) {
            terms.add(Term.LOOK_AT_BORDER, look);
        }

        int drawn = (from.is(Candidate.Kind.SPLIT) ? 1 : 0) + (to.is(Candidate.Kind.SPLIT) ? 1 : 0);
        terms.add(Term.DRAWN_MOTION, drawn * Math.max(0, motion));
        terms.add(Term.DRAWN_LOOK, drawn * Math.max(0, look));
        if (model.population().isSized()) {
            terms.add(Term.SIZE_JUMP, Math.log1p(Stats.square(Math.log(to.extent() / from.extent()) / 0.2)));
        }
        if (from.isOutlined() && to.isOutlined()) {
            weighOutlines(from, to, motion, look, terms);
        }
        if (adjacent) {
            terms.add(
                    Term.NEIGHBOURS,
                    model.arrangement()
                            .logRatio(
                                    model.descriptions().of(from),
                                    model.descriptions().of(to)));
        } else {
            weighGap(from, to, terms);
            terms.add(Term.GAP_MOTION, Math.max(0, motion));
            terms.add(Term.GAP_LOOK, look);
        }
    }

    /** The log share of the smaller outline that lies on the other, as far as objects usually stay in place. */
    private double overlap(Node from, Node to) {
        double lingering = Math.max(0, 1 - 2 * job.scene().step() * Math.sqrt(to.frame() - from.frame()) / from.size());
        return lingering == 0 ? 0 : lingering * Math.log(model.motion().overlap(from, to) + APART);
    }

    private void weighOutlines(Node from, Node to, double motion, double look, Terms terms) {
        terms.add(Term.OVERLAP, overlap(from, to));
        if (to.frame() > from.frame() + 1) {
            return;
        }
        if (!divides && from.isGiven() && to.isGiven()) {
            terms.add(Term.STATED, Math.min(0, look - PLAINLY_UNLIKE));
        }
        // When an outline is drawn anew, its centre, size and look all jump at once, which is one surprise.
        double fit = motion + look;
        double spread = 0.3 * Math.max(from.size(), to.size()) + job.scene().step();
        double redrawn = model.rates().logRedrawn()
                + space.logDensityAt(from.position().distance(to.position()), spread)
                - model.population().logDensity();
        if (redrawn > fit - 3) {
            terms.add(
                    Term.REDRAWN,
                    Stats.logSum(0, redrawn + 2 * Math.log(model.motion().overlap(from, to) + APART) - fit));
        }
        if (from.is(Candidate.Kind.JOINED) && to.is(Candidate.Kind.JOINED)) {
            terms.add(Term.CUT_LASTS, -model.rates().logJoin());
        }
    }

    private void weighGap(Node from, Node to, Terms terms) {
        Gaps gaps = model.rates().gaps();
        int missed = gaps.missed(from.frame(), to.frame());
        if (missed > 0) {
            Cover cover = Cover.between(from, to, explanation);
            terms.add(Term.GAP, 1);
            terms.add(Term.GAP_RATE, gaps.logChance(missed));
            terms.add(Term.GAP_LENGTH, Math.log(missed));
            terms.add(Term.GAP_COVERED, -cover.hiding() * gaps.logChance(missed));
            terms.add(Term.GAP_PASSES_OVER, cover.rivalling());
            terms.add(
                    Term.GAP_FAINT,
                    (oddities.looseness(from, Direction.FUTURE) + oddities.looseness(to, Direction.PAST)) / 2);
            terms.add(Term.GAP_AT_BORDER, job.isAtBorder(from.detection()) && job.isAtBorder(to.detection()) ? 1 : 0);
        }
    }

    /** The log odds of a return against an end and a start. Motion says nothing about the time outside. */
    double returning(Node from, Node to) {
        return RETURN
                + look(from, to)
                - 2 * Math.log1p(Stats.square(from.position().distance(to.position()) / (3 * from.size())));
    }
}
