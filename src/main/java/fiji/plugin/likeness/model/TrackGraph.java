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
        private final Detection detection;
        private Link incoming;
        private Vertex source;
        private List<Link> outgoing = List.of();
        private double trackletConfidence = Double.NaN;
        private int track;

        Vertex(Detection detection) {
            this.detection = detection;
        }
    }

    private static final Vertex ABSENT = new Vertex(null);

    private final Detections detections;
    private final IdentityHashMap<Detection, Vertex> vertices;
    private final List<Link> links = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();
    private int divisions;

    private TrackGraph(List<Vertex> ordered, IdentityHashMap<Detection, Vertex> vertices) {
        this.vertices = vertices;
        detections =
                new Detections(ordered.stream().map(vertex -> vertex.detection).toList());
        for (Vertex vertex : ordered) {
            if (vertex.incoming != null) {
                links.add(vertex.incoming);
                List<Link> others = vertex.source.outgoing;
                vertex.source.outgoing = others.isEmpty()
                        ? List.of(vertex.incoming)
                        : Stream.concat(others.stream(), Stream.of(vertex.incoming))
                                .toList();
                divisions += others.size() == 1 ? 1 : 0;
            }
        }
        collectTracks(ordered);
    }

    /** Frame by frame, which is the order in memory, and not track by track. */
    private void collectTracks(List<Vertex> ordered) {
        List<List<Detection>> paths = new ArrayList<>();
        for (Vertex vertex : ordered) {
            if (vertex.incoming != null && vertex.source.outgoing.size() == 1) {
                vertex.track = vertex.source.track;
            } else {
                vertex.track = paths.size();
                paths.add(new ArrayList<>());
            }
            paths.get(vertex.track).add(vertex.detection);
        }
        for (List<Detection> path : paths) {
            int id = tracks.size() + 1;
            Vertex first = vertex(path.get(0));
            Track parent = first.incoming == null ? null : tracks.get(first.source.track);
            tracks.add(
                    parent == null ? new Track(id, 0, id, path) : new Track(id, parent.id(), parent.lineage(), path));
        }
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
        return builderOf(test).build();
    }

    /** A builder that starts as this graph. */
    public Builder toBuilder() {
        return builderOf(detection -> true);
    }

    private Builder builderOf(Predicate<Detection> test) {
        List<Detection> kept = detections.all().stream().filter(test).toList();
        Builder builder = new Builder().addAll(kept);
        kept.forEach(d -> builder.trackletConfidence(d, trackletConfidence(d)));
        links.stream()
                .filter(link -> test.test(link.source()) && test.test(link.target()))
                .forEach(builder::link);
        return builder;
    }

    /** Collects detections and links in any order. */
    public static final class Builder {
        private List<Vertex> added = new ArrayList<>();
        private IdentityHashMap<Detection, Vertex> vertices = new IdentityHashMap<>();

        /** The graph that has taken over the vertices, which must then be copied before any change. */
        private TrackGraph built;

        public Builder add(Detection detection) {
            vertex(detection);
            return this;
        }

        public Builder addAll(Collection<Detection> more) {
            if (added.isEmpty() && built == null) {
                vertices = new IdentityHashMap<>(more.size());
            }
            more.forEach(this::add);
            return this;
        }

        /** Adds a link and both its ends. The target must have no link from the past yet. */
        public Builder link(Link link) {
            Vertex source = vertex(link.source());
            Vertex target = vertex(link.target());
            if (target.incoming != null) {
                throw new IllegalArgumentException("Two links lead to " + link.target());
            }
            target.incoming = link;
            target.source = source;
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
            if (built == null) {
                added.sort((a, b) -> Detection.ORDER.compare(a.detection, b.detection));
                built = new TrackGraph(added, vertices);
            }
            return built;
        }

        private Vertex vertex(Detection detection) {
            if (built != null) {
                Builder copy = built.toBuilder();
                added = copy.added;
                vertices = copy.vertices;
                built = null;
            }
            Vertex vertex = vertices.get(detection);
            if (vertex == null) {
                vertex = new Vertex(detection);
                added.add(vertex);
                vertices.put(detection, vertex);
            }
            return vertex;
        }
    }
}
