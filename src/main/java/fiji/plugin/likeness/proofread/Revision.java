package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Locator;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.track.Proofs;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tracks under some corrections, with what is left in doubt and the corrections that they do not obey. */
public record Revision(TrackGraph graph, Proofs proofs, List<Misfit> misfits, double sliceSpacing) {
    /** The object that a click means. */
    public Optional<Detection> objectAt(Place place) {
        return Locator.at(place.point(), graph.detections().in(place.frame()), sliceSpacing);
    }

    /** The objects whose link from the past is not the same in other tracks, by their places. */
    public List<Detection> differences(TrackGraph other) {
        return graph.detections().all().stream()
                .filter(object -> differs(object, other))
                .toList();
    }

    private boolean differs(Detection object, TrackGraph other) {
        Optional<Link> own = graph.incoming(object);
        Optional<Link> theirs = other.incoming(object)
                .or(() -> Locator.centredOn(object.position(), other.detections().in(object.frame()).stream())
                        .flatMap(other::incoming));
        return own.isPresent() != theirs.isPresent()
                || (own.isPresent()
                        && (own.get().gap() != theirs.get().gap()
                                || Locator.centredOn(
                                                own.get().source().position(),
                                                Stream.of(theirs.get().source()))
                                        .isEmpty()));
    }
}
