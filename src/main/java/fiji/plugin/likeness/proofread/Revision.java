package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Locator;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.track.Proofs;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tracks under some corrections, with what is left in doubt and the corrections that they do not obey. */
public record Revision(TrackGraph graph, Proofs proofs, List<Misfit> misfits, double sliceSpacing) {
    /** The object that a click means.  */
    public Optional<Detection> objectAt(Place place) {
        return Locator.at(place.point(), graph.detections().in(place.frame()), sliceSpacing);
    }

    /** A click beside all objects, moved along Z into the nearest one there: an overlay shows those of every slice. */
    public Place aimed(Place click) {
        Point point = click.point();
        return graph.detections().in(click.frame()).stream()
                .flatMap(object -> Stream.of(new Point(
                                point.x(), point.y(), object.position().z()))
                        .filter(object.box()::contains))
                .min(Comparator.comparingDouble(point::distance))
                .filter(moved -> objectAt(click).isEmpty())
                .map(moved -> new Place(click.frame(), moved))
                .orElse(click);
    }

    /** The given objects that come from another given object in other tracks. Objects are known by their places. */
    public List<Detection> differences(TrackGraph other) {
        return graph.detections().all().stream()
                .filter(object -> !object.isAdded() && differs(object, other))
                .toList();
    }

    private boolean differs(Detection object, TrackGraph other) {
        Optional<Detection> own = origin(object, graph);
        Optional<Detection> theirs = other.incoming(object)
                .map(Link::target)
                .or(() -> Locator.centredOn(object.position(), other.detections().in(object.frame()).stream()))
                .flatMap(same -> origin(same, other));
        if (own.isEmpty() || theirs.isEmpty()) {
            return own.isPresent() || theirs.isPresent();
        }
        return own.get().frame() != theirs.get().frame()
                || Locator.centredOn(own.get().position(), theirs.stream()).isEmpty();
    }

    private static Optional<Detection> origin(Detection object, TrackGraph tracks) {
        Optional<Detection> earlier = tracks.incoming(object).map(Link::source);
        while (earlier.filter(Detection::isAdded).isPresent()) {
            earlier = tracks.incoming(earlier.get()).map(Link::source);
        }
        return earlier;
    }
}
