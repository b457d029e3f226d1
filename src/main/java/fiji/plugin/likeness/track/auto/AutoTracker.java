package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import fiji.plugin.likeness.track.Tracker;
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
            "How often to learn from the tracks and link again. With auto, 3 times, or twice from 50,000 "
                    + "detections on.");

    /** From here on, a third pass would only draw the same number of examples from much the same tracks. */
    private static final int PLENTY = 50_000;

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
        return Linking.parametersWith(Repair.SPLIT_MERGED, PASSES);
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
        return (int) Stats.clamp(HIDING_SIZES * scene.size() / scene.step(), LEAST_PATIENCE, MOST_PATIENCE);
    }

    @Override
    public TrackGraph track(Job job) {
        int maxGap = job.maxGap(longestGap(job.scene()));
        int passes = job.report().resolve(PASSES, () -> job.detections().all().size() < PLENTY ? 3 : 2);
        Forest forest = Forest.describe(job);
        Seeds.link(forest, job);
        LinkModel model = LinkModel.learn(forest, job, Optional.empty());
        Linker linker = new Linker(model, maxGap, "Linking, pass 1");
        linker.linkSteps();
        linker.join();
        linker.reconsider();
        for (int pass = 2; pass <= passes; pass++) {
            List<Node> open = Settling.open(forest, job);
            model = LinkModel.learn(forest, job, Optional.of(model));
            linker = new Linker(model, maxGap, "Linking, pass " + pass);
            job.workers().filter(open, node -> !node.isSettled()).forEach(Node::releaseChildren);
            linker.join();
            linker.reconsider();
        }
        OpenGaps.open(forest, linker, job);
        TrackGraph tracks = LinkConfidence.tracks(model);
        if (forest.nodes().size() < job.detections().all().size()) {
            tracks = Gleaning.addWeakDetections(tracks, job);
        }
        return PixelGaps.fill(SharedOutlines.split(tracks, job), job);
    }
}
