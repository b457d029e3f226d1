package fiji.plugin.likeness.track.selection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A pair's share of the odds of all that its object and its observation could do, staying unlinked included. */
final class Confidence {
    private final ToDoubleFunction<Pair> logOdds;
    private final Map<Target, Double> ofTarget = new HashMap<>();
    private final Map<Observation, Double> ofObservation = new HashMap<>();

    Confidence(List<Pair> pairs, ToDoubleFunction<Pair> logOdds) {
        this.logOdds = logOdds;
        for (Pair pair : pairs) {
            ofTarget.merge(pair.target(), odds(pair), Double::sum);
            ofObservation.merge(pair.observation(), odds(pair), Double::sum);
        }
    }

    double of(Pair pair) {
        double odds = odds(pair);
        return odds / (1 + Math.max(ofTarget.get(pair.target()), ofObservation.get(pair.observation())));
    }

    private double odds(Pair pair) {
        return Math.exp(logOdds.applyAsDouble(pair));
    }
}
