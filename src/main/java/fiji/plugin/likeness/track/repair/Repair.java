package fiji.plugin.likeness.track.repair;

import fiji.plugin.likeness.math.Assignment;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Toggle;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.track.Job;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The evaluation and correction of detections of Chau, Bremond, Thonnat and Bak (sections 2.1 and 2.2): a detection
 * that holds features of several earlier objects is split among them.
 *
 * <p>Features stray and boxes overlap, so two more things must hold. An object that has a detection of its own claims
 * no other, and the objects together must explain the detection better than any one of them does. 2D only.
 */
public final class Repair {
    /** For every tracker that splits. Read it through {@link #maySplit}. */
    public static final Parameter<Toggle> SPLIT_MERGED = Parameter.advanced(
            "split-merged",
            "Split merged objects",
            Type.choice(Toggle.class),
            Toggle.AUTO,
            "Replaces a detection that holds several tracked objects by one piece for each, flagged as added. With "
                    + "auto, only scored boxes are split: outlines, labels and spots stay as given.");

    /** The least overlap of boxes at which a detection can be an object's own. */
    private static final double OWN = 0.2;

    /** How much better the box around all objects must overlap a box than the best one alone. */
    private static final double BETTER_FIT = 0.1;

    /** How much of the other objects' area must have been added to the largest one's. */
    private static final double GAINED_AREA = 0.3;

    /**
     * An object of the frame before, carried into this one.
     *
     * @param features where its points have landed; a tracker that follows none passes the region's centre
     */
    public record Expected(Region region, List<Point> features) {}

    /** A detection that holds several objects, and its two or more pieces, which are added detections. */
    public record Merge(Detection whole, List<Detection> pieces) {}

    private Repair() {}

    /** Whether pieces may take the place of the given detections in the result. The choice is reported. */
    public static boolean maySplit(Job job) {
        boolean allowed = job.get(SPLIT_MERGED).orElse(job.detections().areScoredBoxes());
        job.report().chose(SPLIT_MERGED, allowed ? Toggle.TRUE : Toggle.FALSE);
        return allowed;
    }

    /** The merged ones among the detections of a frame, in their order. */
    public static List<Merge> merges(List<Detection> detections, List<Expected> objects) {
        List<Merge> merges = new ArrayList<>();
        tenants(detections, objects).forEach((index, regions) -> {
            Detection whole = detections.get(index);
            if (regions.size() > 1 && explainTogether(whole.region(), regions)) {
                List<Detection> pieces = Splitter.split(whole.region(), regions, 0).stream()
                        .flatMap(Optional::stream)
                        .map(piece -> Detection.added(whole.frame(), piece))
                        .toList();
                if (pieces.size() > 1) {
                    merges.add(new Merge(whole, pieces));
                }
            }
        });
        return merges;
    }

    /** The objects in each detection, by its index. */
    private static Map<Integer, List<Region>> tenants(List<Detection> detections, List<Expected> objects) {
        SpatialIndex<Detection> index =
                new SpatialIndex<>(detections, d -> d.box().centre());
        double reach = detections.stream().mapToDouble(d -> span(d.box())).max().orElse(0);
        List<int[]> nearby = new ArrayList<>();
        Assignment owners = new Assignment(objects.size(), detections.size());
        for (int i = 0; i < objects.size(); i++) {
            Box box = objects.get(i).region().bounds();
            nearby.add(index.indicesWithin(box.centre(), reach + span(box)));
            for (int j : nearby.get(i)) {
                owners.offer(i, j, box.overlap(detections.get(j).box()) - OWN);
            }
        }
        int[] own = owners.solve();
        Map<Integer, List<Region>> tenants = new TreeMap<>();
        for (int i = 0; i < own.length; i++) {
            Expected object = objects.get(i);
            for (int j : own[i] == Assignment.NONE ? nearby.get(i) : new int[] {own[i]}) {
                if (holds(detections.get(j), object)) {
                    tenants.computeIfAbsent(j, key -> new ArrayList<>()).add(object.region());
                    break;
                }
            }
        }
        return tenants;
    }

    private static boolean holds(Detection detection, Expected object) {
        return detection.box().intersection(object.region().bounds()) > 0
                && 2
                                * object.features().stream()
                                        .filter(Footprint.of(detection.region()))
                                        .count()
                        > object.features().size();
    }

    private static boolean explainTogether(Region whole, List<Region> parts) {
        if (whole instanceof Box box) {
            double alone = parts.stream()
                    .mapToDouble(part -> box.overlap(part.bounds()))
                    .max()
                    .orElseThrow();
            List<Point> corners = parts.stream()
                    .flatMap(part -> part.bounds().outline().corners().stream())
                    .toList();
            return box.overlap(around(corners)) > alone + BETTER_FIT;
        }
        DoubleSummaryStatistics areas =
                parts.stream().mapToDouble(Region::extent).summaryStatistics();
        return whole.extent() > areas.getMax() + GAINED_AREA * (areas.getSum() - areas.getMax());
    }

    private static Box around(List<Point> points) {
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        return Box.at(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin());
    }

    /** From the centre to a corner. */
    private static double span(Box box) {
        return Math.hypot(box.width(), box.height()) / 2;
    }
}
