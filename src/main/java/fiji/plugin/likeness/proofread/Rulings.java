package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Correction.Action;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Doubt;
import fiji.plugin.likeness.model.Event;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Locator;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.TrackGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Corrections as they apply to some objects. Of two that contradict each other, the later one holds. */
final class Rulings {
    private final List<Ruling> holding = new ArrayList<>();
    private final List<Misfit> misfits = new ArrayList<>();

    Rulings(List<Correction> corrections, BiFunction<Action, Place, Optional<Detection>> finder) {
        for (Correction correction : corrections) {
            // Where a false object is no longer found, its neighbour must not be removed in its place.
            Optional<Detection> object = finder.apply(correction.action(), correction.at())
                    .filter(found -> correction.action() != Action.REMOVE
                            || found.box().contains(correction.at().point()));
            Optional<Detection> other = finder.apply(correction.action(), correction.to());
            boolean oneFrame = correction.at().frame() == correction.to().frame();
            if (object.isEmpty() || other.isEmpty()) {
                misfits.add(new Misfit(
                        correction, "no object is at its " + (object.isEmpty() ? "place" : "later place"), false));
            } else if (oneFrame == correction.action().spansFrames()) {
                misfits.add(new Misfit(
                        correction, "its places must be in " + (oneFrame ? "different frames" : "one frame"), false));
            } else {
                add(new Ruling(correction, object.get(), other.get()));
            }
        }
    }

    private void add(Ruling ruling) {
        for (Ruling lost : ruling.overrules(holding)) {
            holding.remove(lost);
            misfits.add(new Misfit(
                    lost.correction(), "contradicts " + ruling.correction().describe() + ", which is followed", true));
        }
        holding.add(ruling);
    }

    List<Ruling> all() {
        return List.copyOf(holding);
    }

    List<Ruling> of(Action... actions) {
        return holding.stream()
                .filter(ruling -> List.of(actions).contains(ruling.action()))
                .toList();
    }

    void refuse(Ruling ruling, String reason) {
        holding.remove(ruling);
        misfits.add(new Misfit(ruling.correction(), reason, false));
    }

    List<Misfit> misfits() {
        return List.copyOf(misfits);
    }

    /** The doubts that the user has not yet answered, the most harmful first. */
    List<Doubt> open(Stream<Doubt> doubts) {
        Set<Correction> said = holding.stream()
                .map(ruling -> ruling.is(Action.SPLIT)
                        ? Correction.of(
                                Action.SPLIT,
                                ruling.correction().at(),
                                ruling.correction().to())
                        : Correction.of(ruling.action(), ruling.object(), ruling.other()))
                .collect(Collectors.toSet());
        of(Action.DEATH).forEach(death -> said.add(Correction.of(Action.END, death.object())));
        return doubts.filter(
                        doubt -> doubt.choices().stream().noneMatch(choice -> said.containsAll(choice.corrections())))
                .sorted(Comparator.comparingDouble(doubt -> -doubt.harm()))
                .toList();
    }

    /** The graph with what only the user knows: which links are certain, and which cells die. */
    TrackGraph mark(TrackGraph graph, double sliceSpacing) {
        if (holding.isEmpty()) {
            return graph;
        }
        TrackGraph.Builder marked = graph.toBuilder();
        of(Action.LINK).stream()
                .flatMap(ruling ->
                        graph
                                .incoming(ruling.other())
                                .filter(link -> link.source().equals(ruling.object()))
                                .stream())
                .distinct()
                .forEach(link -> marked.unlink(link).link(new Link(link.source(), link.target(), 1, link.method())));
        of(Action.DEATH).stream()
                .flatMap(
                        death -> Locator.at(
                                death.object().position(),
                                graph.detections().in(death.object().frame()),
                                sliceSpacing)
                                .stream())
                .map(graph::whole)
                .distinct()
                .filter(cell -> graph.events().stream()
                        .noneMatch(event -> event.kind() == Event.Kind.DEATH
                                && event.subject().equals(cell)))
                .forEach(cell -> marked.event(new Event(Event.Kind.DEATH, cell, List.of(), 1)));
        return marked.build();
    }
}
