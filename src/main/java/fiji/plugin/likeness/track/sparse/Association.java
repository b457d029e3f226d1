package fiji.plugin.likeness.track.sparse;

import fiji.plugin.likeness.track.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** Pairs that share no track and no detection. Those of one track must follow each other. */
    List<Pair> choose(List<Pair> pairs) {
        return job.get(SparseTracker.HIERARCHY) ? hierarchical(pairs) : greedy(pairs);
    }

    /** A track that loses a contest gets another turn with the detections that are left. */
    private List<Pair> hierarchical(List<Pair> pairs) {
        List<Pair> chosen = new ArrayList<>();
        List<Pair> open = pairs;
        while (!open.isEmpty()) {
            List<List<Pair>> contested = new ArrayList<>();
            for (List<Pair> candidates : byDetection(bestOfEachTrack(open))) {
                if (candidates.size() == 1) {
                    chosen.add(candidates.get(0).choose());
                } else {
                    contested.add(candidates);
                }
            }
            Map<Target, List<Pair>> others =
                    open.stream().filter(Pair::isOpen).collect(Collectors.groupingBy(Pair::target));
            for (List<Verdict> verdicts : classify(contested)) {
                chosen.add(winner(verdicts, others).choose());
            }
            open = open.stream().filter(Pair::isOpen).toList();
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
                                        .filter(other -> !other.observation()
                                                .equals(verdict.pair().observation()))
                                        .mapToDouble(this::merit)
                                        .reduce(noChoice, Math::max)))
                .pair();
    }

    private List<Pair> greedy(List<Pair> pairs) {

        List<Verdict> verdicts = new ArrayList<>();
        classify(byDetection(pairs)).forEach(verdicts::addAll);
        verdicts.sort(Comparator.comparingDouble(verdict -> -verdict.merit()));
        List<Pair> chosen = new ArrayList<>();
        for (Verdict verdict : verdicts) {
            if (verdict.pair().isOpen()) {
                chosen.add(verdict.pair().choose());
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
        List<Pair> best = new ArrayList<>();
        for (Pair pair : pairs) {
            int last = best.size() - 1;
            if (last < 0 || !best.get(last).target().equals(pair.target())) {
                best.add(pair);
            } else if (merit(pair) > merit(best.get(last))) {
                best.set(last, pair);
            }
        }
        return best;
    }

    private static List<List<Pair>> byDetection(List<Pair> pairs) {
        Map<Observation, List<Pair>> groups = new LinkedHashMap<>(2 * pairs.size());
        for (Pair pair : pairs) {
            groups.computeIfAbsent(pair.observation(), any -> new ArrayList<>(1))
                    .add(pair);
        }
        return List.copyOf(groups.values());
    }
}
