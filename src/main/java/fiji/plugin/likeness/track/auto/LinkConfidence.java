package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.TrackGraph;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The confidence that users see. A link can be wrong in two ways: a rival is right, or the detections are not what they
 * seem, as when one is a clump or the true partner was never detected. The first is the optimisation's margin. The
 * second leaves traces, whose weights were set on the sequences of the comparison: an odd look or step, a covered
 * detection, or a track that ends soon after.
 */
final class LinkConfidence {
    /** The model takes its cues to be independent, which overstates every margin. */
    private static final double TEMPER = 0.6;

    private static final double SOUND = 7;
    private static final double LOOK_WEIGHT = 0.3;
    private static final double STEP_WEIGHT = 0.7;
    private static final double CLARITY_WEIGHT = 1.5;
    private static final double DEAD_END_WEIGHT = 1.5;
    private static final int SOON = 10;

    private final LinkModel model;
    private final Set<Node> nearDeadEnd;

    private LinkConfidence(LinkModel model) {
        this.model = model;
        Forest forest = model.forest();
        nearDeadEnd = new HashSet<>(model.job()
                .workers()
                .flatMap(
                        forest.nodes(),
                        node -> node.isLast() && node.frame() + 1 < forest.frameCount()
                                ? node.walk(Direction.PAST, SOON)
                                : List.of()));
    }

    /** The forest's tracks, each link with its confidence. The weak detections are in the graph, without links. */
    static TrackGraph tracks(LinkModel model) {
        LinkConfidence confidence = new LinkConfidence(model);
        TrackGraph.Builder graph = new TrackGraph.Builder(model.job().detections());
        model.job().workers().forEach(model.forest().nodes(), node -> {
            if (!node.isFirst()) {
                graph.link(confidence.linkTo(node));
            }
        });
        model.job().progress().step("Rating links", 1, 1);
        return graph.build();
    }

    private Link linkTo(Node to) {
        double margin = Math.log(to.confidence() / (1 - to.confidence()));
        return new Link(
                to.parent().detection(),
                to.detection(),
                Stats.sigmoid(TEMPER * margin) * Stats.sigmoid(soundness(to.parent(), to)),
                to.facesDivision(Direction.PAST) ? Link.Method.DIVISION : Link.Method.TRACKER);
    }

    private double soundness(Node from, Node to) {
        Motion motion = model.motion();
        End earlier = from.isSettled() ? End.alone(from, motion) : End.at(from, Direction.PAST, End.CONTEXT, motion);
        Look later = Look.of(to.walk(Direction.FUTURE, from.isSettled() ? 1 : End.CONTEXT));
        Motion.Forecast forecast = motion.forecast(earlier.motion(), to.frame() - from.frame());
        double surprise = forecast.position().distance(to.position())
                / (forecast.deviation() + model.job().scene().noise());
        return SOUND
                + LOOK_WEIGHT * model.resemblance().logRatio(earlier.look(), later)
                - STEP_WEIGHT * Math.log1p(surprise * surprise)
                + CLARITY_WEIGHT * Math.log(Math.min(from.clarity(), to.clarity()))
                - (nearDeadEnd.contains(to) ? DEAD_END_WEIGHT : 0);
    }
}
