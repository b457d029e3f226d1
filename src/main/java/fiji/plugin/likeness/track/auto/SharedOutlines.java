package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.finish.GapFilling;
import fiji.plugin.likeness.track.repair.Repair;
import fiji.plugin.likeness.track.repair.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Cuts an outline that several tracks pass through into one piece for each, where the user allows that. */
final class SharedOutlines {
    private static final double COVERED = 0.4;

    private final TrackGraph tracks;
    private final Job job;
    /** For each shared detection, the gaps whose objects lie in it. */
    private final NavigableMap<Detection, List<Link>> guests = new TreeMap<>(Detection.ORDER);

    private final Map<Detection, Detection> hostPieces = new HashMap<>();
    private final Map<Link, List<Detection>> guestPieces = new LinkedHashMap<>();
    private final Set<Detection> dissolved = new HashSet<>();

    private SharedOutlines(TrackGraph tracks, Job job) {
        this.tracks = tracks;
        this.job = job;
    }

    static TrackGraph split(TrackGraph tracks, Job job) {
        if (!job.get(Repair.SPLIT_MERGED).orElse(false)) {
            return tracks;
        }
        SharedOutlines shared = new SharedOutlines(tracks, job);
        shared.findGuests();
        shared.guests.forEach(shared::cut);
        return shared.relinked();
    }

    private void findGuests() {
        Map<Integer, SpatialIndex<Detection>> byFrame = new HashMap<>();
        for (Link gap : tracks.links()) {
            for (int frame = gap.source().frame() + 1; frame < gap.target().frame(); frame++) {
                Region expected = GapFilling.between(gap, frame, job.scene().drift());
                byFrame
                        .computeIfAbsent(
                                frame,
                                f -> new SpatialIndex<>(tracks.detections().in(f), Detection::position))
                        .nearest(expected.centre(), 2)
                        .stream()
                        .filter(host -> holds(host.region(), expected))
                        .findFirst()
                        .ifPresent(host -> guests.computeIfAbsent(host, key -> new ArrayList<>())
                                .add(gap));
            }
        }
    }

    private boolean holds(Region host, Region guest) {
        if (host instanceof Box || host instanceof Ball || host.extent() < Cover.ROOM * guest.extent()) {
            return false;
        }
        Mask pixels = guest.mask(job.movie().sliceSpacing());
        return pixels.shared(host.mask(job.movie().sliceSpacing())) > COVERED * pixels.pixels();
    }

    private void cut(Detection host, List<Link> gaps) {
        List<Region> expected = new ArrayList<>();
        gaps.forEach(gap ->
                expected.add(GapFilling.between(gap, host.frame(), job.scene().drift())));
        // Where the guests account for all of it, the detection is only their clump and no object of its own.
        double spare = host.region().extent()
                - expected.stream().mapToDouble(Region::extent).sum();
        boolean hasOwn = spare >= (Cover.ROOM - 1) * expected.get(0).extent();
        if (hasOwn) {
            // The host's own object has its last shape, and lies on the other side of the common centre.
            Region own = tracks.incoming(host)
                    .map(link -> hostPieces
                            .getOrDefault(link.source(), link.source())
                            .region())
                    .orElse(expected.get(0));
            expected.add(own.moved(
                    expected.get(0).centre().towards(host.position(), 2).minus(own.centre())));
        }
        List<Optional<Region>> pieces =
                Splitter.split(host.region(), expected, job.movie().sliceSpacing());
        if (pieces.size() < 2 || pieces.stream().anyMatch(Optional::isEmpty)) {
            return;
        }
        for (int i = 0; i < pieces.size(); i++) {
            Detection piece = Detection.added(host.frame(), pieces.get(i).orElseThrow());
            if (i < gaps.size()) {
                guestPieces
                        .computeIfAbsent(gaps.get(i), gap -> new ArrayList<>())
                        .add(piece);
            } else {
                hostPieces.put(host, piece);
            }
        }
        if (!hasOwn) {
            dissolved.add(host);
        }
    }

    private TrackGraph relinked() {
        TrackGraph.Builder graph = tracks.toBuilder();
        guestPieces.forEach(graph::reroute);
        return graph.build()
                .keep(detection -> !dissolved.contains(detection))
                .map(detection -> hostPieces.getOrDefault(detection, detection));
    }
}
