package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.Nodes;
import fiji.plugin.likeness.math.Logistic;

/** The log odds that each node starts a track, ends one, or is false, by its circumstances. Worked out on demand. */
final class Oddities {
    private final Rates rates;
    private final Population population;

    /** Three for each node. Log odds of exactly 0 are merely worked out again. */
    private final float[] known;

    Oddities(Model model, Nodes nodes) {
        rates = model.rates();
        population = model.population();
        known = new float[3 * nodes.all().size()];
    }

    /** Of a start, on the side towards the past, or of an end. */
    double loose(Node node, Direction side) {
        return at(node, side == Direction.PAST ? 0 : 1);
    }

    /** What a node's circumstances add to those. */
    double looseness(Node node, Direction side) {
        return loose(node, side) - (side == Direction.PAST ? rates.starts() : rates.ends())[0];
    }

    /** How much likelier than usual a node is to be false, by its look and place alone. */
    double falseness(Node node) {
        return at(node, 2) - rates.falseObjects()[0];
    }

    private double at(Node node, int which) {
        int first = 3 * node.id();
        if (known[first + which] == 0) {
            double[] circumstances = population.circumstances(node);
            known[first] = (float) Logistic.logOdds(rates.starts(), circumstances);
            known[first + 1] = (float) Logistic.logOdds(rates.ends(), circumstances);
            known[first + 2] = (float) Logistic.logOdds(rates.falseObjects(), circumstances);
        }
        return known[first + which];
    }
}
