package fiji.plugin.likeness.link;

import fiji.plugin.likeness.link.evidence.Evidence;
import fiji.plugin.likeness.link.evidence.Triad;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.TrackPiece;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists the divisions, buds, fusions, deaths and false tracks that begin at a node. */
final class EventProposer {
    /** Daughters are first seen at most this many frames after their mother. */
    static final int LATEST_DAUGHTER = 4;

    private static final int NEAREST = 6;
    /** A long cell's neighbours may lie nearer to her centre than her daughters do. */
    private static final int NEAREST_OUTLINES = 12;

    private static final int MOST_DIVISIONS = 5;
    private static final int FUSING_NEIGHBOURS = 4;
    /** A speck of fewer pixels cannot be seen to divide. */
    private static final double SMALLEST_MOTHER = 6;
    /** A longer track is never false as a whole, nor debris. A detector's boxes can haunt one place for long. */
    private static final int LONGEST_FALSE = 12;

    private static final int LONGEST_FALSE_BOXES = 200;
    /** A track is weighed as a whole only where its links are likely to stay. */
    private static final double SURE_LINK = 0.6;

    private final Evidence evidence;
    private final Targets targets;
    private final OpenPorts ports;
    private final Explanation explanation;
    private final Constraints constraints;
    private final Job job;
    private final boolean divisions;
    private final boolean buds;
    private final boolean fuses;

    EventProposer(
            Evidence evidence,
            Targets targets,
            OpenPorts ports,
            Explanation explanation,
            Constraints constraints,
            Job job) {
        this.constraints = constraints;
        this.evidence = evidence;
        this.targets = targets;
        this.ports = ports;
        this.explanation = explanation;
        this.job = job;
        divisions = job.get(Linking.DIVISIONS);
        buds = job.get(Linking.BUDDING);
        fuses = job.get(Linking.FUSIONS);
    }

    private int longestFalse() {
        return job.detections().areScoredBoxes() ? LONGEST_FALSE_BOXES : LONGEST_FALSE;
    }

    void propose(Node node, List<Proposal> proposals) {
        if ((divisions || buds) && node.extent() >= SMALLEST_MOTHER) {
            proposeDivisions(node, proposals);
        }
        if (fuses) {
            fusions(node).forEach(fusion -> addIfHopeful(fusion, proposals));
        }
        if ((divisions || buds) && node.isOutlined()) {
            death(node).ifPresent(death -> addIfHopeful(death, proposals));
        }
        if (explanation.stepChance(node, Direction.PAST) < 0.9) {
            fading(node, longestFalse())
                    .filter(track -> track.size() > 1)
                    .map(Hypothesis::falseTrack)
                    .ifPresent(ghost -> addIfHopeful(ghost, proposals));
        }
    }

    private void proposeDivisions(Node mother, List<Proposal> proposals) {
        Point place = evidence.model().motion().carried(mother);
        double reach = evidence.model().divisions().reach(mother);
        List<Node> near = new ArrayList<>(targets.nearest(
                Targets.Need.ANY, mother.frame() + 1, place, mother.isOutlined() ? NEAREST_OUTLINES : NEAREST));
        for (int frames = 1; frames <= LATEST_DAUGHTER; frames++) {
            for (Node loose : targets.nearest(Targets.Need.LOOSE, mother.frame() + frames, place, 2)) {
                if (!near.contains(loose)) {
                    near.add(loose);
                }
            }
        }
        near.removeIf(
                node -> node.position().distance(place) > reach || !job.allows(mother.detection(), node.detection()));
        List<Proposal> found = new ArrayList<>();
        for (int i = 0; i < near.size(); i++) {
            for (Node second : near.subList(0, i)) {
                if (isInNeed(near.get(i)) || isInNeed(second)) {
                    proposeFamily(new Triad(mother, near.get(i), second), found, proposals);
                }
            }
        }
        found.sort(Comparator.comparingDouble(proposal -> -proposal.gain()));
        found.stream().limit(MOST_DIVISIONS).forEach(hope -> addIfHopeful(hope.hypothesis(), proposals));
    }

    private boolean isInNeed(Node daughter) {
        return targets.needs(Targets.Need.DOUBTFUL, daughter, Direction.PAST);
    }

