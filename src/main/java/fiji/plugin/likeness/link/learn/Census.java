package fiji.plugin.likeness.link.learn;

import fiji.plugin.likeness.link.evidence.CellCycle;
import fiji.plugin.likeness.link.evidence.Triad;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.Nodes;
import fiji.plugin.likeness.task.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The events of an explanation that are not plain steps, by kind. */
final class Census {
    private final Explanation explanation;
    private final Map<Hypothesis.Kind, List<Hypothesis>> events = new EnumMap<>(Hypothesis.Kind.class);
    private final int[] kept;

    Census(Explanation explanation, Workers workers) {
        this.explanation = explanation;
        Nodes nodes = explanation.nodes();
        kept = new int[nodes.frameCount()];
        workers.map(kept.length, frame -> {
                    kept[frame] = (int)
                            nodes.in(frame).stream().filter(explanation::keeps).count();
                    return explanation.events(nodes.in(frame));
                })
                .forEach(frame -> frame.forEach(event -> events.computeIfAbsent(event.kind(), kind -> new ArrayList<>())
                        .add(event)));
    }

    List<Hypothesis> of(Hypothesis.Kind kind) {
        return events.getOrDefault(kind, List.of());
    }

    /** The number of real objects in a frame. */
    int objects(int frame) {
        return kept[frame];
    }

    int objects() {
        return Arrays.stream(kept).sum();
    }

    /** How well a link must fit, relative to the density of objects, to beat leaving both its nodes unlinked. */
    double chanceLinks() {
        double objects = objects() + 1.0;
        int invented = of(Hypothesis.Kind.FALSE).size();
        return (invented + loose(Direction.PAST).size())
                / objects
                * (invented + loose(Direction.FUTURE).size())
                / objects;
    }

    List<Hypothesis> divisions() {
        return Stream.concat(of(Hypothesis.Kind.DIVISION).stream(), of(Hypothesis.Kind.BUD).stream())
                .toList();
    }

    /** The divisions or buds that are likely enough to learn from. */
    List<Triad> families(Hypothesis.Kind kind) {
        return of(kind).stream()
                .filter(event -> explanation.logOdds(event.source(), Direction.FUTURE) > 0)
                .map(Triad::of)
                .toList();
    }

    /** The nodes at which tracks start or end, but for the first and the last frame. */
    List<Node> loose(Direction side) {
        Nodes nodes = explanation.nodes();
        return of(side == Direction.PAST ? Hypothesis.Kind.START : Hypothesis.Kind.END).stream()
                .map(event -> event.using(side).get(0))
                .filter(node -> !nodes.givenIn(node.frame() + side.sign()).isEmpty())
                .toList();
    }

    CellCycle cycle() {
        List<Integer> completed = new ArrayList<>();
        List<Integer> unfinished = new ArrayList<>();
        for (Hypothesis birth : divisions()) {
            for (Node daughter : birth.later()) {
                Node last = daughter;
                while (explanation.next(last, Direction.FUTURE) != null) {
                    last = explanation.next(last, Direction.FUTURE);
                }
                (explanation.at(last, Direction.FUTURE).divides() ? completed : unfinished)
                        .add(last.frame() - birth.source().frame());
            }
        }
        return new CellCycle(completed, unfinished, (divisions().size() + 1.0) / (objects() + 50));
    }
}
