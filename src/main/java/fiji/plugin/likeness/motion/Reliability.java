package fiji.plugin.likeness.motion;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Turns scores on any scale into how far to believe a detection, from 0 to 1.
 *
 * <p>Real objects persist and false detections flicker. So the share of detections that continue for some frames,
 * fitted as a rising function of the score and taken relative to the strong half, tells which scores are false. Only
 * the order of scores matters.
 */
public final class Reliability {
    /** Believes every detection. */
    static final Reliability FULL = new Reliability(new TreeMap<>());

    private static final int PERSISTENCE = 3;
    /** Fewer detections than this say nothing about their scores. */
    private static final int GROUP = 40;

    private static final double WEAK = 0.5;

    private final NavigableMap<Double, Double> fromScore;

    private Reliability(NavigableMap<Double, Double> fromScore) {
        this.fromScore = fromScore;
    }

    static Reliability measure(Detections detections, Chains chains) {
        List<Detection> ranked = detections.all().stream()
                .sorted(Comparator.comparingDouble(Detection::score))
                .toList();
        int groups = Math.min(ranked.size() / GROUP, 50);
        if (groups < 2) {
            return FULL;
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
        NavigableMap<Double, Double> fromScore = new TreeMap<>();
        for (int i = 0; strong > 0 && i < groups; i++) {
            fromScore.put(ranked.get(i * ranked.size() / groups).score(), Math.min(1, rising[i] / strong));
        }
        return new Reliability(fromScore);
    }

    private static double persistence(Detection detection, Chains chains) {
        return chains.walk(detection, PERSISTENCE).isPresent()
                        && chains.walk(detection, -PERSISTENCE).isPresent()
                ? 1
                : 0;
    }

    /** From 0, surely false, to 1, as good as the strong detections. Added detections have 0. */
    public double of(Detection detection) {
        Map.Entry<Double, Double> entry = fromScore.floorEntry(detection.score());
        if (detection.isAdded()) {
            return 0;
        }
        return entry == null ? 1 : entry.getValue();
    }

    /** Whether a detection is too doubtful to start a track. It may still continue one. */
    public boolean isWeak(Detection detection) {
        return of(detection) < WEAK;
    }
}
