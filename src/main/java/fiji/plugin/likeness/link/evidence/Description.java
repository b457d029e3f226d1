package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.appearance.AppearanceDescriptor;
import fiji.plugin.likeness.appearance.LearnedMetric;
import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.track.Job;
import java.util.List;

/** What is known of one node by itself and from its own frame. */
public final class Description {
    /** The least that a detection counts, however hidden or weak. */
    private static final double MIN_CLARITY = 0.05;

    private static final double CLEAR = 0.8;
    private static final int NEIGHBOURS = 4;
    private static final float[] NOTHING = {};

    private final Gallery gallery;
    private final int place;
    private final float[] traits;
    private final float[] texture;
    private final float[] distances;
    private final float raggedness;
    private final float reliability;
    private final float clarity;
    private float shade;

    /** {@code pixels} is null without a movie. The descriptor goes to a place in the frame's gallery. */
    Description(Node node, Frame pixels, Gallery gallery, int place, Descriptions.Sources sources) {
        this.gallery = gallery;
        this.place = place;
        Job job = sources.job();
        Region shape = node.isOutlined() ? node.mask() : node.detection().region();
        AppearanceDescriptor seen = pixels == null ? null : AppearanceDescriptor.of(pixels, shape);
        gallery.put(place, seen == null ? NOTHING : seen.features(), sources.stated(node));
        texture = seen == null || !sources.divides() ? NOTHING : seen.texture();
        Moments moments = node.isOutlined() ? Moments.of(node.mask()) : null;
        Box box = shape.bounds();
        traits = Cue.traits(
                node.extent(),
                seen == null ? 0 : seen.brightness(),
                moments == null ? new Point(Math.log(box.width() / box.height()), 0) : moments.stretch());
        raggedness = moments == null ? 0 : (float) moments.raggedness();
        reliability = node.isGiven() ? (float) job.scene().reliability().of(node.detection()) : 1;
        List<Node> near = sources.nodes().neighbours(node, NEIGHBOURS);
        distances = new float[near.size()];
        double covered = 0;
        for (int i = 0; i < distances.length; i++) {
            Detection other = near.get(i).detection();
            distances[i] = (float) other.position().distance(node.detection().position());
            if (shape instanceof Box && other.region() instanceof Box) {
                covered = Math.max(
                        covered,
                        box.coveredBy(other.box()) * job.scene().reliability().of(other));
            }
        }
        clarity = (float) (reliability * Stats.square(1 - covered));
    }

    /** What the {@link Cue}s compare. */
    public float[] traits() {
        return traits;
    }

    /** What a metric is learned on: pixels and a table's numbers. Empty if there are neither. */
    public float[] descriptor() {
        return gallery.get(place);
    }

    void embed(LearnedMetric metric) {
        gallery.embed(place, metric, traits, Cue.APPEARANCE.start());
    }

    /** How far this detection shows its object and nothing else, up to 1. */
    public double clarity() {
        return Math.max(MIN_CLARITY, clarity * Stats.square(1 - shade));
    }

    public boolean isClear() {
        return clarity() > CLEAR;
    }

    /** The share of this detection that an undetected object is thought to cover. */
    public double shade() {
        return shade;
    }

    public void shade(double share) {
        shade = (float) share;
    }

    /** Signs of a cell's state in its pixels; only where objects divide. */
    float[] texture() {
        return texture;
    }

    double raggedness() {
        return raggedness;
    }

    double reliability() {
        return reliability;
    }

    /** The distances to the nearest neighbours, ascending. */
    float[] distances() {
        return distances;
    }

    /** The distance to the nearest neighbour; infinite for an object that is alone. */
    public double nearest() {
        return distances.length == 0 ? Double.POSITIVE_INFINITY : distances[0];
    }

    /** The mean distance to the neighbours; NaN for an object that is alone. */
    double spacing() {
        double sum = 0;
        for (float distance : distances) {
            sum += distance;
        }
        return sum / distances.length;
    }
}
