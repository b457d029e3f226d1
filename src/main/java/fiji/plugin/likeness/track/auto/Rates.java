package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.math.WeightedMedian;
import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How often, in this movie, objects appear, vanish, go unseen and divide. Each rate is counted from the current tracks
 * and drawn towards a general guess.
 */
final class Rates {
    /** The general guesses count as this many events. */
    private static final double PRIOR_EVENTS = 2;
    /** The chance of a gap falls with its length to this power. */
    private static final double GAP_EXPONENT = 1.5;

    private static final double GAP_NORMALISER = 2.612;
    /** The log chance of going unseen for one frame behind another detection; longer spells are hardly less likely. */
    private static final double LOG_HIDDEN = -3;

    private static final double HIDDEN_EXPONENT = 0.5;
    /** Redrawn outlines are counted by those whose log extent jumps by this much, though most change less. */
    private static final double JUMP = 0.4;

    private static final double REDRAWN_PER_JUMP = 7;

    /** Rates of this many detections are as good as those of all. */
    private static final int SAMPLE = 40_000;

    /** An outline with less than this share of the usual extent is a speck. */
    private static final double SPECK = 0.3;

    /** Objects come and go at the border, and specks at the limit of detection, far more than the rest. */
    private enum Place {
        INSIDE,
        BORDER,
        SPECK
    }

    /** For each frame, the log chance that a detection is its track's last, and the log density of first ones. */
    private static final class Zone {
        private final double[] logDeaths;
        private final double[] logBirths;

        Zone(int frames, IntToDoubleFunction death, IntToDoubleFunction birth) {
            logDeaths =
                    IntStream.range(0, frames).mapToDouble(death).map(Math::log).toArray();
            logBirths =
                    IntStream.range(0, frames).mapToDouble(birth).map(Math::log).toArray();
        }
    }

    private final int frames;
    private final int[] seenFramesBefore;

    /** Detections per frame and unit of extent. */
    private final double density;

    private final double miss;
    private final double logSeen;
    private final double logMissed;
    private final double logDivision;
    private final double logRedrawn;
    private final double logClutter;
    private final double speckSize;
    private final Map<Place, Zone> zones = new EnumMap<>(Place.class);

    private Rates(Forest forest, Job job, List<Node> events) {
        Scene scene = job.scene();
        frames = forest.frameCount();
        seenFramesBefore = new int[frames + 1];
        for (int frame = 0; frame < frames; frame++) {
            seenFramesBefore[frame + 1] =
                    seenFramesBefore[frame] + (job.detections().in(frame).isEmpty() ? 0 : 1);
        }
        density = Math.max(1, forest.nodes().size())
                / (job.movie().bounds().extent() * Math.max(1, seenFramesBefore[frames]));
        miss = Math.min(
                0.5,
                rate(
                        events,
                        node -> !node.isFirst() && missed(node.parent().frame(), node.frame()) > 0,
                        Math.max(0.01, scene.missRate() / 2)));
        logSeen = Math.log(1 - miss);
        logMissed = Math.log(miss / GAP_NORMALISER);
        logDivision = Math.log(rate(events, Node::divides, 0.01));
        logRedrawn = Math.log(Math.min(0.25, REDRAWN_PER_JUMP * rate(events, Rates::jumpsInSize, 0.002)));
        double clutter = Stats.thin(forest.nodes(), SAMPLE).stream()
                .mapToDouble(node -> 1 - scene.reliability().of(node.detection()))
                .average()
                .orElse(0);
        logClutter = Math.log(density * (clutter + 0.01));
        speckSize = Math.log(SPECK * usualExtent(Stats.thin(forest.nodes(), SAMPLE)));
        Map<Place, List<Node>> byPlace = events.stream().collect(Collectors.groupingBy(this::placeOf));
        // Where objects divide, that is how nearly all new ones come about.
        double births = job.get(Linking.DIVISIONS) ? 0.0003 : 0.004;
        zones.put(Place.INSIDE, zone(byPlace.getOrDefault(Place.INSIDE, List.of()), 0.004, births));
        zones.put(Place.BORDER, zone(byPlace.getOrDefault(Place.BORDER, List.of()), 0.05, 0.05));
        zones.put(Place.SPECK, zone(byPlace.getOrDefault(Place.SPECK, List.of()), 0.02, 0.01));
    }

