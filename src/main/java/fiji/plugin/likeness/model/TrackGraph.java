package fiji.plugin.likeness.model;

import fiji.plugin.likeness.task.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Detections and the links between them. A detection has at most one link from the past; two links to the future are
 * a division. A detection without links is a track of its own.
 */
public final class TrackGraph {
    private static final int NONE = -1;

    private final Detections detections;

    // These four go by a detection's place among all.
    private final Link[] incoming;
    private final double[] trackletConfidences;
    private final int[] firstChild;
    private final int[] nextSibling;

    private final List<Link> links;
    private final List<Track> tracks = new ArrayList<>();
    private final List<Event> events;
    private final Map<Detection, Event> setAside = new HashMap<>();
    private int divisions;

    private TrackGraph(
            Detections detections, Link[] incoming, int[] sources, double[] trackletConfidences, List<Event> events) {
        this.events = events.stream()
                .sorted(Comparator.comparing(Event::subject, Detection.ORDER))
                .toList();
        events.stream().filter(Event::setsAside).forEach(event -> setAside.put(event.subject(), event));
        this.detections = detections;
        this.incoming = incoming;
        this.trackletConfidences = trackletConfidences;
        firstChild = new int[incoming.length];
        nextSibling = new int[incoming.length];
        Arrays.fill(firstChild, NONE);
        int linked = 0;
        for (int target = incoming.length - 1; target >= 0; target--) {
            if (incoming[target] != null) {
                divisions += hasOneChild(sources[target]) ? 1 : 0;
                nextSibling[target] = firstChild[sources[target]];
                firstChild[sources[target]] = target;
                linked++;
            }
        }
        Link[] present = new Link[linked];
        for (int target = 0, i = 0; target < incoming.length; target++) {
            if (incoming[target] != null) {
                present[i++] = incoming[target];
            }
        }
        links = Collections.unmodifiableList(Arrays.asList(present));
        collectTracks(sources);
    }

    private boolean hasOneChild(int place) {
        return firstChild[place] != NONE && nextSibling[firstChild[place]] == NONE;
    }

    private void collectTracks(int[] sources) {
        Detection[] all = detections.all().toArray(new Detection[0]);
        int[] trackOf = new int[all.length];
        List<Detection> path = new ArrayList<>();
        for (int first = 0; first < all.length; first++) {
            if (trackOf[first] == 0) {
                int id = tracks.size() + 1;
                path.clear();
                for (int at = first; at != NONE; at = hasOneChild(at) ? firstChild[at] : NONE) {
                    trackOf[at] = id;
                    path.add(all[at]);
                }
                int parent = incoming[first] == null ? 0 : trackOf[sources[first]];
                tracks.add(new Track(
                        id, parent, parent == 0 ? id : tracks.get(parent - 1).lineage(), path));
            }
        }
    }

    public Detections detections() {
        return detections;
    }

    /** Every link, in the order of the targets. */
    public List<Link> links() {
        return links;
    }

    /** The unbranched pieces of the graph, by id. */
    public List<Track> tracks() {
        return Collections.unmodifiableList(tracks);
    }

    public Optional<Link> incoming(Detection detection) {
        int place = detections.indexOf(detection);
        return place == NONE ? Optional.empty() : Optional.ofNullable(incoming[place]);
    }

    public List<Link> outgoing(Detection detection) {
        int place = detections.indexOf(detection);
        if (place == NONE || firstChild[place] == NONE) {
            return List.of();
        }
        return hasOneChild(place)
                ? List.of(incoming[firstChild[place]])
                : IntStream.iterate(firstChild[place], child -> child != NONE, child -> nextSibling[child])
                        .mapToObj(child -> incoming[child])
                        .toList();
    }

    /** The number of detections that divide. */
    public int divisions() {
        return divisions;
    }

    /** What the tracker concluded beyond links, in the order of the subjects. Most trackers conclude nothing. */
    public List<Event> events() {
        return events;
    }

    /** Why a detection lies outside the lineages, if it is false or a spare fragment. It is a track of its own. */
    public Optional<Event> setAside(Detection detection) {
        return setAside.isEmpty() ? Optional.empty() : Optional.ofNullable(setAside.get(detection));
    }

    /** The detection that stands for this one in the links: itself, unless it is a spare fragment. */
    public Detection whole(Detection detection) {
        return setAside(detection)
                .filter(event -> event.kind() == Event.Kind.FRAGMENT)
                .map(event -> event.others().get(0))
                .orElse(detection);
    }

    /** How far the {@code tracklet-confidence} tracker trusted the track at this detection; NaN from the others. */
    public double trackletConfidence(Detection detection) {
        int place = detections.indexOf(detection);
        return place == NONE ? Double.NaN : valueAt(trackletConfidences, place);
    }

    /** Only one tracker has tracklet confidences, so their array ends where there are no more. */
    private static double valueAt(double[] confidences, int place) {
        return place < confidences.length ? confidences[place] : Double.NaN;
    }

    /** The graph with each detection exchanged for another, or for itself, in the same frame. */
    public TrackGraph map(UnaryOperator<Detection> exchange) {
        Builder builder = new Builder();
        List<Detection> exchanged = new ArrayList<>();
        for (Detection detection : detections.all()) {
            Detection other = exchange.apply(detection);
            builder.trackletConfidence(other, valueAt(trackletConfidences, exchanged.size()));
            exchanged.add(other);
        }
        for (Link link : links) {
            builder.link(link.between(
                    exchanged.get(detections.indexOf(link.source())),
                    exchanged.get(detections.indexOf(link.target()))));
        }
        events.forEach(event -> builder.event(event.map(detection -> exchanged.get(detections.indexOf(detection)))));
        return builder.build();
    }

