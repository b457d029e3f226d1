package fiji.plugin.likeness.motion;

import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.SpatialIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A first, cheap guess at tracks, good enough for statistics: mutual nearest neighbours in successive frames. */
final class Chains {
    private final Drift drift;
    private final Map<Detection, Detection> next = new LinkedHashMap<>();
    private final Map<Detection, Detection> previous = new HashMap<>();

    Chains(Detections detections, Drift drift) {
        this.drift = drift;
        List<Detection> before = List.of();
        SpatialIndex<Detection> earlier = new SpatialIndex<>(before, drift::steady);
        for (int frame : detections.frames()) {
            SpatialIndex<Detection> later = new SpatialIndex<>(detections.in(frame), drift::steady);
            for (Detection source : before) {
                Detection target = later.nearest(drift.steady(source), 1).get(0);
                if (earlier.nearest(drift.steady(target), 1).get(0).equals(source)) {
                    next.put(source, target);
                    previous.put(target, source);
                }
            }
            before = detections.in(frame);
            earlier = later;
        }
    }

    /** The detections that have a successor. */
    Set<Detection> sources() {
        return next.keySet();
    }

    /** The distance per frame from a detection to its successor. */
    double step(Detection source) {
        Detection target = next.get(source);
        return drift.steady(source).distance(drift.steady(target)) / (target.frame() - source.frame());
    }

    /** The log ratio of sizes from a detection to its successor. */
    double growth(Detection source) {
        return Math.log(next.get(source).box().size() / source.box().size());
    }

    /** Cuts the chains after the detections that pass a test. */
    void cutAfter(Predicate<Detection> test) {
        for (Detection source : sources().stream().filter(test).toList()) {
            previous.remove(next.remove(source));
        }
    }

    /** The detection {@code count} links later, or earlier if negative. */
    Optional<Detection> walk(Detection from, int count) {
        Detection at = from;
        for (int i = 0; i < Math.abs(count) && at != null; i++) {
            at = (count > 0 ? next : previous).get(at);
        }
        return Optional.ofNullable(at);
    }

    /** The second differences of position over {@code lag} links. */
    List<Point> bends(int lag) {
        List<Point> bends = new ArrayList<>();
        for (Detection middle : sources()) {
            walk(middle, -lag)
                    .ifPresent(first -> walk(middle, lag)
                            .filter(last -> last.frame() - middle.frame() == middle.frame() - first.frame())
                            .ifPresent(last -> bends.add(drift.steady(first)
                                    .plus(drift.steady(last))
                                    .minus(drift.steady(middle).times(2)))));
        }
        return bends;
    }
}
