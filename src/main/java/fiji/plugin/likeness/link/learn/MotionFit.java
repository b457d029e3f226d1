package fiji.plugin.likeness.link.learn;

import fiji.plugin.likeness.link.evidence.Descriptions;
import fiji.plugin.likeness.link.evidence.LocalFlow;
import fiji.plugin.likeness.link.evidence.Motion;
import fiji.plugin.likeness.link.evidence.Motion.Constant;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.Nodes;
import fiji.plugin.likeness.link.hypothesis.TrackPiece;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.track.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/** Finds the motion constants under which pieces of the tracks are likeliest, by a pattern search on their logs. */
final class MotionFit {
    private static final int PIECES = 200;
    private static final int LENGTH = 9;
    private static final int LONGEST_SKIP = 40;
    private static final List<Double> SEARCH = List.of(2.5, 2.0, 1.6, 1.3);
    private static final List<Double> REFINEMENT = List.of(1.6, 1.25);
    /** The pieces are scored in batches of this many, whose sums do not depend on the threads. */
    private static final int BATCH = 50;
    /** How many steps it takes to move a constant well away from its first guess. */
    private static final double PRIOR_STRENGTH = 1.5;

    private record Range(double low, double guess, double high) {}

    private final Explanation explanation;
    private final Descriptions descriptions;
    private final Job job;
    private final Map<Constant, Range> ranges = new EnumMap<>(Constant.class);

    MotionFit(Explanation explanation, Descriptions descriptions, Job job) {
        this.explanation = explanation;
        this.descriptions = descriptions;
        this.job = job;
        Scene scene = job.scene();
        double step = scene.step();
        double fast = Math.max(2 * step, longStep());
        // The floors keep a movie of perfectly regular motion from making the first odd step impossible.
        double floor = 0.01 * scene.size() + 0.025 * step;
        ranges.put(Constant.NOISE, new Range(floor, Math.max(floor, 0.7 * scene.noise()), 10 * scene.noise()));
        ranges.put(Constant.SLOW_DIFFUSION, new Range(0.02 * step, 0.15 * step, 5 * step));
        ranges.put(Constant.USUAL_DIFFUSION, new Range(0.05 * step, 0.4 * step, 10 * step));
        ranges.put(Constant.FAST_DIFFUSION, new Range(0.02 * fast, 0.25 * fast, 5 * fast));
        ranges.put(Constant.SLOW_SPEED, new Range(0.02 * step, 0.2 * step, 5 * step));
        ranges.put(Constant.USUAL_SPEED, new Range(0.05 * step, 0.7 * step, 10 * step));
        ranges.put(Constant.FAST_SPEED, new Range(0.1 * fast, 0.6 * fast, 5 * fast));
        ranges.put(Constant.SLOW_ODDS, new Range(0.02, 0.3, 10));
        ranges.put(Constant.FAST_ODDS, new Range(0.002, 0.2, 10));
        ranges.put(Constant.SWITCHING, new Range(0.002, 0.04, 0.5));
        ranges.put(Constant.DARTING, dartRange(Darts.GUESS));
        ranges.put(Constant.JOSTLING, new Range(0.01, 2, 8));
        ranges.put(Constant.MEMORY, new Range(0.5, 10, 300));
        for (Constant ratio : List.of(Constant.NOISE_Y, Constant.NOISE_Z, Constant.SPEED_Y, Constant.SPEED_Z)) {
            ranges.put(ratio, new Range(0.2, 1, 5));
        }
        ranges.put(Constant.PERSPECTIVE, new Range(0.02, 0.25, 1));
        ranges.put(Constant.FLOW, new Range(0.1, 0.9, 1));
        ranges.put(Constant.FREEDOM, new Range(1, 2, 15));
    }

    /** Most of what counts towards the highest rate is a long usual step, or a dart that follows another. */
    private static Range dartRange(double highest) {
        return new Range(highest / 30, highest / 5, highest);
    }

