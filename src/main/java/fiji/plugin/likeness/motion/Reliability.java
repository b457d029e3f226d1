package fiji.plugin.likeness.motion;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.SpatialIndex;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Turns scores on any scale into how far to believe a detection, from 0 to 1.
 *
 * <p>Real objects persist and false detections flicker. So the share of detections that continue for some frames,
 * fitted as a rising function of the score and taken relative to the strong ones, tells which scores are false. Only
 * the order of scores matters. A box that lies mostly on a stronger one is weak whatever its score: more often than
 * not, it is the same object found twice.
 */
public final class Reliability {
    /** Believes every detection. */
    static final Reliability FULL = new Reliability(new TreeMap<>(), Set.of());

    private static final int PERSISTENCE = 2;
    /** Fewer detections than this say nothing about their scores. */
    private static final int GROUP = 40;

    private static final double WEAK = 0.45;
    /** The share of the smaller box that makes one box a second copy of another. */
    private static final double SHADOWED = 0.5;

    private static final double SHADOW_FACTOR = 0.4;

    private final NavigableMap<Double, Double> fromScore;
    private final Set<Detection> shadowed;

    private Reliability(NavigableMap<Double, Double> fromScore, Set<Detection> shadowed) {
        this.fromScore = fromScore;
        this.shadowed = shadowed;
    }

    static Reliability measure(Detections detections, Chains chains) {
        Set<Detection> shadowed = shadowed(detections);
        List<Detection> ranked = chains.sample().stream()
                .filter(d -> !shadowed.contains(d))
                .sorted(Comparator.comparingDouble(Detection::score))
                .toList();
        return new Reliability(curve(ranked, chains), shadowed);
    }

    private static Set<Detection> shadowed(Detections detections) {
        Set<Detection> shadowed = new HashSet<>();
        for (int frame : detections.frames()) {
            SpatialIndex<Detection> index = new SpatialIndex<>(detections.in(frame), Detection::position);
            for (Detection small : detections.in(frame)) {
                for (Detection other :
                        index.within(small.position(), 2 * small.box().size())) {
                    if (other.score() != small.score() && small.box().coveredBy(other.box()) > SHADOWED) {
                        shadowed.add(other.score() < small.score() ? other : small);
                    }
                }
            }
        }
        return shadowed;
    }

    private static NavigableMap<Double, Double> curve(List<Detection> ranked, Chains chains) {
        NavigableMap<Double, Double> fromScore = new TreeMap<>();
        int groups = Math.min(ranked.size() / GROUP, 50);
        if (groups < 2) {
            return fromScore;
        }
        Map<Double, Double> persistence = ranked.stream()
                .collect(Collectors.groupingBy(
                        Detection::score, Collectors.averagingDouble(d -> persistence(d, chains))));
        double[] shares = new double[groups];
        Arrays.setAll(
                shares,
                i -> ranked.subList(i * ranked.size() / groups, (i + 1) * ranked.size() / groups).stream()
                        .mapToDouble(d -> persistence.get(d.score()))
                        .average()
                        .orElseThrow());
        double[] rising = Stats.isotonic(shares);
        double strong = rising[3 * groups / 4];
        for (int i = 0; strong > 0 && i < groups; i++) {
            fromScore.put(ranked.get(i * ranked.size() / groups).score(), Math.min(1, rising[i] / strong));
        }
        return fromScore;
    }

    private static double persistence(Detection detection, Chains chains) {
        return chains.walk(detection, PERSISTENCE).isPresent()
                        && chains.walk(detection, -PERSISTENCE).isPresent()
                ? 1
                : 0;
    }

    /** From 0, surely false, to 1, as good as the strong detections. Added detections have 0. */
    public double of(Detection detection) {
        if (detection.isAdded()) {
            return 0;
        }
        double byScore = fromScore.isEmpty()
                ? 1
                : fromScore
                        .floorEntry(Math.max(detection.score(), fromScore.firstKey()))
                        .getValue();
        return shadowed.contains(detection) ? SHADOW_FACTOR * byScore : byScore;
    }

    /** Whether a detection is too doubtful to start a track. It may still continue one. */
    public boolean isWeak(Detection detection) {
        return of(detection) < WEAK;
    }
}
