package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Assignment;
import fiji.plugin.likeness.math.Packing;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import fiji.plugin.likeness.track.division.Family;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lists the ways in which the loose ends of tracks could be explained: links, divisions, and being false. */
final class Offers {
    /** Daughters are first seen at most this many frames after their mother. */
    static final int LATEST_DAUGHTER = 3;

    private static final int NEXT_FRAME_CANDIDATES = 6;
    private static final int GAP_CANDIDATES = 3;

    /** How many standard deviations from its expected place an object is looked for. */
    private static final double REACH = 6;

    private static final double GOOD_GAIN = 6;

    /** A row claims a column that gains this much more than any other. */
    private static final double CLEAR_LEAD = 8;

    /** How many times further ahead than its first good successor to look. */
    private static final int PATIENCE = 5;

    /** A piece of track with more detections than this is never dismissed. */
    private static final int LONGEST_FALSE = 200;

    /** The later ends in one frame. */
    private record Starts(int frame, SpatialIndex<Integer> columns) {}

    private final LinkModel model;
    private final Job job;
    private final List<End> earlier;
    private final List<End> later;
    private final Map<Node, Integer> columnOf = new HashMap<>();
    private final List<Starts> starts;
    private final int[] startFrames;
    private final double largestStep;

    /**
     * Rows are the ends in {@code earlier}, which have no future; columns those in {@code later}, which have no past.
     */
    Offers(List<End> earlier, List<End> later, LinkModel model) {
        this.model = model;
        this.job = model.job();
        this.earlier = earlier;
        this.later = later;
        largestStep = job.largestStep();
        Map<Integer, List<Integer>> byFrame = new HashMap<>();
        for (int column = 0; column < later.size(); column++) {
            byFrame.computeIfAbsent(later.get(column).frame(), frame -> new ArrayList<>())
                    .add(column);
            if (model.dismisses()) {
                columnOf.put(later.get(column).node(), column);
            }
        }
        starts = job.workers()
                .map(
                        byFrame.keySet().stream().sorted().toList(),
                        frame -> new Starts(
                                frame,
                                new SpatialIndex<>(
                                        byFrame.get(frame),
                                        column -> later.get(column).node().position())));
        startFrames = starts.stream().mapToInt(Starts::frame).toArray();
    }

    List<Packing.Offer> within(int maxGap) {
        List<Integer> rows = IntStream.range(0, earlier.size()).boxed().toList();
        List<List<Packing.Offer>> links = job.workers().map(rows, row -> links(row, maxGap));
        List<Packing.Offer> offers = new ArrayList<>();
        links.forEach(offers::addAll);
        if (job.get(Linking.DIVISIONS)) {
            int[] claims = claims(links);
            offers.addAll(job.workers().flatMap(rows, row -> divisions(row, maxGap, claims)));
        }
        if (model.dismisses()) {
            job.workers().map(rows, this::dismissal).forEach(offer -> offer.ifPresent(offers::add));
        }
        return offers;
    }

    /** Whether an offer stands for dismissing a piece of track: it ties the piece's end back to its own start. */
    boolean isDismissal(Packing.Offer offer) {
        return later.get(offer.column()).frame() <= earlier.get(offer.row()).frame();
    }

    /** The place in {@code starts} of the first frame after an end. */
    private int firstAfter(End end) {
        int found = Arrays.binarySearch(startFrames, end.frame() + 1);
        return found < 0 ? -found - 1 : found;
    }

    /** An object in clear view that has a good successor soon after need not be looked for much later. */
    private List<Packing.Offer> links(int row, int maxGap) {
        List<Packing.Offer> offers = new ArrayList<>(4);
        End end = earlier.get(row);
        int horizon = end.frame() + maxGap + 1;
        for (int i = firstAfter(end); i < startFrames.length && startFrames[i] <= horizon; i++) {
            if (addLinksTo(starts.get(i), row, offers) > GOOD_GAIN && end.node().isClear()) {
                horizon = Math.min(horizon, end.frame() + PATIENCE * (startFrames[i] - end.frame()));
            }
        }
        return offers;
    }

