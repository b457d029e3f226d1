package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Stats;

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

    private LinkConfidence() {}

    static double of(Node from, Node to, LinkModel model) {
        double margin = Math.log(to.confidence() / (1 - to.confidence()));
        return Stats.sigmoid(TEMPER * margin) * Stats.sigmoid(soundness(from, to, model));
    }

    private static double soundness(Node from, Node to, LinkModel model) {
        Motion motion = model.motion();
        End earlier = End.at(from, Direction.PAST, motion);
        int elapsed = to.frame() - from.frame();
        double surprise = motion.expected(earlier.motion(), elapsed).distance(to.position())
                / (motion.uncertainty(earlier.motion(), elapsed)
                        + model.job().scene().noise());
        Node last = to.farEnd(Direction.FUTURE, SOON);
        boolean deadEnd = last.children().isEmpty()
                && last.frame() + 1 < model.job().detections().frameCount();
        return SOUND
                + LOOK_WEIGHT * model.resemblance().logRatio(earlier, End.at(to, Direction.FUTURE, motion))
                - STEP_WEIGHT * Math.log1p(surprise * surprise)
                + CLARITY_WEIGHT * Math.log(Math.min(from.clarity(), to.clarity()))
                - (deadEnd ? DEAD_END_WEIGHT : 0);
    }
}
