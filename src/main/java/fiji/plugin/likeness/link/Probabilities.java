package fiji.plugin.likeness.link;

import fiji.plugin.likeness.link.evidence.Descriptions;
import fiji.plugin.likeness.link.evidence.Motion;
import fiji.plugin.likeness.link.evidence.Term;
import fiji.plugin.likeness.link.evidence.Terms;
import fiji.plugin.likeness.link.evidence.Weights;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.solve.Exchange;
import fiji.plugin.likeness.link.solve.Solution;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.task.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How probable the chosen hypotheses are. Each is weighed against the rival explanations nearby (as by Betjes and
 * others, OrganoidTracker 2.0), and a link's odds are then calibrated by signs that the model knows to be weak.
 */
public final class Probabilities {
    /** Rivals that lose more than this are not looked for, and all of them together count as one that does. */
    private static final double MOST_LOSS = 14;

    /** Of the rivals that lose more than this, only the best few are kept. */
    private static final double SLIGHT_LOSS = 9;

    /** The work on one hypothesis's rivals, which is less where a round has very many, and on a whole round's. */
    private static final int MOST_WORK = 250;

    private static final int LEAST_WORK = 25;
    private static final int ROUND_WORK = 4_000_000;
    private static final int MOST_KEPT = 24;

    private final Explanation explanation;
    private final Descriptions descriptions;
    private final Weights weights;
    private final Map<Hypothesis, List<Rival>> rivals = new HashMap<>();
    private Motion motion;

    Probabilities(Explanation explanation, Descriptions descriptions, Weights weights) {
        this.explanation = explanation;
        this.descriptions = descriptions;
        this.weights = weights;
    }

    /** Finds the rivals of all that a round chose. */
    void update(Round round, Workers workers) {
        motion = round.evidence().model().motion();
        Solution solution = round.solution();
        List<Hypothesis> hypotheses = round.hypotheses();
        int[] chosen = IntStream.range(0, hypotheses.size())
                .filter(column ->
                        solution.isChosen(column) && hypotheses.get(column).kind() != Hypothesis.Kind.LEAVE)
                .toArray();
        int work = Math.max(LEAST_WORK, Math.min(MOST_WORK, ROUND_WORK / (chosen.length + 1)));
        List<List<Rival>> found =
                workers.map(chosen.length, i -> likeliest(solution.rivals(chosen[i], MOST_LOSS, work), hypotheses));
        for (int i = 0; i < chosen.length; i++) {
            rivals.put(hypotheses.get(chosen[i]), found.get(i));
        }
    }

    private static List<Rival> likeliest(List<Exchange> exchanges, List<Hypothesis> hypotheses) {
        double least = exchanges.stream().mapToDouble(Exchange::loss).min().orElse(0);
        return exchanges.stream()
                .filter(exchange -> exchange.loss() < Math.max(least + 2, SLIGHT_LOSS))
                .sorted(Comparator.comparingDouble(Exchange::loss))
                .limit(MOST_KEPT)
                .map(exchange -> new Rival(
                        Arrays.stream(exchange.added())
                                .mapToObj(hypotheses::get)
                                .toList(),
                        Arrays.stream(exchange.removed())
                                .mapToObj(hypotheses::get)
                                .toList(),
                        exchange.loss()))
                .toList();
    }

    /** The same after a round on a few ports, which cannot see the rivals that reach beyond them. Those are kept. */
    void revise(Round round, Constraints constraints, Workers workers) {
        Map<Hypothesis, List<Rival>> former = new HashMap<>(rivals);
        update(round, workers);
        rivals.keySet().removeIf(hypothesis -> !isChosen(hypothesis));
        rivals.replaceAll((chosen, found) -> Stream.concat(
                        found.stream(),
                        former.getOrDefault(chosen, List.of()).stream().filter(rival -> !round.covers(rival)))
                .distinct()
                .filter(rival -> rival.removed().stream().allMatch(this::isChosen)
                        && rival.added().stream().allMatch(added -> constraints.penalty(added) == 0))
                .sorted(Comparator.comparingDouble(Rival::loss))
                .toList());
    }

    private boolean isChosen(Hypothesis hypothesis) {
        Direction side = hypothesis.earlier().isEmpty() ? Direction.PAST : Direction.FUTURE;
        return hypothesis.using(side).isEmpty() || hypothesis.equals(explanation.at(hypothesis.node(), side));
    }

    /** The likeliest explanations without a chosen hypothesis, best first; none if it is beyond doubt. */
    public List<Rival> rivals(Hypothesis chosen) {
        return rivals.getOrDefault(chosen, List.of());
    }

    /** The probability that a later node of a chosen hypothesis comes from its source. */
    public double ofLink(Hypothesis chosen, Node to) {
        double[] logOdds = {0};
        signs(chosen, to, (term, value) -> logOdds[0] += weights.of(term) * value);
        return Stats.sigmoid(logOdds[0]);
    }

    /** The probability that a chosen event happened about then and there. */
    public double ofEvent(Hypothesis chosen) {
        double margin = margin(chosen, rival -> rival.keepsEvent(chosen));
        return Stats.sigmoid(weights.of(Term.EVENT_SURE) + weights.of(Term.EVENT_MARGIN) * margin);
    }

    void signs(Hypothesis chosen, Node to, Terms terms) {
        Node from = chosen.source();
        double margin = margin(chosen, rival -> rival.keepsLink(from, to, explanation));
        terms.add(Term.SURE, 1);
        terms.add(Term.SURE_MARGIN, margin);
        terms.add(Term.SURE_SMALL_MARGIN, Math.min(margin, 3));
        terms.add(Term.SURE_SHARE, Stats.clamp(explanation.logOdds(to, Direction.PAST), -3, MOST_LOSS));
        terms.add(Term.SURE_FIT, Stats.clamp(explanation.gain(to, Direction.PAST), -10, 10));
        terms.add(Term.SURE_GAP, Math.log(to.frame() - from.frame()));
        terms.add(Term.SURE_DIVISION, chosen.divides() ? 1 : 0);
        terms.add(Term.SURE_UNREST, Math.log1p(motion.unrest(from)));
        terms.add(
                Term.SURE_CLARITY,
                Math.log(Math.min(
                        descriptions.of(from).clarity(), descriptions.of(to).clarity())));
    }

    private boolean isSettled(Hypothesis chosen) {
        return chosen.continues() && !rivals.containsKey(chosen);
    }

    /** The log odds of the explanations that agree with a chosen hypothesis in some respect. */
    double margin(Hypothesis chosen, Predicate<Rival> agrees) {
        double same = 1;
        // A settled step has no list of rivals, but its share says about what they would.
        double other = Math.exp(
                -(isSettled(chosen)
                        ? Math.min(MOST_LOSS, explanation.logOdds(chosen.source(), Direction.FUTURE))
                        : MOST_LOSS));
        for (Rival rival : rivals(chosen)) {
            double odds = Math.exp(-Math.max(-MOST_LOSS, rival.loss()));
            if (agrees.test(rival)) {
                same += odds;
            } else {
                other += odds;
            }
        }
        return Math.min(MOST_LOSS, Math.log(same / other));
    }
}
