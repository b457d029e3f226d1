package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.link.hypothesis.Candidate;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Correction.Action;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Doubt.Answer;
import fiji.plugin.likeness.model.Doubt.Choice;
import fiji.plugin.likeness.model.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The answers about an object, each with the corrections that say it. Their probabilities are not yet known. */
final class Choices {
    private Choices() {}

    /** That an object goes on as one other, divides into two, or with none ends. */
    static Choice future(Detection object, List<Detection> later) {
        if (later.isEmpty()) {
            return alone(Answer.ENDS, Action.END, List.of(object));
        }
        List<Correction> links = new ArrayList<>();
        later.forEach(next -> links.add(Correction.of(Action.LINK, object, next)));
        if (later.size() == 1) {
            links.add(Correction.of(Action.NO_DIVISION, object));
        }
        return new Choice(later.size() == 1 ? Answer.GOES_ON : Answer.DIVIDES, later, Double.NaN, links);
    }

    /** That an object is one of those that an earlier one becomes. */
    static Choice past(Detection object, Detection earlier, List<Detection> later) {
        return new Choice(
                later.size() == 1 ? Answer.COMES_FROM : Answer.IS_DAUGHTER,
                Stream.concat(Stream.of(earlier), later.stream().filter(one -> !one.equals(object)))
                        .toList(),
                Double.NaN,
                future(earlier, later).corrections());
    }

    static Choice alone(Answer answer, Action action, List<Detection> objects) {
        return new Choice(
                answer,
                List.of(),
                Double.NaN,
                objects.stream().map(object -> Correction.of(action, object)).toList());
    }

    static Choice outlinedAs(List<Detection> objects) {
        return new Choice(
                Answer.IS_OUTLINED_AS,
                objects,
                Double.NaN,
                alone(Answer.IS_REAL, Action.KEEP, objects).corrections());
    }

    /** That a candidate is right. */
    static Choice taken(Candidate candidate) {
        List<Detection> drawn = detections(candidate.nodes());
        return switch (candidate.kind()) {
            case JOINED ->
                new Choice(Answer.IS_PIECE, drawn, Double.NaN, pairs(Action.JOIN, places(candidate.replaced())));
            case SPLIT ->
                new Choice(Answer.IS_CLUMP, drawn, Double.NaN, pairs(Action.SPLIT, places(candidate.nodes())));
            case OFFERED -> outlinedAs(drawn);
        };
    }

    /** A join or a split of any number of places. */
    static List<Correction> pairs(Action action, List<Place> places) {
        return places.stream()
                .skip(1)
                .map(other -> Correction.of(action, places.get(0), other))
                .toList();
    }

    private static List<Place> places(List<Node> nodes) {
        return detections(nodes).stream().map(Place::of).toList();
    }

    static List<Detection> detections(List<Node> nodes) {
        return nodes.stream().map(Node::detection).toList();
    }
}
