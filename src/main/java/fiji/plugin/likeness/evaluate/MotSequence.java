package fiji.plugin.likeness.evaluate;

import fiji.plugin.likeness.evaluate.MotFrame.Ids;
import fiji.plugin.likeness.evaluate.MotFrame.Pair;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The arithmetic of the MOTChallenge scores, with TrackEval's conventions. */
final class MotSequence {
    /** Outweighs any similarity, so that a match of the frame before stands while it can. */
    private static final double LOYALTY = 1000;

    private static final int THRESHOLDS = 19;

    private final List<MotFrame> frames;
    private final Map<Integer, Integer> truthLengths = new TreeMap<>();
    private final Map<Integer, Integer> resultLengths = new TreeMap<>();
    private final int truthBoxes;
    private final int resultBoxes;

    MotSequence(List<MotFrame> frames) {
        this.frames = frames;
        for (MotFrame frame : frames) {
            frame.truth().forEach(id -> truthLengths.merge(id, 1, Integer::sum));
            frame.result().forEach(id -> resultLengths.merge(id, 1, Integer::sum));
        }
        truthBoxes = frames.stream().mapToInt(frame -> frame.truth().size()).sum();
        resultBoxes = frames.stream().mapToInt(frame -> frame.result().size()).sum();
    }

    boolean hasTruth() {
        return truthBoxes > 0;
    }

    MotScores scores() {
        return new MotScores(clear(), identity(), hota(), overlaps());
    }

    private MotScores.Clear clear() {
        Map<Integer, Integer> lastPartner = new HashMap<>();
        Map<Integer, Integer> standing = new HashMap<>();
        Map<Integer, Integer> tracked = new HashMap<>();
        int hits = 0;
        int switches = 0;
        int fragments = 0;
        double similarity = 0;
        for (MotFrame frame : frames) {
            if (frame.truth().isEmpty() || frame.result().isEmpty()) {
                continue;
            }
            List<Pair> matches = frame.match(pair -> {
                boolean stands = Objects.equals(
                        standing.get(pair.ids().truth()), pair.ids().result());
                return pair.reaches(MotFrame.THRESHOLD) ? pair.similarity() + (stands ? LOYALTY : 0) : 0;
            });
            for (Pair match : matches) {
                Ids ids = match.ids();
                Integer before = lastPartner.put(ids.truth(), ids.result());
                if (before != null) {
                    switches += before == ids.result() ? 0 : 1;
                    fragments += standing.containsKey(ids.truth()) ? 0 : 1;
                }
                tracked.merge(ids.truth(), 1, Integer::sum);
                similarity += match.similarity();
            }
            hits += matches.size();
            standing.clear();
            matches.forEach(
                    match -> standing.put(match.ids().truth(), match.ids().result()));
        }
        double[] shares = truthLengths.entrySet().stream()
                .mapToDouble(object -> (double) tracked.getOrDefault(object.getKey(), 0) / object.getValue())
                .toArray();
        int mostly = (int) Arrays.stream(shares).filter(share -> share > 0.8).count();
        int lost = (int) Arrays.stream(shares).filter(share -> share < 0.2).count();
        return new MotScores.Clear(
                (double) (hits - (resultBoxes - hits) - switches) / truthBoxes,
                similarity / Math.max(1, hits),
                hits,
                resultBoxes - hits,
                truthBoxes - hits,
                switches,
                fragments,
                mostly,
                shares.length - mostly - lost,
                lost);
    }

    private MotScores.Identity identity() {
        int hits = pairTracks(pair -> pair.reaches(MotFrame.THRESHOLD) ? 1 : 0).stream()
                .mapToInt(pair -> pair.getValue().intValue())
                .sum();
        return new MotScores.Identity(hits, resultBoxes - hits, truthBoxes - hits);
    }

    private SortedMap<Integer, Double> overlaps() {
        SortedMap<Integer, Double> overlaps = new TreeMap<>();
        truthLengths.keySet().forEach(id -> overlaps.put(id, 0.0));
        pairTracks(pair -> pair.overlap() / truthLengths.get(pair.ids().truth()))
                .forEach(pair -> overlaps.put(pair.getKey().truth(), pair.getValue()));
        return Collections.unmodifiableSortedMap(overlaps);
    }

    /** Pairs whole tracks, one to one, for the largest gain summed over their frames. */
    private List<Map.Entry<Ids, Double>> pairTracks(ToDoubleFunction<Pair> gain) {
        Map<Ids, Double> sums = new LinkedHashMap<>();
        for (MotFrame frame : frames) {
            frame.pairs().forEach(pair -> sums.merge(pair.ids(), gain.applyAsDouble(pair), Double::sum));
        }
        return MotFrame.best(sums.entrySet(), Map.Entry::getKey, Map.Entry::getValue);
    }

    private MotScores.Hota hota() {
        Map<Ids, Double> together = softCounts();
        List<Pair> matches = frames.stream()
                .flatMap(frame -> frame
                        .match(pair -> pair.similarity() * jaccard(pair.ids(), together.getOrDefault(pair.ids(), 0.0)))
                        .stream())
                .toList();
        List<MotScores.Hota> levels = IntStream.rangeClosed(1, THRESHOLDS)
                .mapToObj(level -> hota(matches.stream()
                        .filter(match -> match.reaches(level / (THRESHOLDS + 1.0)))
                        .toList()))
                .toList();
        return new MotScores.Hota(
                mean(levels, MotScores.Hota::score),
                mean(levels, MotScores.Hota::detA),
                mean(levels, MotScores.Hota::assA),
                mean(levels, MotScores.Hota::locA));
    }

    private MotScores.Hota hota(List<Pair> hits) {
        if (hits.isEmpty()) {
            return new MotScores.Hota(0, 0, 0, 1);
        }
        Map<Ids, Integer> counts = new HashMap<>();
        hits.forEach(hit -> counts.merge(hit.ids(), 1, Integer::sum));
        double detA = (double) hits.size() / (truthBoxes + resultBoxes - hits.size());
        double assA = mean(hits, hit -> jaccard(hit.ids(), counts.get(hit.ids())));
        return new MotScores.Hota(Math.sqrt(detA * assA), detA, assA, mean(hits, Pair::similarity));
    }

    /** How many frames two tracks share, where a frame counts less the more rivals the pair has in it. */
    private Map<Ids, Double> softCounts() {
        Map<Ids, Double> counts = new HashMap<>();
        for (MotFrame frame : frames) {
            Map<Integer, Double> ofTruth = new HashMap<>();
            Map<Integer, Double> ofResult = new HashMap<>();
            for (Pair pair : frame.pairs()) {
                ofTruth.merge(pair.ids().truth(), pair.similarity(), Double::sum);
                ofResult.merge(pair.ids().result(), pair.similarity(), Double::sum);
            }
            for (Pair pair : frame.pairs()) {
                if (pair.similarity() > 0) {
                    double all = ofTruth.get(pair.ids().truth())
                            + ofResult.get(pair.ids().result())
                            - pair.similarity();
                    counts.merge(pair.ids(), pair.similarity() / all, Double::sum);
                }
            }
        }
        return counts;
    }

    private double jaccard(Ids ids, double shared) {
        return shared / (truthLengths.get(ids.truth()) + resultLengths.get(ids.result()) - shared);
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> measure) {
        return items.stream().mapToDouble(measure).average().orElseThrow();
    }
}
