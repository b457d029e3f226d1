package fiji.plugin.likeness.papers.metric;

import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.papers.PaperTracker;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.parameter.Unit;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import fiji.plugin.likeness.track.Tracker;
import java.util.List;
import java.util.Optional;
import org.scijava.plugin.Plugin;

/**
 * Wang, Hua and Han, Discriminative multiple target tracking. One learned distance between image patches tells all
 * targets from each other and from the background, and the boxes move down the gradient of the objective that it was
 * learned by. It needs no detector, but it searches only near where a target was.
 */
@Plugin(type = Tracker.class, priority = 10)
public final class MetricTracker implements PaperTracker {
    static final Parameter<MotionModel> BOX_MOTION = Parameter.basic(
            "box-motion",
            "Box motion",
            Type.choice(MotionModel.class),
            MotionModel.SIMILARITY,
            "With translation a box only moves; with similarity it also turns and grows; with affine it also "
                    + "stretches and shears.");

    static final Parameter<StartBoxes.StartFrames> START_FRAMES = Parameter.basic(
            "start-frames",
            "Start in frame",
            Type.choice(StartBoxes.StartFrames.class),
            StartBoxes.StartFrames.ANY,
            "With any, each box or spot that does not lie on a followed object starts a new one. With first, only "
                    + "those of the earliest frame do.");

    static final Parameter<Boolean> EIGENVECTORS = Parameter.basic(
            "show-eigenvectors",
            "Show eigenvectors",
            Type.flag(),
            false,
            "Shows the patterns that the metric has learned to weigh most, as an image.");

    static final Parameter<Optional<Double>> JUMP_REACH = Parameter.advanced(
                    "jump-reach",
                    "Reach for jumps",
                    Type.orAuto(Type.number(0, Double.POSITIVE_INFINITY)),
                    Optional.empty(),
                    "How far to look for an object that is not where it was expected. With auto, 0.6 of its size, "
                            + "and at least 16 pixels.")
            .in(Unit.LENGTH);

    static final Parameter<Integer> HIDDEN_FRAMES = Parameter.advanced(
                    "hidden-frames",
                    "Longest hiding",
                    Type.whole(0, 100_000),
                    40,
                    "For how many frames to look for an object that is out of sight. If it is not found, its track "
                            + "ends where it was last seen.")
            .in(Unit.FRAMES);

    static final Parameter<Integer> SAMPLES = Parameter.advanced(
            "patch-samples",
            "Samples per object",
            Type.whole(8, 100),
            20,
            "How many patches of an object, and how many of its background, the metric is learned from.");

    static final Parameter<Boolean> LEARNING = Parameter.advanced(
            "metric-learning",
            "Learn the metric",
            Type.flag(),
            true,
            "Off, patches are compared by their plain Euclidean distance, which shows what learning adds.");

    @Override
    public String key() {
        return "metric";
    }

    @Override
    public String title() {
        return "Learned metric";
    }

    @Override
    public String help() {
        return "Follows objects that no detector finds, in 2D. Mark each object once, with a box or a spot that fits "
                + "it, in the frame where it first appears. It cannot tell identical objects apart, so they may swap "
                + "when they touch. It ignores divisions, and it loses an object whose look changes at once.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                BOX_MOTION,
                START_FRAMES,
                EIGENVECTORS,
                JUMP_REACH,
                HIDDEN_FRAMES,
                SAMPLES,
                LEARNING,
                Linking.SEED,
                AS_PUBLISHED);
    }

    @Override
    public boolean linksDetections() {
        return false;
    }

    @Override
    public TrackGraph track(Job job) {
        return new MetricRun(job).run();
    }
}
