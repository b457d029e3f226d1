package fiji.plugin.likeness.detect;

import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Counts how many detections pair up one to one with true objects. */
public record Matches(int matched, int truths, int detections) {

    /** Pairs greedily, by rising cost, where the cost is at most 1. */
    public static Matches of(
            Detections truth, Detections found, java.util.function.ToDoubleBiFunction<Detection, Detection> cost) {
        record Pair(Detection truth, Detection found, double cost) {}
        Set<Detection> taken = new HashSet<>();
        for (int frame : truth.frames()) {
            List<Pair> pairs = new ArrayList<>();
            for (Detection object : truth.in(frame)) {
                found.in(frame).forEach(d -> pairs.add(new Pair(object, d, cost.applyAsDouble(object, d))));
            }
            pairs.removeIf(pair -> pair.cost() > 1);
            pairs.sort(Comparator.comparingDouble(Pair::cost));
            for (Pair pair : pairs) {
                if (!taken.contains(pair.truth()) && !taken.contains(pair.found())) {
                    taken.addAll(List.of(pair.truth(), pair.found()));
                }
            }
        }
        return new Matches(taken.size() / 2, truth.all().size(), found.all().size());
    }

    /** Boxes must overlap by half. */
    public static Matches byOverlap(Detections truth, Detections found) {
        return of(truth, found, (a, b) -> 2 * (1 - a.box().overlap(b.box())));
    }

    public static Matches byDistance(Detections truth, Detections found, double radius) {
        return of(truth, found, (a, b) -> a.position().distance(b.position()) / radius);
    }

    public double recall() {
        return (double) matched / truths;
    }

    public double precision() {
        return (double) matched / detections;
    }

    public double f1() {
        return 2.0 * matched / (truths + detections);
    }
}
