package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Packing;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import fiji.plugin.likeness.track.division.Family;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists the ways in which the loose ends of tracks could be explained: links, divisions, and being false. */
final class Offers {
    private static final int NEXT_FRAME_CANDIDATES = 6;
    private static final int GAP_CANDIDATES = 3;
    /** How many standard deviations from its expected place an object is looked for. */
    private static final double REACH = 6;

    private static final double GOOD_GAIN = 6;
    /** How many times further ahead than its first good successor to look. */
    private static final int PATIENCE = 5;
    /** Daughters are first seen at most this many frames after their mother. */
    private static final int LATEST_DAUGHTER = 3;
    /** A piece of track with more detections than this is never dismissed. */
    private static final int LONGEST_FALSE = 200;

    private final LinkModel model;
    private final Job job;
    private final List<End> earlier;
    private final List<End> later;
    private final Map<Node, Integer> columnOf = new HashMap<>();
    private final NavigableMap<Integer, SpatialIndex<Integer>> laterByFrame = new TreeMap<>();

    /**
     * Rows are the ends in {@code earlier}, which have no future; columns those in {@code later}, which have no past.
     */
    Offers(List<End> earlier, List<End> later, LinkModel model, Job job) {
        this.model = model;
        this.job = job;
        this.earlier = earlier;
        this.later = later;
        IntStream.range(0, later.size())
                .boxed()
                .collect(Collectors.groupingBy(column -> later.get(column).frame()))
                .forEach((frame, columns) -> laterByFrame.put(
                        frame,
                        new SpatialIndex<>(
                                columns, column -> later.get(column).node().position())));
        if (job.detections().areScoredBoxes()) {
            IntStream.range(0, later.size())
                    .forEach(column -> columnOf.put(later.get(column).node(), column));
        }
    }

    List<Packing.Offer> within(int maxGap) {
        return job.workers().map(IntStream.range(0, earlier.size()).boxed().toList(), row -> of(row, maxGap)).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Whether an offer stands for dismissing a piece of track: it ties the piece's end back to its own start. */
    boolean isDismissal(Packing.Offer offer) {
        return later.get(offer.column()).frame() <= earlier.get(offer.row()).frame();
    }

    private List<Packing.Offer> of(int row, int maxGap) {
        List<Packing.Offer> offers = new ArrayList<>();
        addLinks(row, maxGap, offers);
        if (job.get(Linking.DIVISIONS)) {
            addDivisions(row, maxGap, offers);
        }
        if (!columnOf.isEmpty()) {
            addDismissal(row, offers);
        }
        offers.removeIf(offer -> offer.gain() <= 0);
        return offers;
    }

    /** An object in clear view that has a good successor soon after need not be looked for much later. */
    private void addLinks(int row, int maxGap, List<Packing.Offer> offers) {
        End end = earlier.get(row);
        int horizon = end.frame() + maxGap + 1;
        for (Integer frame = laterByFrame.higherKey(end.frame());
                frame != null && frame <= horizon;
                frame = laterByFrame.higherKey(frame)) {
            if (addLinksTo(frame, row, offers) > GOOD_GAIN && end.node().isClear()) {
                horizon = Math.min(horizon, end.frame() + PATIENCE * (frame - end.frame()));
            }
        }
    }

    /** Returns the best gain among the offers that it adds. */
    private double addLinksTo(int frame, int row, List<Packing.Offer> offers) {
        End end = earlier.get(row);
        Point last = end.node().position();
        int elapsed = frame - end.frame();
        Point expected = model.motion().expected(end.motion(), elapsed);
        double reach = Math.max(
                job.largestStep(), job.scene().size() + REACH * model.motion().uncertainty(end.motion(), elapsed));
        double best = 0;
        for (int column : laterByFrame
                .get(frame)
                .nearest(last.towards(expected, 0.7), elapsed == 1 ? NEXT_FRAME_CANDIDATES : GAP_CANDIDATES)) {
            Node node = later.get(column).node();
            if (Math.min(node.position().distance(last), node.position().distance(expected)) <= reach
                    && job.allows(end.node().detection(), node.detection())) {
                double gain = model.link(end, later.get(column));
                offers.add(new Packing.Offer(row, column, gain));
                best = Math.max(best, gain);
            }
        }
        return best;
    }

    private void addDivisions(int row, int maxGap, List<Packing.Offer> offers) {
        End mother = earlier.get(row);
        Point place = mother.node().position();
        double reach = Family.reach(mother.node().body(), job.scene());
        List<Integer> near = new ArrayList<>();
        laterByFrame
                .subMap(mother.frame(), false, mother.frame() + Math.min(LATEST_DAUGHTER, maxGap + 1), true)
                .forEach((frame, index) ->
                        near.addAll(index.nearest(place, frame == mother.frame() + 1 ? NEXT_FRAME_CANDIDATES : 2)));
        near.removeIf(column -> later.get(column).node().position().distance(place) > reach
                || !job.allows(
                        mother.node().detection(), later.get(column).node().detection()));
        for (int i = 0; i < near.size(); i++) {
            for (int second : near.subList(i + 1, near.size())) {
                offers.add(new Packing.Offer(
                        row, near.get(i), second, model.division(mother, later.get(near.get(i)), later.get(second))));
            }
        }
    }

    private void addDismissal(int row, List<Packing.Offer> offers) {
        List<Node> piece = earlier.get(row).node().walk(Direction.PAST, LONGEST_FALSE);
        Collections.reverse(piece);
        Integer column = columnOf.get(piece.get(0));
        if (column != null) {
            offers.add(new Packing.Offer(row, column, model.dismissal(piece)));
        }
    }
}