    private Rates(Rates all, UnaryOperator<Zone> change) {
        frames = all.frames;
        seenFramesBefore = all.seenFramesBefore;
        density = all.density;
        miss = all.miss;
        logSeen = all.logSeen;
        logMissed = all.logMissed;
        logDivision = all.logDivision;
        logRedrawn = all.logRedrawn;
        logClutter = all.logClutter;
        speckSize = all.speckSize;
        all.zones.forEach((place, zone) -> zones.put(place, change.apply(zone)));
    }

    /** Without {@code complete}, the tracks are only seeds, whose ends are no births or deaths. */
    static Rates count(Forest forest, Job job, boolean complete) {
        List<Node> sample = complete ? Stats.thin(forest.nodes(), SAMPLE) : List.of();
        return new Rates(
                forest, job, sample.stream().filter(Rates::isInLastingTrack).toList());
    }

    /** The rates as one step sees them: an object that is only missed has ended, and is born when it is seen again. */
    Rates stepwise() {
        return new Rates(
                this,
                zone -> new Zone(
                        frames,
                        frame -> Math.exp(zone.logDeaths[frame]) + miss,
                        frame -> Math.exp(zone.logBirths[frame]) + miss * density));
    }

    /** Half of all the objects' pixels lie in larger ones. Unlike the median, that holds where specks are the most. */
    private static double usualExtent(List<Node> nodes) {
        return WeightedMedian.of(nodes.stream().filter(Node::isOutlined).toList(), Node::extent, Node::extent)
                .orElse(0);
    }

    private static boolean isInLastingTrack(Node node) {
        Node first = node.farEnd(Direction.PAST, 3);
        return first.walk(Direction.FUTURE, 3).size() == 3
                || node.facesDivision(Direction.PAST)
                || node.facesDivision(Direction.FUTURE);
    }

    private static boolean jumpsInSize(Node node) {
        Node before = node.neighbour(Direction.PAST);
        return before != null && Math.abs(Cue.SIZE.of(node.traits()) - Cue.SIZE.of(before.traits())) > JUMP;
    }

    /** Near the ends of the movie, a track may also stay hidden until the end, or have been so from the start. */
    private Zone zone(List<Node> nodes, double deathGuess, double birthGuess) {
        double death = rate(nodes, node -> node.isLast() && missed(node.frame(), frames) > 0, deathGuess);
        double birth = rate(nodes, node -> node.isFirst() && missed(-1, node.frame()) > 0, birthGuess);
        return new Zone(
                frames,
                frame -> death + miss * chanceOfGapBeyond(missed(frame, frames)),
                frame -> birth * density * (1 + miss * chanceOfGapBeyond(missed(-1, frame)) / death));
    }

    private static double rate(List<Node> nodes, Predicate<Node> event, double guess) {
        return (nodes.stream().filter(event).count() + PRIOR_EVENTS) / (nodes.size() + PRIOR_EVENTS / guess);
    }

    /** The log chance that a track is never seen after this node. */
    double logDeath(Node node) {
        return zoneOf(node).logDeaths[node.frame()];
    }

    /** The log density of a track being first seen at this node. */
    double logBirth(Node node) {
        return zoneOf(node).logBirths[node.frame()];
    }

    /**
     * The log chance that an object seen in one frame is next seen in another.
     *
     * @param hidden the share of the frames in between in which another detection covers it, which explains a miss
     */
    double logGap(int from, int to, double hidden) {
        int missed = missed(from, to);
        if (missed == 0) {
            return logSeen;
        }
        double length = Math.log(missed);
        double inView = logMissed - GAP_EXPONENT * length;
        return inView + hidden * Math.max(0, LOG_HIDDEN - HIDDEN_EXPONENT * length - inView);
    }

    /** The log chance that an outline is redrawn from one frame to the next. */
    double logRedrawn() {
        return logRedrawn;
    }

    double logDivision() {
        return logDivision;
    }

    /** The log density of a run of false detections starting anywhere. */
    double logClutter() {
        return logClutter;
    }

    private Place placeOf(Node node) {
        if (node.isAtBorder()) {
            return Place.BORDER;
        }
        return node.isOutlined() && Cue.SIZE.of(node.traits()) < speckSize ? Place.SPECK : Place.INSIDE;
    }

    private Zone zoneOf(Node node) {
        return zones.get(placeOf(node));
    }

    /** A frame with no detections at all is a failure of the frame, and says nothing against a link. */
    private int missed(int from, int to) {
        return seenFramesBefore[to] - seenFramesBefore[from + 1];
    }

    private static double chanceOfGapBeyond(int frames) {
        return Math.pow(frames + 1.0, 1 - GAP_EXPONENT) / GAP_NORMALISER;
    }
}
