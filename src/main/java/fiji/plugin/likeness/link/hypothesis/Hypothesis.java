package fiji.plugin.likeness.link.hypothesis;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One event that may have happened, by the ports that it uses.
 *
 * @param earlier the nodes whose future it explains
 * @param later the nodes whose past it explains
 * @param candidate what is taken or left; else null
 */
public record Hypothesis(Kind kind, List<Node> earlier, List<Node> later, Candidate candidate) {
    /** The kinds of event. */
    public enum Kind {
        /** An object goes on to the next frame. */
        STEP,
        /** It goes on after it was missed or hidden. */
        GAP,
        /** It leaves the field and comes back. */
        RETURN,
        DIVISION,
        /** A mother goes on as the first later node, and the second is her bud. */
        BUD,
        /** The first earlier node goes on, and takes in the others. */
        FUSION,
        START,
        END,
        /** The first earlier node falls to pieces: brief tracks, from the later nodes to the other earlier ones. */
        DEATH,
        /** A node shows no object. */
        FALSE,
        /** Nor does the brief track from the later node to the earlier one, whose links stay. */
        FALSE_TRACK,
        /** A candidate is right, which uses up the nodes that it replaces. */
        TAKE,
        /** A candidate is wrong, which uses up its own nodes. */
        LEAVE
    }

    public static Hypothesis link(Node from, Node to) {
        return new Hypothesis(to.frame() == from.frame() + 1 ? Kind.STEP : Kind.GAP, from.alone(), to.alone(), null);
    }

    public static Hypothesis returning(Node from, Node to) {
        return new Hypothesis(Kind.RETURN, from.alone(), to.alone(), null);
    }

    public static Hypothesis division(Node mother, Node one, Node other) {
        return new Hypothesis(
                Kind.DIVISION, mother.alone(), one.id() < other.id() ? List.of(one, other) : List.of(other, one), null);
    }

    public static Hypothesis bud(Node mother, Node onward, Node bud) {
        return new Hypothesis(Kind.BUD, mother.alone(), List.of(onward, bud), null);
    }

    /** The largest of them goes on. */
    public static Hypothesis fusion(List<Node> parts, Node fused) {
        Comparator<Node> bySize =
                Comparator.<Node>comparingDouble(part -> -part.extent()).thenComparingInt(Node::id);
        return new Hypothesis(Kind.FUSION, parts.stream().sorted(bySize).toList(), fused.alone(), null);
    }

    /** A track that starts at a node, on its side towards the past, or ends there. */
    public static Hypothesis loose(Node node, Direction side) {
        return side == Direction.PAST
                ? new Hypothesis(Kind.START, List.of(), node.alone(), null)
                : new Hypothesis(Kind.END, node.alone(), List.of(), null);
    }

    public static Hypothesis death(Node cell, List<TrackPiece> debris) {
        return new Hypothesis(
                Kind.DEATH,
                Stream.concat(Stream.of(cell), debris.stream().map(TrackPiece::last))
                        .toList(),
                debris.stream().map(piece -> piece.get(0)).toList(),
                null);
    }

    public static Hypothesis falseObject(Node node) {
        return new Hypothesis(Kind.FALSE, node.alone(), node.alone(), null);
    }

    public static Hypothesis falseTrack(TrackPiece track) {
        return new Hypothesis(
                Kind.FALSE_TRACK, track.last().alone(), track.get(0).alone(), null);
    }

    public static Hypothesis take(Candidate candidate) {
        return new Hypothesis(Kind.TAKE, candidate.replaced(), candidate.replaced(), candidate);
    }

    public static Hypothesis leave(Candidate candidate) {
        return new Hypothesis(Kind.LEAVE, candidate.nodes(), candidate.nodes(), candidate);
    }

    /** The nodes of which it uses the port on one side. */
    public List<Node> using(Direction side) {
        return side == Direction.PAST ? later : earlier;
    }

    /** The first earlier node. */
    public Node source() {
        return earlier.get(0);
    }

    /** The first later node. */
    public Node target() {
        return later.get(0);
    }

    /** One node that says when and where it is. */
    public Node node() {
        return !earlier.isEmpty()
                ? source()
                : !later.isEmpty() ? target() : candidate.nodes().get(0);
    }

    /** Whether it is the same column to a solver, which a gap and a return between the same nodes are. */
    public boolean usesSameAs(Hypothesis other) {
        return (kind == other.kind || (continues() && other.continues()))
                && earlier.equals(other.earlier)
                && later.equals(other.later)
                && Objects.equals(candidate, other.candidate);
    }

    /** Whether one object goes on as one. */
    public boolean continues() {
        return kind == Kind.STEP || kind == Kind.GAP || kind == Kind.RETURN;
    }

    public boolean divides() {
        return kind == Kind.DIVISION || kind == Kind.BUD;
    }

    /** Whether there is a link from its {@link #source} to each later node. */
    public boolean links() {
        return continues() || divides() || kind == Kind.FUSION;
    }

    /** Whether its nodes lie on a track, be that true or false. */
    public boolean keeps() {
        return kind != Kind.FALSE && candidate == null;
    }
}
