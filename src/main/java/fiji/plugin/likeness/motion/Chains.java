package fiji.plugin.likeness.motion;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.SpatialIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * A first, cheap guess at tracks, good enough for statistics: mutual nearest neighbours in successive frames. Links are
 * found only when asked for, so a sample of a large movie costs no more than a small movie.
 */
final class Chains {
    /** Medians of this many are as good as those of all. */
    static final int SAMPLE = 10_000;

    /** The mean cosine between the bends of neighbours that suggests a common cause. */
    private static final double TOGETHER = 0.1;

    private final Detections detections;
    private final Drift drift;
    private final Map<Integer, SpatialIndex<Detection>> byFrame = new HashMap<>();
    private final Map<Detection, Optional<Detection>> next = new HashMap<>();
    private final Map<Detection, Optional<Detection>> previous = new HashMap<>();
    private final List<Detection> sample;
    private BiPredicate<Detection, Detection> isCut = (source, target) -> false;

    Chains(Detections detections, Drift drift) {
        this.detections = detections;
        this.drift = drift;
        sample = Stats.thin(detections.all(), SAMPLE);
    }

    Drift drift() {
        return drift;
    }

    /** Detections from all over the movie. */
    List<Detection> sample() {
        return sample;
    }

    /** The links that lead on from the sample. */
    List<Link> links() {
        List<Link> links = new ArrayList<>();
        sample.forEach(source -> walk(source, 1).ifPresent(target -> links.add(new Link(source, target, 1))));
        return links;
    }

    /** The distance per frame from a detection to its successor. */
    double step(Detection source, Detection target) {
        return drift.steady(source).distance(drift.steady(target)) / (target.frame() - source.frame());
    }

    /** The log ratio of sizes from a detection to its successor. */
    static double growth(Detection source, Detection target) {
        return Math.log(target.box().size() / source.box().size());
    }

    /** Cuts the chains between the detections that pass a test. */
    void cut(BiPredicate<Detection, Detection> test) {
        isCut = test;
        next.replaceAll((source, found) -> found.filter(target -> !test.test(source, target)));
        previous.replaceAll((target, found) -> found.filter(source -> !test.test(source, target)));
    }

    /** The detection {@code count} links later, or earlier if negative. */
    Optional<Detection> walk(Detection from, int count) {
        Optional<Detection> at = Optional.of(from);
        for (int i = 0; i < Math.abs(count) && at.isPresent(); i++) {
            at = (count > 0 ? next : previous).computeIfAbsent(at.get(), d -> partner(d, Integer.signum(count)));
        }
        return at;
    }

    /** The second differences of position over {@code lag} links. */
    List<Point> bends(int lag) {
        // In a thinned sample, no two bends share their links, and each costs as much as many.
        List<Detection> middles = sample.size() < detections.all().size() ? Stats.thin(sample, SAMPLE / 5) : sample;
        return middles.stream().flatMap(middle -> bend(middle, lag).stream()).toList();
    }

    /** Whether the paths in one frame bend the same way more than chance would have it, as under a moving camera. */
    boolean swerveTogether() {
        DoubleSummaryStatistics cosines = new DoubleSummaryStatistics();
        for (int i = 1; i < sample.size(); i++) {
            Point a = bend(sample.get(i - 1), 1).orElse(Point.ZERO);
            Point b = bend(sample.get(i), 1).orElse(Point.ZERO);
            if (sample.get(i - 1).frame() == sample.get(i).frame() && a.length() * b.length() > 0) {
                cosines.accept(a.dot(b) / (a.length() * b.length()));
            }
        }
        return cosines.getAverage() > TOGETHER && cosines.getAverage() * Math.sqrt((double) cosines.getCount()) > 3;
    }

    private Optional<Point> bend(Detection middle, int lag) {
        return walk(middle, -lag)
                .flatMap(first -> walk(middle, lag)
                        .filter(last -> last.frame() - middle.frame() == middle.frame() - first.frame())
                        .map(last -> drift.steady(first)
                                .plus(drift.steady(last))
                                .minus(drift.steady(middle).times(2))));
    }

    private Optional<Detection> partner(Detection detection, int direction) {
        List<Integer> frames = detections.frames();
        int place = Collections.binarySearch(frames, detection.frame()) + direction;
        if (place < 0 || place == frames.size()) {
            return Optional.empty();
        }
        Detection other = nearest(frames.get(place), detection);
        boolean cut = direction > 0 ? isCut.test(detection, other) : isCut.test(other, detection);
        return !cut && nearest(detection.frame(), other).equals(detection) ? Optional.of(other) : Optional.empty();
    }

    private Detection nearest(int frame, Detection to) {
        return byFrame.computeIfAbsent(frame, f -> new SpatialIndex<>(detections.in(f), Detection::position))
                .nearest(to.position().plus(drift.between(to.frame(), frame)), 1)
                .get(0);
    }
}
