package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Correction.Action;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Event;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Locator;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.track.Proofs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Obeys corrections on the finished tracks of any tracker. It changes what they say and nothing else. */
public final class GraphEditor implements Reviser {
    private final TrackGraph original;
    private final Movie movie;

    public GraphEditor(TrackGraph original, Movie movie) {
        this.original = original;
        this.movie = movie;
    }

    @Override
    public Revision revise(List<Correction> corrections) {
        Rulings rulings = new Rulings(
                corrections,
                (action, place) ->
                        Locator.at(place.point(), original.detections().in(place.frame()), movie.sliceSpacing()));
        rulings.of(Action.SPLIT).stream()
                .filter(Ruling::changesSomething)
                .forEach(ruling -> rulings.refuse(ruling, "only the auto tracker can split an outline"));
        TrackGraph graph =
                corrections.isEmpty() ? original : rulings.mark(new Edit(rulings).build(), movie.sliceSpacing());
        return new Revision(
                graph,
                new Proofs(corrections, rulings.open(new GraphDoubts(graph, movie).all())),
                rulings.misfits(),
                movie.sliceSpacing());
    }

    private final class Edit {
        private final Map<Detection, Link> incoming = new HashMap<>();
        private final List<Event> events = new ArrayList<>(original.events());
        private final Set<Detection> pinned = new HashSet<>();

        Edit(Rulings rulings) {
            original.links().forEach(link -> incoming.put(link.target(), link));
            rulings.of(Action.LINK).forEach(link -> pinned.add(link.other()));
            rulings.all().forEach(this::apply);
        }

        private void apply(Ruling ruling) {
            Detection object = ruling.object();
            Detection other = ruling.other();
            switch (ruling.action()) {
                case LINK -> link(object, other);
                case CUT ->
                    incoming.computeIfPresent(
                            other, (key, link) -> link.source().equals(object) ? null : link);
                case NO_DIVISION -> keepOutgoing(object, 1);
                case START -> incoming.remove(object);
                case END, DEATH -> keepOutgoing(object, 0);
                case REMOVE -> setAside(new Event(Event.Kind.FALSE_OBJECT, object, List.of(), 1));
                case JOIN -> join(object, other);
                case KEEP, SPLIT -> restore(object);
            }
        }

        private void link(Detection from, Detection to) {
            restore(from);
            restore(to);
            if (!isLinked(from, to)) {
                incoming.put(to, new Link(from, to, 1));
                keepOutgoing(from, 2);
            }
        }

        private boolean isLinked(Detection from, Detection to) {
            return incoming.containsKey(to) && incoming.get(to).source().equals(from);
        }

        /** The user's own first. */
        private List<Link> outgoing(Detection object) {
            return incoming.values().stream()
                    .filter(link -> link.source().equals(object))
                    .sorted(Comparator.<Link, Boolean>comparing(link -> !pinned.contains(link.target()))
                            .thenComparing(Link::target, Detection.ORDER))
                    .toList();
        }

        private void keepOutgoing(Detection object, int count) {
            outgoing(object).stream().skip(count).forEach(link -> incoming.remove(link.target()));
        }

        /** The larger piece stands for both, and takes over the links that it lacks. */
        private void join(Detection one, Detection other) {
            boolean first = one.region().extent() >= other.region().extent();
            Detection whole = first ? one : other;
            Detection piece = first ? other : one;
            if (!whole.equals(piece)) {
                if (incoming.containsKey(piece)) {
                    incoming.putIfAbsent(
                            whole,
                            incoming.get(piece).between(incoming.get(piece).source(), whole));
                }
                if (outgoing(whole).isEmpty()) {
                    outgoing(piece).forEach(link -> incoming.put(link.target(), link.between(whole, link.target())));
                }
                setAside(new Event(Event.Kind.FRAGMENT, piece, List.of(whole), 1));
            }
        }

        private void setAside(Event event) {
            restore(event.subject());
            incoming.remove(event.subject());
            keepOutgoing(event.subject(), 0);
            events.add(event);
        }

        private void restore(Detection object) {
            events.removeIf(event -> event.setsAside() && event.subject().equals(object));
        }

        TrackGraph build() {
            TrackGraph.Builder graph = new TrackGraph.Builder(original.detections());
            original.detections()
                    .all()
                    .forEach(object -> graph.trackletConfidence(object, original.trackletConfidence(object)));
            incoming.values().forEach(graph::link);
            events.stream().filter(this::holds).forEach(graph::event);
            return graph.build();
        }

        private boolean holds(Event event) {
            return switch (event.kind()) {
                case DIVISION, BUD -> event.others().stream().allMatch(daughter -> isLinked(event.subject(), daughter));
                case DEATH, FUSION -> outgoing(event.subject()).isEmpty();
                default -> true;
            };
        }
    }
}