    /** How far the nearest node of the next frame lies from the one node in twenty for which it is farthest. */
    private double longStep() {
        Nodes nodes = explanation.nodes();
        double[] distances = Stats.thin(descriptions.sample(), 1000).stream()
                .flatMapToDouble(node -> nodes.nearest(node.frame() + 1, node.position(), 1).stream()
                        .mapToDouble(next -> next.position().distance(node.position())))
                .toArray();
        return distances.length == 0 ? 0 : Math.min(Stats.quantile(distances, 0.95), 2 * job.largestStep());
    }

    Motion guess(LocalFlow flow) {
        return new Motion(
                ranges.values().stream().mapToDouble(Range::guess).toArray(), flow, descriptions, job.dimensions());
    }

    /** Searches widely the first time, and afterwards near the earlier fit. {@code darts} is their highest rate. */
    Motion refine(Motion earlier, Census census, double darts, boolean first) {
        double chance =
                census.chanceLinks() * Math.exp(descriptions.population().logDensity());
        List<TrackPiece> pieces = draw();
        Set<Constant> free = EnumSet.allOf(Constant.class);
        if (job.dimensions() == 2) {
            free.removeAll(List.of(Constant.NOISE_Z, Constant.SPEED_Z));
        }
        if (earlier.flow().isStill()) {
            free.removeAll(List.of(Constant.FLOW, Constant.JOSTLING));
        }
        ranges.put(Constant.DARTING, dartRange(darts));
        Motion best = earlier.with(
                Constant.DARTING,
                Stats.clamp(earlier.get(Constant.DARTING), dartRange(darts).low(), darts));
        double most = score(best, pieces, chance);
        for (double factor : first ? SEARCH : REFINEMENT) {
            for (Constant constant : free) {
                Range range = ranges.get(constant);
                for (double change : new double[] {factor, 1 / factor}) {
                    Motion trial =
                            best.with(constant, Stats.clamp(best.get(constant) * change, range.low(), range.high()));
                    double score = trial.get(constant) == best.get(constant) ? most : score(trial, pieces, chance);
                    if (score > most + 1e-6) {
                        most = score;
                        best = trial;
                        break;
                    }
                }
            }
        }

        return best;
    }

    /** Each link is drawn by its probability: the likeliest alone would make steps seem shorter than they are. */
    private List<TrackPiece> draw() {
        List<Node> starts = descriptions.sample().stream()
                .filter(node -> explanation.keeps(node) && explanation.partner(node, Direction.PAST, 0) != null)
                .toList();
        List<TrackPiece> pieces = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(0);
        for (Node start : Stats.thin(starts, PIECES)) {
            TrackPiece piece = new TrackPiece(start);
            // Leaving frames out shows how objects move across gaps.
            int skip = pieces.size() % 2 == 0 ? 1 : TrackCuts.logUniform(random, LONGEST_SKIP);
            Node at = explanation
                    .follow(new TrackPiece(start), Direction.PAST, skip)
                    .last();
            for (at = before(at, random); at != null && piece.size() < LENGTH; at = before(at, random)) {
                piece.add(at, 1);
            }
            pieces.add(piece);
        }
        return pieces;
    }

    private Node before(Node node, SplittableRandom random) {
        double draw = random.nextDouble();
        for (int rank = 0; rank < Explanation.PARTNERS; rank++) {
            draw -= explanation.chance(node, Direction.PAST, rank);
            if (draw < 0) {
                return explanation.partner(node, Direction.PAST, rank);
            }
        }
        return null;
    }

    private double score(Motion motion, List<TrackPiece> pieces, double chance) {
        double[] sums = new double[(pieces.size() + BATCH - 1) / BATCH];
        job.workers().forEach(sums.length, batch -> {
            for (TrackPiece piece : pieces.subList(batch * BATCH, Math.min(pieces.size(), (batch + 1) * BATCH))) {
                sums[batch] += motion.logLikelihood(piece, chance);
            }
        });
        // In a small movie the pieces overlap, and a step counts once however many of them hold it.
        double steps = pieces.stream().mapToInt(piece -> piece.size() - 1).sum();
        double score =
                Arrays.stream(sums).sum() * Math.min(1, descriptions.sample().size() / (steps + 1));
        for (Constant constant : Constant.values()) {
            score -= PRIOR_STRENGTH
                    * Stats.square(
                            Math.log(motion.get(constant) / ranges.get(constant).guess()));
        }
        return score;
    }
}
