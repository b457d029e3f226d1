package fiji.plugin.likeness.link.learn;

import fiji.plugin.likeness.image.Playback;
import fiji.plugin.likeness.link.evidence.Descriptions;
import fiji.plugin.likeness.link.evidence.LocalFlow;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.Nodes;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.motion.Klt;
import fiji.plugin.likeness.motion.Pyramid;
import fiji.plugin.likeness.motion.ShiTomasi;
import fiji.plugin.likeness.track.Job;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The flow that a 2D movie's pixels show, before any link is known. Where a tissue or a camera moves objects by as much
 * as they lie apart, nearest neighbours mislead, but the texture around them does not. A few frames decide whether it
 * is worth reading the others.
 */
final class PixelFlow {
    private static final int TRIALS = 3;
    private static final int MOST_CORNERS = 600;
    private static final int NEIGHBOURS = 12;

    /** Nearness misleads once the next frame's nearest object lies this share of the spacing away. */
    private static final double MISLEADING = 0.15;

    /** The flow must bring that distance down to this share. */
    private static final double WORTHWHILE = 0.6;

    private final Nodes nodes;
    private final Job job;
    private final double spacing;
    private final float[] shifts;
    private Pyramid earlier;

    private PixelFlow(Nodes nodes, double spacing, Job job) {
        this.nodes = nodes;
        this.spacing = spacing;
        this.job = job;
        shifts = new float[LocalFlow.STRIDE * nodes.all().size()];
    }

    static Optional<float[]> shifts(Nodes nodes, Descriptions descriptions, Job job) {
        double spacing = descriptions.population().spacing();
        List<Integer> frames = job.detections().frames().stream()
                .filter(frame -> !nodes.givenIn(frame + 1).isEmpty())
                .toList();
        List<Integer> trials = Stats.thin(frames, TRIALS);
        List<Node> tried = trials.stream()
                .flatMap(frame -> Stats.thin(nodes.givenIn(frame), MOST_CORNERS).stream())
                .toList();
        double plain = miss(tried, Node::position, nodes);
        if (!job.movie().hasPixels()
                || job.dimensions() == 3
                || tried.size() < TRIALS * NEIGHBOURS
                || plain < MISLEADING * spacing) {
            return Optional.empty();
        }
        PixelFlow flow = new PixelFlow(nodes, spacing, job);
        flow.read(trials);
        LocalFlow seen = new LocalFlow(flow.shifts, new double[0]);
        if (miss(tried, node -> node.position().plus(seen.at(node)), nodes) > WORTHWHILE * plain) {
            return Optional.empty();
        }
        flow.read(frames);
        return Optional.of(flow.shifts);
    }

    /** The typical distance from where nodes are expected to the nearest one of the next frame. */
    private static double miss(List<Node> tried, Function<Node, Point> expected, Nodes nodes) {
        return Stats.median(
                tried,
                node -> nodes.nearest(node.frame() + 1, expected.apply(node), 1)
                        .get(0)
                        .position()
                        .distance(expected.apply(node)),
                0);
    }

    /** Follows the texture from each of some frames to the next. */
    private void read(List<Integer> frames) {
        Box bounds = job.movie().bounds();
        double reach = Math.min(2 * spacing, Math.min(bounds.width(), bounds.height()) / 8);
        int levels = 1 + (int) Math.ceil(Math.log(Math.max(1, reach / Klt.RADIUS)) / Math.log(2));
        Set<Integer> wanted = Set.copyOf(frames);
        List<Integer> both = frames.stream()
                .flatMap(frame -> Stream.of(frame, frame + 1))
                .distinct()
                .toList();
        Playback.forEach(job.movie(), both, job.workers(), frame -> {
            job.progress().step("Following the flow", frame.index(), nodes.frameCount());
            Pyramid later = Pyramid.of(frame, bounds, levels);
            if (wanted.contains(frame.index() - 1)) {
                follow(frame.index() - 1, later);
            }
            earlier = later;
        });
    }

    private void follow(int frame, Pyramid later) {
        Point before = job.scene().drift().offset(frame);
        Point drift = job.scene().drift().offset(frame + 1).minus(before);
        List<SmoothField.Step> steps = job.workers().flatMap(Stats.thin(nodes.givenIn(frame), MOST_CORNERS), node -> {
            Box around = new Box(node.detection().position(), spacing, spacing, 0);
            return ShiTomasi.select(earlier, around, around::contains, 2, spacing / 4).stream()
                    .flatMap(corner -> new Klt(earlier, later)
                                    .follow(corner, drift)
                                    .map(found -> new SmoothField.Step(
                                            null,
                                            corner.minus(before),
                                            found.minus(corner).minus(drift),
                                            1))
                                    .stream())
                    .toList();
        });
        SmoothField field = new SmoothField(steps, 0.02 * spacing);
        job.workers()
                .forEach(
                        nodes.in(frame),
                        node -> LocalFlow.put(
                                shifts, node, field.at(node, NEIGHBOURS).shift(), 0));
    }
}
