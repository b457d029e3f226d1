package fiji.plugin.likeness.link;

import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Event;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Track;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Joins the tracks of a movie's {@link Stretch}es, which come in order, into one graph. It keeps only the latest. */
public final class Stitcher {
    private final Job job;
    private final TrackGraph.Builder whole;
    private final List<Event> events = new ArrayList<>();

    /** The given detections that repairs or alternatives have replaced. */
    private final Set<Detection> gone = new HashSet<>();

    private TrackGraph latest;
    private int latestFrom;

    /** For the job of the whole movie. */
    public Stitcher(Job job) {
        this.job = job;
        whole = new TrackGraph.Builder(job.detections());
    }

    public void add(Stretch stretch, TrackGraph tracks) {
        Predicate<Detection> own = detection -> stretch.owns(detection.frame());
        job.detections().frames().stream()
                .filter(stretch::owns)
                .flatMap(frame -> job.detections().in(frame).stream())
                .filter(given -> tracks.detections().indexOf(given) < 0)
                .forEach(gone::add);
        Junction junction = latest == null ? null : new Junction(latest, latestFrom, tracks, stretch);
        tracks.detections().all().stream().filter(own).forEach(whole::add);
        tracks.links().stream()
                .filter(link -> own.test(link.source()) && own.test(link.target()))
                .forEach(whole::link);
        tracks.events().stream()
                .filter(event ->
                        own.test(event.subject()) && event.others().stream().allMatch(own))
                .forEach(events::add);
        if (junction != null) {
            // A wide margin reaches past the next seam, where the next stretch decides.
            junction.links().stream().filter(link -> own.test(link.target())).forEach(whole::link);
            junction.events().stream()
                    .filter(event -> event.others().stream().allMatch(other -> other.frame() < stretch.to()))
                    .forEach(events::add);
        }
        latest = tracks;
        latestFrom = stretch.from();
    }

    public TrackGraph tracks() {
        latest = null;
        job.get(Linking.MIN_CYCLE).ifPresent(this::keepShortestCycle);
        events.forEach(whole::event);
        TrackGraph graph = whole.build();
        return gone.isEmpty() ? graph : graph.keep(detection -> !gone.contains(detection));
    }

    /** Two divisions on both sides of a seam may be too close. The later then loses its less likely daughter. */
    private void keepShortestCycle(int shortest) {
        TrackGraph graph = whole.build();
        // By a track's id, the frame of the last division that led to it.
        int[] births = new int[graph.tracks().size() + 1];
        Set<Detection> undivided = new HashSet<>();
        for (Track track : graph.tracks()) {
            Optional<Detection> mother = graph.incoming(track.first()).map(Link::source);
            births[track.id()] = mother.map(cell -> undivided.contains(cell) ? births[track.parent()] : cell.frame())
                    .orElse(-shortest);
            List<Link> daughters = graph.outgoing(track.last());
            if (daughters.size() > 1 && track.last().frame() - births[track.id()] < shortest) {
                whole.unlink(Collections.min(daughters, Comparator.comparingDouble(Link::confidence)));
                undivided.add(track.last());
            }
        }
        events.removeIf(event -> undivided.contains(event.subject())
                && (event.kind() == Event.Kind.DIVISION || event.kind() == Event.Kind.BUD));
    }
}
