package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.appearance.Discriminant;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.TrackPiece;
import fiji.plugin.likeness.math.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * How a cell looks in its last frame before it divides, or in its first one after. Chromatin condenses, or the cell
 * rounds up and shines; which it is in this movie is learned from the divisions found so far. There may be only a
 * handful, so a cell is described by a few numbers, none of which changes when it turns.
 */
final class Mitosis {
    private static final int POPULATION = 1000;
    private static final int MOST_FAMILIES = 400;
    private static final int FEWEST_FAMILIES = 3;
    /** The share of cells that divide without looking it. */
    private static final double UNSEEN = 0.1;

    private static final double MOST_FOR = 4;

    private final Explanation explanation;
    private final Descriptions descriptions;
    private final Direction side;
    private final Optional<Discriminant> discriminant;
    /** The ratio of each node by id, or NaN. One that was learned from would vouch for itself, so others judge it. */
    private final float[] known;

    /** Learns from mothers, whose tracks lie in the past, or from pairs of sisters, whose tracks lie ahead. */
    Mitosis(List<List<Node>> examples, Direction side, Explanation explanation, Descriptions descriptions) {
        this.explanation = explanation;
        this.descriptions = descriptions;
        this.side = side;
        known = new float
                [examples.size() < FEWEST_FAMILIES
                        ? 0
                        : explanation.nodes().all().size()];
        if (known.length == 0) {
            discriminant = Optional.empty();
            return;
        }
        Arrays.fill(known, Float.NaN);
        List<List<Node>> groups = Stats.thin(examples, MOST_FAMILIES);
        List<List<float[]>> described = groups.stream()
                .map(group -> group.stream().map(this::describe).toList())
                .toList();
        Discriminant learned = new Discriminant(
                Stats.thin(descriptions.sample(), POPULATION).stream()
                        .map(this::describe)
                        .toList(),
                described);
        for (int i = 0; i < groups.size(); i++) {
            for (int j = 0; j < groups.get(i).size(); j++) {
                known[groups.get(i).get(j).id()] =
                        limited(learned.logRatio(described.get(i).get(j), described.get(i)));
            }
        }
        discriminant = Optional.of(learned);
    }

    /** The log ratio by which a node speaks for a division, given how its track usually looks. */
    double logRatio(Node node) {
        if (discriminant.isEmpty()) {
            return 0;
        }
        if (node.id() >= known.length) {
            return limited(discriminant.get().logRatio(describe(node)));
        }
        if (Float.isNaN(known[node.id()])) {
            known[node.id()] = limited(discriminant.get().logRatio(describe(node)));
        }
        return known[node.id()];
    }

    private static float limited(double ratio) {
        return (float) Math.log(UNSEEN + (1 - UNSEEN) * Math.exp(Math.min(MOST_FOR, ratio)));
    }

    private float[] describe(Node node) {
        TrackPiece piece = explanation.follow(new TrackPiece(node), side, TrackLook.CONTEXT / 2);
        TrackLook track = TrackLook.of(piece, descriptions);
        Description seen = track.last();
        float[] traits = seen.traits();
        Population population = descriptions.population();
        double[] more = {
            seen.raggedness(),
            Math.log(population.scale(node)),
            Cue.BRIGHTNESS.of(traits),
            Cue.SHAPE.difference(traits, new float[Cue.TRAITS]),
            Cue.SIZE.of(traits) - Cue.SIZE.of(track.usual()),
            Cue.BRIGHTNESS.of(traits) - Cue.BRIGHTNESS.of(track.usual()),
            Cue.APPEARANCE.difference(traits, track.usual()),
            Math.log(0.02
                    + node.position()
                                    .distance(piece.get(Math.min(1, piece.size() - 1))
                                            .position())
                            / population.size())
        };
        float[] described = Arrays.copyOf(seen.texture(), seen.texture().length + more.length);
        for (int i = 0; i < more.length; i++) {
            described[seen.texture().length + i] = (float) more[i];
        }
        return described;
    }
}
