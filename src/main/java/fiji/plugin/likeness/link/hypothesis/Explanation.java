package fiji.plugin.likeness.link.hypothesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What is believed so far: the hypothesis that uses each port, and the few nodes that each node may go on as. Those
 * are kept for false and unused nodes too, as they would be if the node were real, so that it gets a fair hearing in
 * the next round.
 */
public final class Explanation {
    /** How many possible partners a port remembers. */
    public static final int PARTNERS = 3;

    /** A track is followed over links that are at least this probable. */
    private static final double FOLLOWED = 0.25;

    private final Nodes nodes;
    private Hypothesis[] chosen = {};
    private float[] gains = {};
    private float[] logOdds = {};
    private float[] prices = {};
    private float[] stepChances = {};
    private Node[] partners = {};
    private float[] chances = {};

    /** An explanation in which each given node is a track of its own. */
    public Explanation(Nodes nodes) {
        this.nodes = nodes;
        grow();
    }

    /** Makes room for the nodes that it has not seen yet, each as a track of its own or in a candidate that is left. */
    public void grow() {
        int known = chosen.length;
        int ports = 2 * nodes.all().size();
        chosen = Arrays.copyOf(chosen, ports);
        gains = Arrays.copyOf(gains, ports);
        logOdds = Arrays.copyOf(logOdds, ports);
        prices = Arrays.copyOf(prices, ports);
        Arrays.fill(prices, known, ports, Float.NEGATIVE_INFINITY);
        stepChances = Arrays.copyOf(stepChances, ports);
        partners = Arrays.copyOf(partners, PARTNERS * ports);
        chances = Arrays.copyOf(chances, PARTNERS * ports);
        for (int id = known / 2; id < ports / 2; id++) {
            Node node = nodes.withId(id);
            if (!node.isGiven()) {
                choose(Hypothesis.leave(node.candidate()), 0, 0);
            }
        }
    }

    public Nodes nodes() {
        return nodes;
    }

    /** The hypothesis on one side of a node. */
    public Hypothesis at(Node node, Direction side) {
        Hypothesis known = chosen[node.port(side)];
        return known == null ? Hypothesis.loose(node, side) : known;
    }

    public boolean is(Node node, Direction side, Hypothesis.Kind kind) {
        return at(node, side).kind() == kind;
    }

    /** Whether a node lies on a track. */
    public boolean keeps(Node node) {
        return at(node, Direction.FUTURE).keeps();
    }

    /** Whether a node is part of the segmentation that is believed, be it real or false. */
    public boolean uses(Node node) {
        return at(node, Direction.FUTURE).candidate() == null;
    }

    /** The chosen hypotheses that begin at some nodes, each once, without steps and candidates that are left. */
    public List<Hypothesis> events(List<Node> among) {
        List<Hypothesis> events = new ArrayList<>();
        for (Node node : among) {
            if (is(node, Direction.PAST, Hypothesis.Kind.START)) {
                events.add(at(node, Direction.PAST));
            }
            Hypothesis future = at(node, Direction.FUTURE);
            if (future.kind() != Hypothesis.Kind.STEP
                    && future.kind() != Hypothesis.Kind.LEAVE
                    && future.source().equals(node)) {
                events.add(future);
            }
        }
        return events;
    }

    /** The gain that the hypothesis on one side had when it was chosen. */
    public double gain(Node node, Direction side) {
        return gains[node.port(side)];
    }

    /** Roughly, the log odds of the hypothesis on one side. */
    public double logOdds(Node node, Direction side) {
        return logOdds[node.port(side)];
    }

    /** What the solver last charged for a port: a hypothesis that gains much less than its prices has no chance. */
    public double price(Node node, Direction side) {
        return prices[node.port(side)];
    }

    /** The chance that a node, if it is real, simply goes on to the adjacent frame. */
    public double stepChance(Node node, Direction side) {
        return stepChances[node.port(side)];
    }

    /** The nodes that a false track or a death sets aside. A chain that no longer ends as it said is left alone. */
    public List<Node> discarded(Hypothesis event) {
        List<Node> discarded = new ArrayList<>();
        for (Node first : event.later()) {
            List<Node> chain = new ArrayList<>();
            for (Node at = first; at != null; at = next(at, Direction.FUTURE)) {
                chain.add(at);
            }
            if (event.earlier().contains(chain.get(chain.size() - 1))) {
                discarded.addAll(chain);
            }
        }
        return discarded;
    }

    /** The node that it goes on as by the chosen hypothesis; null at an end and at a division. */
    public Node next(Node node, Direction side) {
        Hypothesis hypothesis = at(node, side);
        return hypothesis.continues() ? hypothesis.using(side.opposite()).get(0) : null;
    }

    /** A possible partner by its rank from 0, or null. */
    public Node partner(Node node, Direction side, int rank) {
        return partners[PARTNERS * node.port(side) + rank];
    }

    public double chance(Node node, Direction side, int rank) {
        return chances[PARTNERS * node.port(side) + rank];
    }

    /** The likeliest partner, or null if even that is unlikely. */
    public Node likeliest(Node node, Direction side) {
        return chance(node, side, 0) >= FOLLOWED ? partner(node, side, 0) : null;
    }

    /** Lengthens a piece by likeliest partners, up to {@code count} nodes. */
    public TrackPiece follow(TrackPiece piece, Direction side, int count) {
        return follow(piece, side, count, FOLLOWED);
    }

    /** The same over links that have at least some chance. */
    public TrackPiece follow(TrackPiece piece, Direction side, int count, double least) {
        for (Node at = piece.last(); piece.size() < count && chance(at, side, 0) >= least; at = piece.last()) {
            piece.add(partner(at, side, 0), chance(at, side, 0));
        }
        return piece;
    }

    public void choose(Hypothesis hypothesis, double gain, double odds) {
        for (Direction side : Direction.values()) {
            for (Node node : hypothesis.using(side)) {
                chosen[node.port(side)] = hypothesis;
                gains[node.port(side)] = (float) gain;
                logOdds[node.port(side)] = (float) odds;
            }
        }
    }

    public void lowerPrices(double amount) {
        for (int port = 0; port < prices.length; port++) {
            prices[port] -= (float) amount;
        }
    }

    /** A price that was set under other constraints would keep good hypotheses from being tried. */
    public void forgetPrice(Node node, Direction side) {
        prices[node.port(side)] = Float.NEGATIVE_INFINITY;
    }

    /** Forgets the partners of a port, and notes its new price. */
    public void reset(int port, double price) {
        prices[port] = (float) price;
        stepChances[port] = 0;
        Arrays.fill(partners, PARTNERS * port, PARTNERS * (port + 1), null);
        Arrays.fill(chances, PARTNERS * port, PARTNERS * (port + 1), 0);
    }

    /** Notes a chance that a node goes on to the adjacent frame. */
    public void addStep(Node node, Direction side, double chance) {
        stepChances[node.port(side)] += (float) chance;
    }

    /** Notes that a node may go on as another, if that is among its likeliest partners. */
    public void consider(Node node, Direction side, Node partner, double chance) {
        int port = node.port(side);

        int at = PARTNERS * (port + 1) - 1;
        if (chance > chances[at]) {
            for (; at > PARTNERS * port && chances[at - 1] < chance; at--) {
                partners[at] = partners[at - 1];
                chances[at] = chances[at - 1];
            }
            partners[at] = partner;
            chances[at] = (float) chance;
        }
    }
}
