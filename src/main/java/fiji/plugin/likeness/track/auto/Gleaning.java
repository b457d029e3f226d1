package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.model.Track;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.finish.GapFilling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gives the weak detections their turn. Most of them are second boxes on an object that already has one, and would
 * form ghost tracks if they could compete; so they only serve where a finished track lacks a detection and they fit.
 */
final class Gleaning {
    private static final double MIN_OVERLAP = 0.5;
    /** The doubt of a link at the end of a track, for each share by which its boxes fail to overlap. */
    private static final double DOUBT = 0.1;

    private final Job job;
    private final TrackGraph.Builder graph;
    private final Map<Integer, SpatialIndex<Detection>> weakByFrame = new HashMap<>();
    private final Set<Detection> taken = new HashSet<>();

    private Gleaning(TrackGraph tracks, Job job) {
        this.job = job;
        graph = tracks.toBuilder();
        for (int frame : job.detections().frames()) {
            List<Detection> weak = job.detections().in(frame).stream()
                    .filter(job.scene().reliability()::isWeak)
                    .toList();
            weakByFrame.put(frame, new SpatialIndex<>(weak, Detection::position));
        }
    }

    static TrackGraph addWeakDetections(TrackGraph tracks, Job job) {
        Gleaning gleaning = new Gleaning(tracks, job);
        tracks.links().stream().filter(link -> link.gap() > 0).forEach(gleaning::fill);
        for (Track track : tracks.tracks()) {
            if (track.detections().size() > 1 && track.parent() == 0) {
                gleaning.extend(track.first(), -1);
            }
            if (track.detections().size() > 1 && tracks.outgoing(track.last()).isEmpty()) {
                gleaning.extend(track.last(), 1);
            }
        }
        return gleaning.graph.build();
    }

    private void fill(Link gap) {
        List<Detection> found = new ArrayList<>();
        for (int frame = gap.source().frame() + 1; frame < gap.target().frame(); frame++) {
            Link rest = found.isEmpty() ? gap : gap.between(found.get(found.size() - 1), gap.target());
            take(frame, GapFilling.between(rest, frame, job.scene().drift()).bounds())
                    .ifPresent(found::add);
        }
        graph.reroute(gap, found);
    }

    private void extend(Detection end, int step) {
        int frame = end.frame() + step;
        take(frame, end.box().moved(job.scene().drift().between(end.frame(), frame)))
                .ifPresent(found -> {
                    double confidence = 1 - DOUBT * (1 - found.box().overlap(end.box()));
                    graph.link(step > 0 ? new Link(end, found, confidence) : new Link(found, end, confidence));
                    extend(found, step);
                });
    }

    private Optional<Detection> take(int frame, Box expected) {
        if (!weakByFrame.containsKey(frame)) {
            return Optional.empty();
        }
        return weakByFrame.get(frame).within(expected.centre(), expected.size()).stream()
                .filter(weak -> !taken.contains(weak) && weak.box().overlap(expected) > MIN_OVERLAP)
                .max(Comparator.comparingDouble(weak -> weak.box().overlap(expected)))
                .filter(taken::add);
    }
}
