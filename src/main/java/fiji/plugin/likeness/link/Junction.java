package fiji.plugin.likeness.link;

import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Event;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.TrackGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The links and events that cross the seam between two {@link Stretch}es. Both have linked the frames around it, and
 * nearly always alike. The earlier one holds before the seam and the later one from it on, so each link that the later
 * one has across it is tied to the end of that track in the earlier one.
 */
final class Junction {
    /** Where the two disagree, one of them is wrong. */
    private static final double DISPUTED = 0.5;

    private final TrackGraph earlier;
    private final TrackGraph later;
    private final Stretch stretch;
    private final List<Link> links = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();

    /** The ends before the seam that go on or end for good, and the detections after it that have their link. */
    private final Set<Detection> taken = new HashSet<>();

    /** {@code stretch} is the later one, and {@code since} the first frame that the earlier one owns. */
    Junction(TrackGraph earlier, int since, TrackGraph later, Stretch stretch) {
        this.earlier = earlier;
        this.later = later;
        this.stretch = stretch;
        for (Event event : earlier.events()) {
            boolean ends = event.kind() == Event.Kind.DEATH || (event.kind() == Event.Kind.FUSION && !crosses(event));
            if (ends && isBefore(event.subject())) {
                taken.add(event.subject());
            }
        }
        tieLater();
        tieEarlier(since);
    }

    List<Link> links() {
        return links;
    }

    List<Event> events() {
        return events;
    }

    /** Ends on which both agree come first, so that a disputed link cannot take one of them. */
    private void tieLater() {
        Map<Detection, Event> crossing = crossingEvents(later);
        List<Detection> sources = crossingSources(later)
                .filter(source -> later.outgoing(source).stream().noneMatch(link -> isBefore(link.target())))
                .toList();
        for (boolean agreed : new boolean[] {true, false}) {
            for (Detection source : sources) {
                endOf(source)
                        .filter(end -> (end.frame() == source.frame()) == agreed && taken.add(end))
                        .ifPresent(end -> tie(
                                end,
                                later.outgoing(source),
                                crossing.get(source),
                                UnaryOperator.identity(),
                                agreed ? 1 : DISPUTED));
            }
        }
    }

    /** What is left of the earlier one's: gaps whose start the later did not see, and links that found no end. */
    private void tieEarlier(int since) {
        Map<Detection, Event> crossing = crossingEvents(earlier);
        for (Detection source : crossingSources(earlier).toList()) {
            List<Link> own = earlier.outgoing(source).stream()
                    .filter(link -> !isBefore(link.target()))
                    .toList();
            if (source.frame() >= since
                    && !own.isEmpty()
                    && own.stream().allMatch(this::isMissing)
                    && taken.add(source)) {
                tie(
                        source,
                        own,
                        crossing.get(source),
                        object -> same(object, later).orElse(object),
                        1);
            }
        }
    }

    private boolean isMissing(Link link) {
        return same(link.target(), later)
                .filter(target -> !taken.contains(target))
                .filter(target -> later.incoming(target)
                        .map(own -> isBefore(own.source()))
                        .orElse(link.source().frame() < stretch.first()))
                .isPresent();
    }

    /** With the event of their source, or null. {@code shown} gives what stands for a detection after the seam. */
    private void tie(Detection end, List<Link> own, Event event, UnaryOperator<Detection> shown, double surest) {
        for (Link link : own) {
            Detection target = shown.apply(link.target());
            if (taken.add(target)) {
                links.add(new Link(end, target, Math.min(surest, link.confidence()), link.method()));
            }
        }
        if (event != null) {
            List<Detection> others = event.others().stream()
                    .map(other -> isBefore(other) ? other : shown.apply(other))
                    .toList();
            events.add(new Event(event.kind(), end, others, Math.min(surest, event.probability())));
        }
    }

    /** The earlier one's last detection of an object before the seam, unless it has divided by then. */
    private Optional<Detection> endOf(Detection source) {
        Optional<Detection> end = same(source, earlier);
        while (end.isPresent()) {
            List<Link> onward = earlier.outgoing(end.get());
            if (onward.stream().noneMatch(link -> isBefore(link.target()))) {
                break;
            }
            end = onward.size() == 1 ? Optional.of(onward.get(0).target()) : Optional.empty();
        }
        return end;
    }

    /** The same object in the other's tracks. Each has drawn its own repairs, and those are known by their place. */
    private static Optional<Detection> same(Detection object, TrackGraph other) {
        Optional<Detection> found = other.detections().indexOf(object) >= 0
                ? Optional.of(other.whole(object))
                : other.detections().in(object.frame()).stream()
                        .filter(near -> near.position().distance(object.position())
                                < Math.max(
                                        near.region().radius(), object.region().radius()))
                        .min(Comparator.comparingDouble(near -> near.position().distance(object.position())))
                        .map(other::whole);
        return found.filter(whole -> other.setAside(whole).isEmpty());
    }

    /** The detections before the seam whose links, or whose fusion, lead across it. */
    private Stream<Detection> crossingSources(TrackGraph graph) {
        return Stream.concat(
                        graph.links().stream()
                                .filter(link -> isBefore(link.source()) && !isBefore(link.target()))
                                .map(Link::source),
                        graph.events().stream().filter(this::crosses).map(Event::subject))
                .distinct();
    }

    private Map<Detection, Event> crossingEvents(TrackGraph graph) {
        return graph.events().stream()
                .filter(this::crosses)
                .collect(Collectors.toMap(Event::subject, event -> event, (first, second) -> first));
    }

    private boolean crosses(Event event) {
        return isBefore(event.subject()) && !event.others().stream().allMatch(this::isBefore);
    }

    private boolean isBefore(Detection detection) {
        return detection.frame() < stretch.from();
    }
}
