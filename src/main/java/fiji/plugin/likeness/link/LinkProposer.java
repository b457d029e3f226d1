package fiji.plugin.likeness.link;

import fiji.plugin.likeness.link.evidence.Evidence;
import fiji.plugin.likeness.link.evidence.Gaps;
import fiji.plugin.likeness.link.evidence.Outlook;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.track.Job;
import java.util.ArrayList;
import java.util.List;

/** Lists the steps, gaps and returns that lead on from a node and have a chance. */
final class LinkProposer {
    /** A hypothesis that gains this much less than the prices of its ports adds nothing even to the probabilities. */
    static final double HOPELESS = 4;

    private static final int NEAREST = 5;
    private static final int NEAREST_AFTER_GAP = 2;
    /** Up to this many missed frames, a gap is tried wherever one of its ends is in doubt. */
    private static final int SHORT_GAP = 2;

    /** An object that has a good successor is looked for only this many times further ahead. */
    private static final int PATIENCE = 3;

    private static final int MOST_LINKS = 100;

    /** A rough round leaves out the links that promise this much less than an earlier one. */
    private static final double OUTDONE = 7;

    private final Evidence evidence;
    private final Targets targets;
    private final Explanation explanation;
    private final Job job;
    private final int longestGap;
    private final boolean rough;

    /** {@code rough} is for a first round, which has no prices to go by yet. */
    LinkProposer(Evidence evidence, Targets targets, Explanation explanation, Job job, int longestGap, boolean rough) {
        this.rough = rough;
        this.evidence = evidence;
        this.targets = targets;
        this.explanation = explanation;
        this.job = job;
        this.longestGap = longestGap;
    }

    void propose(Node from, List<Proposal> proposals) {
        Gaps gaps = evidence.model().rates().gaps();
        boolean loose = targets.needs(Targets.Need.LOOSE, from, Direction.FUTURE);
        int horizon = (int) Math.min(explanation.nodes().frameCount() - 1, from.frame() + 1L + longestGap);
        double best = Double.NEGATIVE_INFINITY;
        for (int frame = from.frame() + 1; frame <= horizon && proposals.size() < MOST_LINKS; frame++) {
            int missed = gaps.missed(from.frame(), frame);
            if (missed > SHORT_GAP && !targets.needs(Targets.Need.LOOSE_OR_SHARED, from, Direction.FUTURE)) {
                return;
            }
            Targets.Need need = need(from, missed, loose);
            if (targets.has(need, frame)) {
                Outlook outlook = evidence.outlook(from, frame);
                if (missed > 0 && !isWorthWaiting(from, outlook, frame, loose)) {
                    return;
                }
                int known = proposals.size();
                for (Node to : near(from, outlook, need, frame, missed)) {
                    double hope = evidence.hope(from, outlook, to);
                    best = Math.max(best, hope);
                    if (!rough || hope > best - OUTDONE) {
                        proposeLink(from, to, hope, proposals);
                    }
                }
                if (proposals.subList(known, proposals.size()).stream().anyMatch(this::isGood)) {
                    horizon = Math.min(horizon, from.frame() + PATIENCE * (frame - from.frame()));
                }
            }
        }
    }

    /** Whether a point has a plain successor. A box or an outline may hide in its successor, and needs patience. */
    private boolean isGood(Proposal link) {
        Node from = link.hypothesis().source();
        Node to = link.hypothesis().target();
        return from.detection().region() instanceof Ball
                && !evidence.isClosed()
                && link.gain() > evidence.price(from, Direction.FUTURE) + evidence.price(to, Direction.PAST) + HOPELESS;
    }

    /** The longer a gap, the more both its ends must need it. */
    private Targets.Need need(Node from, int missed, boolean loose) {
        if (missed > SHORT_GAP) {
            return loose ? Targets.Need.LOOSE_OR_SHARED : Targets.Need.LOOSE;
        }
        return missed == 0 || targets.needs(Targets.Need.DOUBTFUL, from, Direction.FUTURE)
                ? Targets.Need.ANY
                : Targets.Need.DOUBTFUL;
    }

    /** Whether a link could still pay, to a start as rare as this end that lay just where it is expected. */
    private boolean isWorthWaiting(Node from, Outlook outlook, int frame, boolean loose) {
        double prices = evidence.price(from, Direction.FUTURE)
                + Math.min(evidence.looseGain(from, Direction.FUTURE), evidence.looseGain(from, Direction.PAST));
        return evidence.hope(from, outlook, frame) > prices - HOPELESS / 2
                || (loose && (evidence.isClosed() || mayLeave(from)));
    }

    /** Only its look can tell that an object which left the field is back. */
    private boolean mayLeave(Node node) {
        return evidence.seesLooks() && !evidence.isClosed() && job.isAtBorder(node.detection());
    }

    private List<Node> near(Node from, Outlook outlook, Targets.Need need, int frame, int missed) {
        Point expected = outlook.expected();
        if (missed > 0) {
            return targets.nearest(
                    need,
                    frame,
                    from.position().towards(expected, 0.8),
                    NEAREST_AFTER_GAP + (missed > SHORT_GAP ? 1 : 0));
        }
        int crowding = explanation.nodes().in(frame).size()
                        > explanation.nodes().givenIn(frame).size()
                ? 3
                : 0;
        Point carried = evidence.model().motion().carried(from);
        List<Node> near = new ArrayList<>(targets.nearest(need, frame, carried, NEAREST + crowding));
        if (near.size() >= NEAREST
                && 3 * expected.distance(carried)
                        > near.get(near.size() - 1).position().distance(carried)) {
            targets.nearest(need, frame, expected, 3).stream()
                    .filter(node -> !near.contains(node))
                    .forEach(near::add);
        }
        return near;
    }

    private void proposeLink(Node from, Node to, double hope, List<Proposal> proposals) {
        double least = evidence.price(from, Direction.FUTURE) + evidence.price(to, Direction.PAST) - HOPELESS;
        boolean hopeful = hope > least;
        boolean mayReturn = to.frame() > from.frame() + 1 && mayLeave(from) && mayLeave(to);
        if (!(hopeful || mayReturn) || !job.allows(from.detection(), to.detection())) {
            return;
        }
        double gain = hopeful ? evidence.gain(from, to, least) : least;
        if (mayReturn) {
            Hypothesis back = Hypothesis.returning(from, to);
            if (evidence.gain(back) > Math.max(gain, least)) {
                proposals.add(new Proposal(back, evidence.gain(back)));
                return;
            }
        }
        if (gain > least) {
            proposals.add(new Proposal(Hypothesis.link(from, to), gain));
        }
    }
}