    /** Divisions go to {@code found}, with the surplus that a quick estimate gives them, and buds to the proposals. */
    private void proposeFamily(Triad family, List<Proposal> found, List<Proposal> proposals) {
        Node one = family.first();
        Node other = family.second();
        if (one.excludes(other)) {
            return;
        }
        if (divisions) {
            Hypothesis division = Hypothesis.division(family.mother(), one, other);
            double surplus = evidence.hope(family) - leastGain(division);
            if (surplus > 0) {
                found.add(new Proposal(division, surplus));
            }
        }
        if (buds) {
            if (isInNeed(other) && other.extent() <= one.extent()) {
                addIfHopeful(Hypothesis.bud(family.mother(), one, other), proposals);
            }
            if (isInNeed(one) && one.extent() <= other.extent()) {
                addIfHopeful(Hypothesis.bud(family.mother(), other, one), proposals);
            }
        }
    }

    /** Those in which a node is the largest part. */
    private List<Hypothesis> fusions(Node largest) {
        List<Hypothesis> fusions = new ArrayList<>();
        List<Node> near = explanation.nodes().neighbours(largest, FUSING_NEIGHBOURS);
        for (int i = 0; i < near.size() && largest.isGiven(); i++) {
            for (int j = 0; j <= i; j++) {
                List<Node> parts =
                        Stream.of(largest, near.get(i), near.get(j)).distinct().toList();
                Point centre = largest.position()
                        .towards(near.get(i).position().towards(near.get(j).position(), 0.5), 0.5);
                for (Node fused : targets.nearest(Targets.Need.ANY, largest.frame() + 1, centre, 6 - parts.size())) {
                    Hypothesis fusion = Hypothesis.fusion(parts, fused);
                    if (fusion.source().equals(largest)
                            && ports.admit(fusion)
                            && job.allows(largest.detection(), fused.detection())) {
                        fusions.add(fusion);
                    }
                }
            }
        }
        return fusions;
    }

    /** A cell that gives way to several smaller pieces, all of which soon fade. */
    private Optional<Hypothesis> death(Node cell) {

        List<TrackPiece> debris = new ArrayList<>();
        for (Node piece : targets.nearest(Targets.Need.ANY, cell.frame() + 1, cell.position(), NEAREST)) {
            if (piece.extent() < cell.extent() && piece.position().distance(cell.position()) < cell.size()) {
                fading(piece, LONGEST_FALSE)
                        .filter(track ->
                                debris.stream().noneMatch(other -> other.last().equals(track.last())))
                        .ifPresent(debris::add);
            }
        }
        return debris.size() > 1 ? Optional.of(Hypothesis.death(cell, debris)) : Optional.empty();
    }

    /** The track that probably follows a given node, if it soon ends in the middle of the movie. */
    private Optional<TrackPiece> fading(Node first, int most) {
        if (!first.isGiven() || !ports.has(first, Direction.PAST)) {
            return Optional.empty();
        }
        TrackPiece track = explanation.follow(new TrackPiece(first), Direction.FUTURE, most + 1);
        boolean fades = track.size() <= most
                && ports.has(track.last(), Direction.FUTURE)
                && !explanation.at(track.last(), Direction.FUTURE).divides()
                && (job.detections().areScoredBoxes()
                        || evidence.model().rates().gaps().remaining(track.last(), Direction.FUTURE) > 0)
                && IntStream.range(0, track.size()).allMatch(i -> track.trust(i) > SURE_LINK)
                && track.nodes().stream().noneMatch(constraints::concern);
        return fades ? Optional.of(track) : Optional.empty();
    }

    private void addIfHopeful(Hypothesis hypothesis, List<Proposal> proposals) {
        double gain = evidence.gain(hypothesis);
        if (gain > leastGain(hypothesis)) {
            proposals.add(new Proposal(hypothesis, gain));
        }
    }

    private double leastGain(Hypothesis hypothesis) {
        double sum = -LinkProposer.HOPELESS;
        for (Direction side : Direction.values()) {
            for (Node node : hypothesis.using(side)) {
                sum += evidence.price(node, side);
            }
        }
        return sum;
    }
}