    /** The graph of the detections that pass a test, and the links between them. */
    public TrackGraph keep(Predicate<Detection> test) {
        List<Detection> kept = new ArrayList<>(detections.all());
        kept.removeIf(test.negate());
        Builder builder = new Builder(new Detections(kept));
        for (Detection detection : kept) {
            int place = detections.indexOf(detection);
            builder.trackletConfidence(detection, valueAt(trackletConfidences, place));
            if (incoming[place] != null && builder.find(incoming[place].source()) != NONE) {
                builder.link(incoming[place]);
            }
        }
        events.stream()
                .filter(event ->
                        test.test(event.subject()) && event.others().stream().allMatch(test))
                .forEach(builder::event);
        return builder.build();
    }

    /** A builder that starts as this graph. */
    public Builder toBuilder() {
        Builder builder = new Builder(detections);
        builder.incoming = incoming.clone();
        builder.events.addAll(events);
        builder.trackletConfidences = trackletConfidences.clone();
        for (int source = 0; source < firstChild.length; source++) {
            for (int child = firstChild[source]; child != NONE; child = nextSibling[child]) {
                builder.sources[child] = source;
            }
        }
        return builder;
    }

    /** Collects detections and links in any order. */
    public static final class Builder {
        private final Detections given;
        private final Map<Detection, Integer> placesOfAdded = new LinkedHashMap<>();
        private final List<Event> events = new ArrayList<>();

        // These three go by place: first the given detections, then those that were added.
        private Link[] incoming;
        private int[] sources;
        private double[] trackletConfidences = {};

        public Builder() {
            this(new Detections(List.of()));
        }

        /** A builder that starts with these detections and no links. It is much faster than adding them. */
        public Builder(Detections detections) {
            given = detections;
            incoming = new Link[detections.all().size()];
            sources = new int[incoming.length];
        }

        public Builder add(Detection detection) {
            place(detection);
            return this;
        }

        public Builder addAll(Collection<Detection> more) {
            for (Detection detection : more) {
                place(detection);
            }
            return this;
        }

        /**
         * Adds a link and both its ends. The target must have no link from the past yet. Among the detections that the
         * builder started with, threads may add links to different targets at once.
         */
        public Builder link(Link link) {
            int source = place(link.source());
            int target = place(link.target());
            if (incoming[target] != null) {
                throw new IllegalArgumentException("Two links lead to " + link.target());
            }
            incoming[target] = link;
            sources[target] = source;
            return this;
        }

        /** Replaces a link by a chain of like ones through some detections, which come in order of time. */
        public Builder reroute(Link link, List<Detection> through) {
            unlink(link);
            Detection last = link.source();
            for (Detection next : through) {
                link(link.between(last, next));
                trackletConfidence(next, valueAt(trackletConfidences, find(last)));
                last = next;
            }
            return link(link.between(last, link.target()));
        }

        /** Removes a link and keeps its ends. */
        public Builder unlink(Link link) {
            int target = find(link.target());
            if (target != NONE && link.equals(incoming[target])) {
                incoming[target] = null;
            }
            return this;
        }

        /** Adds an event and its detections. */
        public Builder event(Event event) {
            events.add(event);
            return add(event.subject()).addAll(event.others());
        }

        /** Adds a detection with its tracklet confidence, which may be NaN. */
        public Builder trackletConfidence(Detection detection, double confidence) {
            setConfidence(place(detection), confidence);
            return this;
        }

        private void setConfidence(int place, double confidence) {
            if (Double.isNaN(confidence)) {
                return;
            }
            int known = trackletConfidences.length;
            if (place >= known) {
                trackletConfidences = Arrays.copyOf(trackletConfidences, incoming.length);
                Arrays.fill(trackletConfidences, known, incoming.length, Double.NaN);
            }
            trackletConfidences[place] = confidence;
        }

        public TrackGraph build() {
            if (placesOfAdded.isEmpty()) {
                return new TrackGraph(given, incoming.clone(), sources, trackletConfidences.clone(), events);
            }
            List<Detection> all = new ArrayList<>(given.all());
            all.addAll(placesOfAdded.keySet());
            Builder sorted = new Builder(new Detections(all));
            int[] moved = new int[all.size()];
            for (int place = 0; place < moved.length; place++) {
                moved[place] = sorted.find(all.get(place));
            }
            for (int place = 0; place < moved.length; place++) {
                sorted.incoming[moved[place]] = incoming[place];
                sorted.sources[moved[place]] = moved[sources[place]];
                sorted.setConfidence(moved[place], valueAt(trackletConfidences, place));
            }
            sorted.events.addAll(events);
            return sorted.build();
        }

        private int find(Detection detection) {
            int place = given.indexOf(detection);
            int found = place == NONE ? placesOfAdded.getOrDefault(detection, NONE) : place;
            // Every long change of a graph passes here.
            Workers.checkpoint(found == NONE ? placesOfAdded.size() + 1 : found);
            return found;
        }

        /** Adds the detection if it is new. */
        private int place(Detection detection) {
            int place = find(detection);
            if (place == NONE) {
                place = given.all().size() + placesOfAdded.size();
                placesOfAdded.put(detection, place);
                if (place == incoming.length) {
                    incoming = Arrays.copyOf(incoming, place + place / 2 + 1);
                    sources = Arrays.copyOf(sources, incoming.length);
                }
            }
            return place;
        }
    }
}
