package fiji.plugin.likeness.link;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import fiji.plugin.likeness.track.Tracker;
import fiji.plugin.likeness.track.finish.PixelGaps;
import fiji.plugin.likeness.track.repair.Repair;
import java.util.List;
import java.util.Optional;
import org.scijava.plugin.Plugin;

/**
 * Learns from the movie itself what a true link looks like, and then chooses all links and divisions together.
 *
 * <p>The links that are beyond doubt are free training data: cut anywhere, a tracklet gives a true pair, and its
 * neighbours give false ones. Unlike the papers' trackers it needs the whole movie, and it uses later frames to judge
 * earlier ones.
 */
@Plugin(type = Tracker.class, priority = 100)
public final class AutoTracker implements Tracker {
    static final Parameter<Optional<Integer>> PASSES = Parameter.advanced(
            "passes",
            "Learning passes",
            Type.orAuto(Type.whole(1, 10)),
            Optional.empty(),
            "How often to learn from the tracks and link again. With auto, until little changes: "
                    + "up to 4 to 10 times, or twice from 50,000 detections on.");

    /** An object is waited for as long as it takes to move this many times its size, within limits in frames. */
    private static final double HIDING_SIZES = 3;

    private static final int LEAST_PATIENCE = 60;
    private static final int MOST_PATIENCE = 150;

    @Override
    public String key() {
        return "auto";
    }

    @Override
    public String title() {
        return "Automatic";
    }

    @Override
    public String help() {
        return "The one to try first, for cells, animals and people, in 2D and 3D. It learns from your movie how"
                + " objects move and what tells them apart, then chooses all links, gaps and divisions together, and"
                + " gives each link a confidence. It has little to learn from when nearly every object moves further"
                + " than the distance to its neighbours, and it cannot tell identical objects apart once they have"
                + " hidden together for long.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Linking.parametersWith(
                Linking.BUDDING, Linking.FUSIONS, Linking.COUNT, Linking.REPAIR, Repair.SPLIT_MERGED, PASSES);
    }

    @Override
    public boolean handles3d() {
        return true;
    }

    @Override
    public boolean findsDivisions() {
        return true;
    }

    @Override
    public int longestGap(Scene scene) {
        return patience(scene);
    }

    static int patience(Scene scene) {
        return (int) Stats.clamp(HIDING_SIZES * scene.size() / scene.step(), LEAST_PATIENCE, MOST_PATIENCE);
    }

    @Override
    public TrackGraph track(Job job) {
        Linker linker = new Linker(job);
        linker.link(List.of());
        return conclude(linker.tracks(), job);
    }

    /** Reports on the tracks of a {@link Linker}, and looks for missed objects in the pixels. */
    public static TrackGraph conclude(TrackGraph tracks, Job job) {
        Verdict.log(tracks, job);
        return PixelGaps.fill(tracks, job);
    }
}
