package fiji.plugin.likeness.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Detections and the links between them. A detection has at most one link from the past; two links to the future are
 * a division. A detection without links is a track of its own.
 */
public final class TrackGraph {
    /** What is known of one detection. */
    private static final class Vertex {
        private Link incoming;
        private List<Link> outgoing = List.of();
        private double trackletConfidence = Double.NaN;
        private Vertex next;
        private int track;

        Vertex copy() {
            Vertex copy = new Vertex();
            copy.incoming = incoming;
            copy.trackletConfidence = trackletConfidence;
            return copy;
        }
    }

    private static final Vertex ABSENT = new Vertex();

    private final Detections detections;
    private final Map<Detection, Vertex> vertices;
    private final List<Link> links = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();
    private int divisions;

    private TrackGraph(Detections detections, Map<Detection, Vertex> vertices) {
        this.detections = detections;
        this.vertices = vertices;
        List<Vertex> ordered = detections.all().stream().map(vertices::get).toList();
        for (Vertex vertex : ordered) {
            if (vertex.incoming != null) {
                links.add(vertex.incoming);
                Vertex source = vertices.get(vertex.incoming.source());
                source.next = vertex;
                source.outgoing = source.outgoing.isEmpty()
                        ? List.of(vertex.incoming)
                        : Stream.concat(source.outgoing.stream(), Stream.of(vertex.incoming))
                                .toList();
                divisions += source.outgoing.size() == 2 ? 1 : 0;
            }
        }
        for (int i = 0; i < ordered.size(); i++) {
            if (ordered.get(i).track == 0) {
                tracks.add(follow(detections.all().get(i), ordered.get(i)));
            }
        }
    }

    private Track follow(Detection first, Vertex start) {
        int id = tracks.size() + 1;
        List<Detection> path = new ArrayList<>(List.of(first));
        start.track = id;
        for (Vertex at = start; at.outgoing.size() == 1; at = at.next) {
            at.next.track = id;
            path.add(at.next.incoming.target());
        }
        if (start.incoming == null) {
            return new Track(id, 0, id, path);
        }
        Track parent = tracks.get(vertex(start.incoming.source()).track - 1);
        return new Track(id, parent.id(), parent.lineage(), path);
    }

    private Vertex vertex(Detection detection) {
        return vertices.getOrDefault(detection, ABSENT);
    }

    public Detections detections() {
        return detections;
    }

    /** Every link, in the order of the targets. */
    public List<Link> links() {
        return Collections.unmodifiableList(links);
    }

    /** The unbranched pieces of the graph, by id. */
    public List<Track> tracks() {
        return Collections.unmodifiableList(tracks);
    }

    public Optional<Link> incoming(Detection detection) {
        return Optional.ofNullable(vertex(detection).incoming);
    }

    public List<Link> outgoing(Detection detection) {
        return vertex(detection).outgoing;
    }

    /** The number of detections that divide. */
    public int divisions() {
        return divisions;
    }

    /** How far the {@code tracklet-confidence} tracker trusted the track at this detection; NaN from the others. */
    public double trackletConfidence(Detection detection) {
        return vertex(detection).trackletConfidence;
    }

    /** The graph with each detection exchanged for another, or for itself, in the same frame. */
    public TrackGraph map(UnaryOperator<Detection> exchange) {
        Map<Detection, Detection> exchanged = new HashMap<>();
        Builder builder = new Builder();
        for (Detection detection : detections.all()) {
            exchanged.put(detection, exchange.apply(detection));
            builder.trackletConfidence(exchanged.get(detection), trackletConfidence(detection));
        }
        links.forEach(link -> builder.link(link.between(exchanged.get(link.source()), exchanged.get(link.target()))));
        return builder.build();
    }

    /** The graph of the detections that pass a test, and the links between them. */
    public TrackGraph keep(Predicate<Detection> test) {
        Builder builder = new Builder();
        detections.all().stream().filter(test).forEach(d -> builder.trackletConfidence(d, trackletConfidence(d)));
        links.stream()
                .filter(link -> test.test(link.source()) && test.test(link.target()))
                .forEach(builder::link);
        return builder.build();
    }

    /** A builder that starts as this graph. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        detections
                .all()
                .forEach(detection -> builder.put(detection, vertex(detection).copy()));
        return builder;
    }

    /** Collects detections and links in any order. */
    public static final class Builder {
        private final List<Detection> detections = new ArrayList<>();
        private Map<Detection, Vertex> vertices = new IdentityHashMap<>();

        /** Whether a graph has taken over the vertices, which must then be copied before any change. */
        private boolean built;

        public Builder add(Detection detection) {
            vertex(detection);
            return this;
        }

        public Builder addAll(Collection<Detection> more) {
            if (detections.isEmpty()) {
                vertices = new IdentityHashMap<>(more.size());
            }
            more.forEach(this::add);
            return this;
        }

        /** Adds a link and both its ends. The target must have no link from the past yet. */
        public Builder link(Link link) {
            add(link.source());
            Vertex target = vertex(link.target());
            if (target.incoming != null) {
                throw new IllegalArgumentException("Two links lead to " + link.target());
            }
            target.incoming = link;
            return this;
        }

        /** Replaces a link by a chain of like ones through some detections, which come in order of time. */
        public Builder reroute(Link link, List<Detection> through) {
            unlink(link);
            Detection last = link.source();
            for (Detection next : through) {
                link(link.between(last, next));
                trackletConfidence(next, vertex(last).trackletConfidence);
                last = next;
            }
            return link(link.between(last, link.target()));
        }

        /** Removes a link and keeps its ends. */
        public Builder unlink(Link link) {
            if (link.equals(vertices.getOrDefault(link.target(), ABSENT).incoming)) {
                vertex(link.target()).incoming = null;
            }
            return this;
        }

        /** Adds a detection with its tracklet confidence, which may be NaN. */
        public Builder trackletConfidence(Detection detection, double confidence) {
            if (!Double.isNaN(confidence)) {
                vertex(detection).trackletConfidence = confidence;
            }
            return add(detection);
        }

        public TrackGraph build() {
            reclaim();
            built = true;
            return new TrackGraph(new Detections(detections), vertices);
        }

        private Vertex vertex(Detection detection) {
            reclaim();
            Vertex vertex = vertices.get(detection);
            return vertex != null ? vertex : put(detection, new Vertex());
        }

        private Vertex put(Detection detection, Vertex vertex) {
            detections.add(detection);
            vertices.put(detection, vertex);
            return vertex;
        }

        private void reclaim() {
            if (built) {
                vertices = new IdentityHashMap<>(vertices);
                vertices.replaceAll((detection, vertex) -> vertex.copy());
                built = false;
            }
        }
    }
}
