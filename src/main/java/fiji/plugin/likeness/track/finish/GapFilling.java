package fiji.plugin.likeness.track.finish;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.motion.Drift;
import fiji.plugin.likeness.track.Job;
import java.util.stream.IntStream;

/** Puts an added detection into every frame that a link skips, on the straight path through the drifting field. */
public final class GapFilling {
    private static final int LONGEST_MISS_AT_BORDER = 8;

    private GapFilling() {}

    static TrackGraph fill(TrackGraph graph, Job job) {
        Drift drift = job.scene().drift();
        TrackGraph.Builder filled = graph.toBuilder();
        for (Link link : graph.links().stream()
                .filter(link -> link.gap() > 0 && !isAbsence(link, job))
                .toList()) {
            filled.reroute(
                    link,
                    IntStream.range(link.source().frame() + 1, link.target().frame())
                            .mapToObj(frame -> Detection.added(frame, between(link, frame, drift)))
                            .toList());
        }
        return filled.build();
    }

    /** Whether the object left the field and came back, and so was nowhere in between. */
    public static boolean isAbsence(Link link, Job job) {
        return link.gap() > LONGEST_MISS_AT_BORDER && job.isAtBorder(link.source()) && job.isAtBorder(link.target());
    }

    /** The region that a link passes through in one of the frames it skips. */
    public static Region between(Link link, int frame, Drift drift) {
        double share = (frame - link.source().frame()) / (link.gap() + 1.0);
        Point position = drift.steady(link.source())
                .towards(drift.steady(link.target()), share)
                .plus(drift.offset(frame));
        if (link.source().region() instanceof Box box) {
            return box.towards(link.target().box(), share).centredOn(position);
        }
        Detection nearer = share <= 0.5 ? link.source() : link.target();
        return nearer.region().moved(position.minus(nearer.position()));
    }
}