    /** Returns the best gain among the offers that it adds. */
    private double addLinksTo(Starts frame, int row, List<Packing.Offer> offers) {
        End end = earlier.get(row);
        Point last = end.node().position();
        int elapsed = frame.frame() - end.frame();
        Motion.Forecast forecast = model.motion().forecast(end.motion(), elapsed);
        Point expected = forecast.position();
        double reach = Math.max(largestStep, job.scene().size() + REACH * forecast.deviation());
        Point centre = last.towards(expected, 0.7);
        double best = 0;
        for (int column : frame.columns()
                .nearest(
                        centre, elapsed == 1 ? NEXT_FRAME_CANDIDATES : GAP_CANDIDATES, reach + centre.distance(last))) {
            Node node = later.get(column).node();
            if (Math.min(node.position().distance(last), node.position().distance(expected)) <= reach
                    && job.allows(end.node().detection(), node.detection())) {
                double gain = model.link(end, later.get(column));
                if (gain > 0) {
                    offers.add(new Packing.Offer(row, column, gain));
                    best = Math.max(best, gain);
                }
            }
        }
        return best;
    }

    /**
     * For each column, the only row of the frame before that wants it far more than any other; else {@link
     * Assignment#NONE}.
     */
    private int[] claims(List<List<Packing.Offer>> links) {
        int[] claims = new int[later.size()];
        Arrays.fill(claims, Assignment.NONE);
        BitSet contested = new BitSet();
        for (List<Packing.Offer> own : links) {
            Packing.Offer best = null;
            double second = 0;
            for (Packing.Offer offer : own) {
                second = best == null ? 0 : Math.max(second, Math.min(best.gain(), offer.gain()));
                best = best == null || offer.gain() > best.gain() ? offer : best;
            }
            if (best != null
                    && best.gain() > second + CLEAR_LEAD
                    && later.get(best.column()).frame()
                            == earlier.get(best.row()).frame() + 1) {
                contested.set(best.column(), contested.get(best.column()) || claims[best.column()] != Assignment.NONE);
                claims[best.column()] = best.row();
            }
        }
        contested.stream().forEach(column -> claims[column] = Assignment.NONE);
        return claims;
    }

    /** A detection that plainly continues another track is no daughter. That leaves most mothers no pair to weigh. */
    private List<Packing.Offer> divisions(int row, int maxGap, int[] claims) {
        End mother = earlier.get(row);
        Point place = mother.node().position();
        double reach = Family.reach(mother.node().body(), job.scene());
        int latest = mother.frame() + Math.min(LATEST_DAUGHTER, maxGap + 1);
        List<Integer> near = new ArrayList<>();
        for (int i = firstAfter(mother); i < startFrames.length && startFrames[i] <= latest; i++) {
            near.addAll(starts.get(i)
                    .columns()
                    .nearest(place, startFrames[i] == mother.frame() + 1 ? NEXT_FRAME_CANDIDATES : 2, reach));
        }
        near.removeIf(column -> (claims[column] != Assignment.NONE && claims[column] != row)
                || !job.allows(
                        mother.node().detection(), later.get(column).node().detection()));
        List<Packing.Offer> offers = new ArrayList<>();
        for (int i = 0; i < near.size(); i++) {
            for (int second : near.subList(i + 1, near.size())) {
                offers.add(new Packing.Offer(
                        row, near.get(i), second, model.division(mother, later.get(near.get(i)), later.get(second))));
            }
        }
        return offers;
    }

    private Optional<Packing.Offer> dismissal(int row) {
        List<Node> piece = earlier.get(row).node().walk(Direction.PAST, LONGEST_FALSE);
        Collections.reverse(piece);
        return Optional.ofNullable(columnOf.get(piece.get(0)))
                .map(column -> new Packing.Offer(row, column, model.dismissal(piece)));
    }
}
