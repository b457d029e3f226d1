package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Candidate;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.TrackPiece;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Point;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The evidence that a cell divides or buds, from its family's three nodes and from the lives before and after. */
final class DivisionEvidence {
    /** The log share of divisions that are seen late: the mother's last outline already held only one daughter. */
    private static final double LATE = -3;

    /** A daughter has lasted once she has been followed for this many frames. */
    private static final double LASTED = 8;

    private final Model model;
    private final Divisions divisions;
    private final TrackEnds ends;
    private final LinkEvidence links;

    private final Ancestry ancestry;

    private final Explanation explanation;

    DivisionEvidence(Model model, TrackEnds ends, LinkEvidence links, Explanation explanation) {
        this.model = model;
        divisions = model.divisions();
        this.ends = ends;
        this.links = links;
        ancestry = new Ancestry(explanation);
        this.explanation = explanation;
    }

    /** All but the ages. */
    void weighFamily(Hypothesis event, Terms terms) {
        Triad family = Triad.of(event);
        terms.add(
                Term.DIVISION_RATE, model.rates().logDivisions()[family.mother().frame()]);
        terms.add(Term.MOTHER_LOOK, divisions.motherLook(family.mother()));
        for (Node daughter : event.later()) {
            terms.add(Term.DAUGHTERS_LAST, lasting(daughter));
        }
        if (event.kind() == Hypothesis.Kind.BUD) {
            // The bud itself changes the arrangement of its mother's neighbours.
            links.weigh(
                    family.mother(),
                    family.first(),
                    links.densities(family.mother(), family.first()),
                    (term, value) -> terms.add(term, term == Term.NEIGHBOURS ? 0 : value));
            terms.add(Term.BUD, 1);
            terms.add(Term.DAUGHTER_LATE, logLate(family.mother(), family.second()));
            terms.add(Term.BUD_PLACE, divisions.budPlace(family));
            terms.add(Term.BUD_SIZE, divisions.budSize(family));
            terms.add(Term.BUD_LIGHT, divisions.budLight(family));
        } else {
            weighDivision(family, terms);
        }
    }

    private void weighDivision(Triad family, Terms terms) {
        Node mother = family.mother();
        double centre = divisions.centre(family);
        double size = divisions.size(family);
        double light = divisions.light(family);
        terms.add(Term.DIVISION, 1);
        terms.add(Term.DAUGHTERS_CENTRE, centre);
        terms.add(Term.DAUGHTERS_APART, divisions.apart(family));
        terms.add(Term.DIVISION_AXIS, divisions.axis(family));
        terms.add(Term.DAUGHTERS_SIZE, size);
        terms.add(Term.DAUGHTERS_LIGHT, light);
        terms.add(Term.NEWBORN_LOOK, divisions.newbornLook(family));
        terms.add(
                Term.DAUGHTERS_PART, Divisions.parting(family, soonAfter(family.first()), soonAfter(family.second())));
        terms.add(
                Term.SISTERS_LOOK,
                model.resemblance()
                        .logRatioOfSisters(
                                ends.look(family.first(), Direction.FUTURE),
                                ends.look(family.second(), Direction.FUTURE)));
        Node nearer = family.first().position().distance(mother.position())
                        < family.second().position().distance(mother.position())
                ? family.first()
                : family.second();
        double late = LATE
                + links.motion(mother, nearer)
                + links.look(mother, nearer)
                + divisions.sisterSize(family)
                + divisions.sisterLight(family);
        terms.add(Term.CARRIED_ON, Stats.logSum(0, late - centre - size - light));
        for (Node daughter : List.of(family.first(), family.second())) {
            terms.add(Term.DAUGHTER_LATE, logLate(mother, daughter));
            if (daughter.is(Candidate.Kind.SPLIT)) {
                // She may be born into the last frames of a long clump, which bear little of its cost.
                terms.add(Term.DAUGHTER_IN_CLUMP, 1);
                terms.add(
                        Term.SPLIT_RATE,
                        model.rates().logSplit()
                                / 2
                                * (1 - 1.0 / daughter.candidate().duration()));
            }
        }
        terms.add(Term.DAUGHTERS_OVERLAP, divisions.overlap(family));
    }

    /**
     * The ages at which the mother and her daughters would divide. Where two divisions follow each other too soon,
     * only the one with the weaker evidence pays; if both did, both would be dropped and then come back.
     *
     * @param strength the gain of a division without this term
     */
    void weighAges(Hypothesis event, ToDoubleFunction<Hypothesis> strength, double own, Terms terms) {
        int frame = event.source().frame();
        Hypothesis birth = ancestry.division(event.source(), Direction.PAST);
        if (birth != null) {
            double ratio = model.cycle().logRatio(frame - birth.source().frame());
            terms.add(Term.AGE, ratio > 0 || strength.applyAsDouble(birth) >= own ? ratio : 0);
        }
        for (Node daughter : event.later()) {
            Hypothesis next = ancestry.division(daughter, Direction.FUTURE);
            if (next != null) {
                double ratio = model.cycle().logRatio(next.source().frame() - frame);
                terms.add(Term.AGE, ratio < 0 && strength.applyAsDouble(next) > own ? ratio : 0);
            }
        }
    }

    private double logLate(Node mother, Node daughter) {
        Gaps gaps = model.rates().gaps();
        return gaps.logChance(gaps.missed(mother.frame(), daughter.frame()));
    }

    /** 0 for a daughter that lasts, divides or outlives the movie; otherwise the log of how soon she is lost. */
    private double lasting(Node daughter) {
        Node last = ancestry.end(daughter, Direction.FUTURE);
        return ancestry.division(daughter, Direction.FUTURE) != null
                        || model.rates().gaps().remaining(last, Direction.FUTURE) == 0
                ? 0
                : Math.min(0, Math.log((last.frame() - daughter.frame() + 1) / LASTED));
    }

    private Point soonAfter(Node daughter) {
        return explanation
                .follow(new TrackPiece(daughter), Direction.FUTURE, 3)
                .last()
                .position();
    }
}
