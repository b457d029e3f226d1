package fiji.plugin.likeness.track.sparse;

import fiji.plugin.likeness.track.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses among the pairs of one frame: in two levels as in sections 2.2 and 2.3, or flat as in the comparison. */
final class Association {
    /** A histogram distance of 1, and a residual of 1, weigh as much as this many nats of motion. */
    private static final double DISTANCE_WEIGHT = 25;

    private static final double RESIDUAL_WEIGHT = 4;
    /** A second choice that is this many nats worse than the best claim is as good as none. */
    private static final double NO_CHOICE = 6;

    private record Verdict(Pair pair, double merit) {}

    private final Job job;
    private final Distinctness distinctness;
    private int solves;

    Association(Job job, Distinctness distinctness) {
        this.distinctness = distinctness;
        this.job = job;
    }

    /** How often the sparse problem was solved: the paper's TSSC. */
    int solves() {
        return solves;
    }

    /** Pairs that share no track and no detection. */
    List<Pair> choose(List<Pair> pairs) {
        return job.get(SparseTracker.HIERARCHY) ? hierarchical(pairs) : greedy(pairs);
    }

    /** A track that loses a contest gets another turn with the detections that are left. */
    private List<Pair> hierarchical(List<Pair> pairs) {
        List<Pair> chosen = new ArrayList<>();
        List<Pair> open = pairs;
        while (!open.isEmpty()) {
            List<List<Pair>> contested = new ArrayList<>();
            for (List<Pair> candidates : groupBy(bestOfEachTrack(open), Pair::observation)) {
                if (candidates.size() == 1) {
                    chosen.add(candidates.get(0));
                } else {
                    contested.add(candidates);
                }
            }
            Map<Target, List<Pair>> others =
                    without(open, chosen).stream().collect(Collectors.groupingBy(Pair::target));
            for (List<Verdict> verdicts : classify(contested)) {
                chosen.add(winner(verdicts, others));
            }
            open = without(open, chosen);
        }
        return chosen;
    }

    /** Between tracks that fit about equally well, the one that has nowhere else to go wins. */
    private Pair winner(List<Verdict> verdicts, Map<Target, List<Pair>> pairsOfTracks) {
        double noChoice = verdicts.stream()
                        .mapToDouble(verdict -> merit(verdict.pair()))
                        .max()
                        .orElseThrow()
                - NO_CHOICE;
        return Collections.max(
                        verdicts,
                        Comparator.comparingDouble(verdict -> verdict.merit()
                                - pairsOfTracks.get(verdict.pair().target()).stream()
                                        .filter(other -> !other.equals(verdict.pair()))
                                        .mapToDouble(this::merit)
                                        .reduce(noChoice, Math::max)))
                .pair();
    }

    private List<Pair> greedy(List<Pair> pairs) {
        Set<Target> targets = new HashSet<>();
        Set<Observation> observations = new HashSet<>();
        List<Verdict> verdicts = new ArrayList<>();
        classify(groupBy(pairs, Pair::observation)).forEach(verdicts::addAll);
        verdicts.sort(Comparator.comparingDouble(verdict -> -verdict.merit()));
        List<Pair> chosen = new ArrayList<>();
        for (Verdict verdict : verdicts) {
            Pair pair = verdict.pair();
            if (!targets.contains(pair.target()) && observations.add(pair.observation())) {
                targets.add(pair.target());
                chosen.add(pair);
            }
        }
        return chosen;
    }

    private List<List<Verdict>> classify(List<List<Pair>> contests) {
        solves += contests.size();
        return job.workers().map(contests, candidates -> {
            double[] residuals = SparseClassifier.residuals(
                    candidates.get(0).observation().histogram(),
                    candidates.stream().map(pair -> pair.target().templates()).toList(),
                    job.get(SparseTracker.SPARSITY));
            return IntStream.range(0, residuals.length)
                    .mapToObj(i -> new Verdict(
                            candidates.get(i),
                            merit(candidates.get(i)) - distinctness.weight(RESIDUAL_WEIGHT) * residuals[i]))
                    .toList();
        });
    }

    private double merit(Pair pair) {
        return pair.nearness() - distinctness.weight(DISTANCE_WEIGHT) * pair.distance();
    }

    /** Equation 1. */
    private List<Pair> bestOfEachTrack(List<Pair> pairs) {
        return groupBy(pairs, Pair::target).stream()
                .map(own -> Collections.max(own, Comparator.comparingDouble(this::merit)))
                .toList();
    }

    /** The pairs that share nothing with the chosen ones. */
    static List<Pair> without(List<Pair> pairs, List<Pair> chosen) {
        Set<Target> targets = chosen.stream().map(Pair::target).collect(Collectors.toSet());
        Set<Observation> observations = chosen.stream().map(Pair::observation).collect(Collectors.toSet());
        return pairs.stream()
                .filter(pair -> !targets.contains(pair.target()) && !observations.contains(pair.observation()))
                .toList();
    }

    private static <K> List<List<Pair>> groupBy(List<Pair> pairs, Function<Pair, K> key) {
        Map<K, List<Pair>> groups = new LinkedHashMap<>();
        for (Pair pair : pairs) {
            groups.computeIfAbsent(key.apply(pair), k -> new ArrayList<>()).add(pair);
        }
        return List.copyOf(groups.values());
    }
}
