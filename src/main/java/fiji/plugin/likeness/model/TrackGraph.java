package fiji.plugin.likeness.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Detections and the links between them. A detection has at most one link from the past; two links to the future are
 * a division. A detection without links is a track of its own.
 */
public final class TrackGraph {
    private final Detections detections;
    private final Map<Detection, Link> incoming;
    private final Map<Detection, List<Link>> outgoing = new HashMap<>();
    private final Map<Detection, Double> trackletConfidence;
    private final List<Link> links = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();

    private TrackGraph(Builder builder) {
        detections = new Detections(builder.detections);
        incoming = new HashMap<>(builder.incoming);
        trackletConfidence = new HashMap<>(builder.trackletConfidence);
        for (Detection detection : detections.all()) {
            incoming(detection).ifPresent(link -> {
                links.add(link);
                outgoing.computeIfAbsent(link.source(), source -> new ArrayList<>(1))
                        .add(link);
            });
        }
        Map<Detection, Track> endingAt = new HashMap<>();
        for (Detection detection : detections.all()) {
            Link link = incoming.get(detection);
            if (link == null || outgoing.get(link.source()).size() > 1) {
                Track track = follow(detection, link == null ? null : endingAt.get(link.source()));
                tracks.add(track);
                endingAt.put(track.last(), track);
            }
        }
    }

    private Track follow(Detection first, Track parent) {
        List<Detection> path = new ArrayList<>(List.of(first));
        for (List<Link> next = outgoing(first);
                next.size() == 1;
                next = outgoing(next.get(0).target())) {
            path.add(next.get(0).target());
        }
        int id = tracks.size() + 1;
        return parent == null ? new Track(id, 0, id, path) : new Track(id, parent.id(), parent.lineage(), path);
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
        return Optional.ofNullable(incoming.get(detection));
    }

    public List<Link> outgoing(Detection detection) {
        return Collections.unmodifiableList(outgoing.getOrDefault(detection, List.of()));
    }

    /** The number of detections that divide. */
    public int divisions() {
        return (int) outgoing.values().stream().filter(next -> next.size() > 1).count();
    }

    /** How far the {@code tracklet-confidence} tracker trusted the track at this detection; NaN from the others. */
    public double trackletConfidence(Detection detection) {
        return trackletConfidence.getOrDefault(detection, Double.NaN);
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
        Builder builder = new Builder().addAll(detections.all());
        builder.incoming.putAll(incoming);
        builder.trackletConfidence.putAll(trackletConfidence);
        return builder;
    }

    /** Collects detections and links in any order. */
    public static final class Builder {
        private final Set<Detection> detections = new LinkedHashSet<>();
        private final Map<Detection, Link> incoming = new HashMap<>();
        private final Map<Detection, Double> trackletConfidence = new HashMap<>();

        public Builder add(Detection detection) {
            detections.add(detection);
            return this;
        }

        public Builder addAll(Collection<Detection> more) {
            detections.addAll(more);
            return this;
        }

        /** Adds a link and both its ends. The target must have no link from the past yet. */
        public Builder link(Link link) {
            if (incoming.putIfAbsent(link.target(), link) != null) {
                throw new IllegalArgumentException("Two links lead to " + link.target());
            }
            return add(link.source()).add(link.target());
        }

        /** Replaces a link by a chain of like ones through some detections, which come in order of time. */
        public Builder reroute(Link link, List<Detection> through) {
            unlink(link);
            Detection last = link.source();
            for (Detection next : through) {
                link(link.between(last, next));
                trackletConfidence(next, trackletConfidence.getOrDefault(last, Double.NaN));
                last = next;
            }
            return link(link.between(last, link.target()));
        }

        /** Removes a link and keeps its ends. */
        public Builder unlink(Link link) {
            incoming.remove(link.target(), link);
            return this;
        }

        /** Adds a detection with its tracklet confidence, which may be NaN. */
        public Builder trackletConfidence(Detection detection, double confidence) {
            if (!Double.isNaN(confidence)) {
                trackletConfidence.put(detection, confidence);
            }
            return add(detection);
        }

        public TrackGraph build() {
            return new TrackGraph(this);
        }
    }
}
