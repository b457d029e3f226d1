package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.model.Point;

/** A mother and two nodes that may be her daughters, or herself and her bud. */
public record Triad(Node mother, Node first, Node second) {
    public static Triad of(Hypothesis division) {
        return new Triad(
                division.source(), division.later().get(0), division.later().get(1));
    }

    /** The log of the daughters' joint extent over the mother's. */
    double growth() {
        return Math.log((first.extent() + second.extent()) / mother.extent());
    }

    boolean isOutlined() {
        return mother.isOutlined() && first.isOutlined() && second.isOutlined();
    }

    double inequality() {
        return Math.log(first.extent() / second.extent());
    }

    Point centre() {
        return first.position().towards(second.position(), second.extent() / (first.extent() + second.extent()));
    }

    double separation() {
        return Math.max(0.05 * mother.size(), first.position().distance(second.position()));
    }

    /** The mean number of frames from the mother to a daughter. */
    double delay() {
        return (first.frame() + second.frame()) / 2.0 - mother.frame();
    }
}
