package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import java.util.List;
import java.util.function.Predicate;

/**
 * How often, in this movie, objects appear, vanish, go unseen and divide. Each rate is counted from the current tracks
 * and drawn towards a general guess. Objects come and go at the image's border far more than inside, so the two count
 * apart.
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

    /** For each detection in a zone: the chance of being its track's last, and the density of first ones. */
    private record Zone(double death, double birthDensity) {}

    private final Job job;
    private final int[] seenFramesBefore;
    private final Zone inside;
    private final Zone border;
    private final double miss;
    private final double division;
    private final double jumps;
    private final double clutterDensity;

    /** Without {@code counted}, the tracks are only seeds, whose ends are no births or deaths. */
    Rates(Forest forest, Job job, boolean counted) {
        this.job = job;
        Scene scene = job.scene();
        seenFramesBefore = new int[job.detections().frameCount() + 1];
        for (int frame = 0; frame < job.detections().frameCount(); frame++) {
            seenFramesBefore[frame + 1] =
                    seenFramesBefore[frame] + (job.detections().in(frame).isEmpty() ? 0 : 1);
        }
        List<Node> nodes = forest.nodes();
        List<Node> events =
                counted ? nodes.stream().filter(Rates::isInLastingTrack).toList() : List.of();
        double perVolume = Math.max(1, nodes.size())
                / (job.movie().bounds().extent()
                        * Math.max(1, job.detections().frames().size()));
        // Where objects divide, that is how nearly all new ones come about.
        double births = job.get(Linking.DIVISIONS) ? 0.0008 : 0.004;
        inside = zone(
                events.stream()
                        .filter(node -> !job.isAtBorder(node.detection()))
                        .toList(),
                0.004,
                births,
                perVolume);
        border = zone(
                events.stream().filter(node -> job.isAtBorder(node.detection())).toList(), 0.05, 0.05, perVolume);
        miss = Math.min(
                0.5,
                rate(
                        events,
                        node -> node.parent()
                                .filter(parent -> missed(parent.frame(), node.frame()) > 0)
                                .isPresent(),
                        Math.max(0.01, scene.missRate() / 2)));
        division = rate(events, node -> node.children().size() > 1, 0.01);
        jumps = rate(events, Rates::jumpsInSize, 0.002);
        double clutter = nodes.stream()
                .mapToDouble(node -> 1 - scene.reliability().of(node.detection()))
                .sum();
        clutterDensity = perVolume * (clutter / Math.max(1, nodes.size()) + 0.01);
    }

    private static boolean isInLastingTrack(Node node) {
        return node.walk(Direction.PAST, 3).size()
                                + node.walk(Direction.FUTURE, 3).size()
                        > 3
                || node.facesDivision(Direction.PAST)
                || node.facesDivision(Direction.FUTURE);
    }

    private static boolean jumpsInSize(Node node) {
        return !node.facesDivision(Direction.PAST)
                && node.parent()
                        .filter(parent -> Math.abs(Math.log(
                                        node.body().extent() / parent.body().extent()))
                                > JUMP)
                        .isPresent();
    }

    private Zone zone(List<Node> nodes, double deathGuess, double birthGuess, double perVolume) {
        double death = rate(
                nodes,
                node -> node.children().isEmpty()
                        && missed(node.frame(), job.detections().frameCount()) > 0,
                deathGuess);
        double birth = rate(nodes, node -> node.parent().isEmpty() && missed(-1, node.frame()) > 0, birthGuess);
        return new Zone(death, birth * perVolume);
    }

    private static double rate(List<Node> nodes, Predicate<Node> event, double guess) {
        return (nodes.stream().filter(event).count() + PRIOR_EVENTS) / (nodes.size() + PRIOR_EVENTS / guess);
    }

    /** The log chance that a track is never seen after this node: it ends, or stays hidden until the movie does. */
    double logDeath(Node node) {
        return Math.log(zoneOf(node).death()
                + miss * chanceOfGapBeyond(missed(node.frame(), job.detections().frameCount())));
    }

    /** The log density of a track being first seen at this node. */
    double logBirth(Node node) {
        return Math.log(zoneOf(node).birthDensity()
                * (1
                        + miss
                                * chanceOfGapBeyond(missed(-1, node.frame()))
                                / zoneOf(node).death()));
    }

    /**
     * The log chance that an object seen in one frame is next seen in another.
     *
     * @param hidden the share of the frames in between in which another detection covers it, which explains a miss
     */
    double logGap(int from, int to, double hidden) {
        int missed = missed(from, to);
        if (missed == 0) {
            return Math.log(1 - miss);
        }
        double inView = Math.log(miss / GAP_NORMALISER) - GAP_EXPONENT * Math.log(missed);
        return inView + hidden * Math.max(0, LOG_HIDDEN - HIDDEN_EXPONENT * Math.log(missed) - inView);
    }

    /** The log chance that an outline is redrawn from one frame to the next. */
    double logRedrawn() {
        return Math.log(Math.min(0.25, REDRAWN_PER_JUMP * jumps));
    }

    double logDivision() {
        return Math.log(division);
    }

    /** The log density of a run of false detections starting anywhere. */
    double logClutter() {
        return Math.log(clutterDensity);
    }

    private Zone zoneOf(Node node) {
        return job.isAtBorder(node.detection()) ? border : inside;
    }

    /** A frame with no detections at all is a failure of the frame, and says nothing against a link. */
    private int missed(int from, int to) {
        return seenFramesBefore[to] - seenFramesBefore[from + 1];
    }

    private static double chanceOfGapBeyond(int frames) {
        return Math.pow(frames + 1.0, 1 - GAP_EXPONENT) / GAP_NORMALISER;
    }
}
