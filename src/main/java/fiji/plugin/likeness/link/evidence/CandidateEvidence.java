package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Candidate;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.math.Stats;
import java.util.List;

/** The evidence that other outlines are right, and the given ones that they replace are not. */
final class CandidateEvidence {
    /** Small cells that touch look like fragments, so looks alone must not outweigh what their tracks say. */
    private static final double MOST_LOOK = 3;

    private final Model model;
    private final Oddities oddities;

    CandidateEvidence(Model model, Oddities oddities) {
        this.model = model;
        this.oddities = oddities;
    }

    void weigh(Candidate candidate, Terms terms) {
        if (candidate.kind() != Candidate.Kind.SPLIT) {
            weighFrame(candidate, terms);
            return;
        }
        // A clump is one fault however long it lasts, and its frames all say much the same; so they share its cost.
        int frames = candidate.duration();
        weighFrame(candidate, (term, value) -> terms.add(term, value / frames));
        terms.add(Term.SPLIT_DURATION, Math.log(frames) / frames);
    }

    private void weighFrame(Candidate candidate, Terms terms) {
        Population population = model.population();
        double falser = candidate.replaced().stream()
                        .mapToDouble(oddities::falseness)
                        .sum()
                - candidate.nodes().stream().mapToDouble(oddities::falseness).sum();
        boolean offered = candidate.kind() == Candidate.Kind.OFFERED;
        terms.add(offered ? Term.OFFERED_LOOK : Term.CANDIDATE_LOOK, Stats.clamp(falser, -MOST_LOOK, MOST_LOOK));
        if (!candidate.replaced().isEmpty()) {
            double extent = candidate.nodes().stream().mapToDouble(Node::extent).sum();
            terms.add(
                    Term.PIECE_ROOM,
                    (candidate.nodes().size() - candidate.replaced().size())
                            * Math.min(0, Math.log(extent) + population.logDensity()));
        }
        if (offered) {
            terms.add(Term.OFFERED, candidate.logOdds());
            terms.add(Term.OFFERED_CHANGE, 1);
        } else {
            weighSeam(candidate, terms);
        }
    }

    private void weighSeam(Candidate candidate, Terms terms) {
        Population population = model.population();
        boolean join = candidate.kind() == Candidate.Kind.JOINED;
        List<Node> pieces = Seam.pieces(candidate);
        terms.add(join ? Term.JOIN : Term.SPLIT, pieces.size() - 1);
        terms.add(
                join ? Term.JOIN_RATE : Term.SPLIT_RATE,
                join ? model.rates().logJoin() : model.rates().logSplit());
        terms.add(join ? Term.JOIN_WHOLE : Term.SPLIT_WHOLE, population.raggedness(Seam.whole(candidate)));
        terms.add(
                join ? Term.JOIN_PIECES : Term.SPLIT_PIECES,
                pieces.stream().mapToDouble(population::raggedness).average().orElseThrow());
        terms.add(join ? Term.JOIN_BOUNDED : Term.SPLIT_BOUNDED, candidate.isBounded() ? 1 : 0);
        terms.add(join ? Term.JOIN_CONTACT : Term.SPLIT_CONTACT, Seam.contact(candidate));
        terms.add(join ? Term.JOIN_SEAM : Term.SPLIT_SEAM, model.descriptions().seam(candidate));
    }
}
