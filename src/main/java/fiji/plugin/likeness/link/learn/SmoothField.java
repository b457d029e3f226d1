package fiji.plugin.likeness.link.learn;

import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.SpatialIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;

/** A smooth field through the displacements that were seen in one frame: a robust affine fit around each place. */
final class SmoothField {
    /** Draws the affine part towards none, as a share of the neighbours' spread. */
    private static final double RIDGE = 0.05;

    /** A displacement from a position, and how far it is believed. {@code node} is what made it, or null. */
    record Step(Node node, Point position, Point shift, double chance) {}

    /** {@code squaredScatter} is the mean square by which the steps around differ from the field. */
    record Forecast(Point shift, double squaredScatter) {}

    private final SpatialIndex<Step> steps;
    private final double noise;

    /** Displacements that differ by {@code noise} count as the same. */
    SmoothField(List<Step> steps, double noise) {
        this.steps = new SpatialIndex<>(steps, Step::position);
        this.noise = noise;
    }

    List<Step> steps() {
        return steps.items();
    }

    /** By so many of the nearest steps, without the node's own. */
    Forecast at(Node node, int count) {
        Point place = node.position();
        List<Step> near = steps().isEmpty() ? new ArrayList<>() : new ArrayList<>(steps.nearest(place, count + 1));
        near.removeIf(step -> step.node() != null && step.node().excludes(node));
        if (near.size() < 2) {
            return new Forecast(Point.ZERO, 0);
        }
        double width = Stats.square(near.get(Math.min(near.size() - 1, count / 4))
                        .position()
                        .distance(place))
                + 1e-6;
        double[] nearness = new double[near.size()];
        double[] weights = new double[near.size()];
        for (int i = 0; i < weights.length; i++) {
            nearness[i] = 1 / (width + Stats.square(near.get(i).position().distance(place)));
            weights[i] = near.get(i).chance() * nearness[i];
        }
        // A second fit discounts the steps that the first explains badly, among which are the wrong ones.
        UnaryOperator<Point> rough = affine(near, weights);
        double[] errors = new double[weights.length];
        Arrays.setAll(
                errors,
                i -> near.get(i).shift().distance(rough.apply(near.get(i).position())));
        double usual = 1.5 * Stats.median(errors) + noise;
        Arrays.setAll(weights, i -> weights[i] / Stats.square(1 + Stats.square(errors[i] / usual) / 2));
        UnaryOperator<Point> field = affine(near, weights);

        double scatter = 0;
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            scatter += Stats.square(nearness[i]
                    * near.get(i).shift().distance(field.apply(near.get(i).position())));
            total += Stats.square(nearness[i]);
        }
        return new Forecast(field.apply(place), scatter / total);
    }

    private static UnaryOperator<Point> affine(List<Step> near, double[] weights) {
        double total = Arrays.stream(weights).sum();
        Point centre = Point.ZERO;
        Point shift = Point.ZERO;
        for (int i = 0; i < weights.length; i++) {
            centre = centre.plus(near.get(i).position().times(weights[i] / total));
            shift = shift.plus(near.get(i).shift().times(weights[i] / total));
        }
        DMatrix3x3 spread = new DMatrix3x3();
        DMatrix3x3 cross = new DMatrix3x3();
        for (int i = 0; i < weights.length; i++) {
            DMatrix3 offset = vector(near.get(i).position().minus(centre));
            CommonOps_DDF3.multAddOuter(1, spread, weights[i] / total, offset, offset, spread);
            CommonOps_DDF3.multAddOuter(
                    1, cross, weights[i] / total, vector(near.get(i).shift().minus(shift)), offset, cross);
        }
        double ridge = RIDGE * CommonOps_DDF3.trace(spread) + 1e-9;
        spread.a11 += ridge;
        spread.a22 += ridge;
        spread.a33 += ridge;
        DMatrix3x3 inverse = new DMatrix3x3();
        DMatrix3x3 gradient = new DMatrix3x3();
        CommonOps_DDF3.invert(spread, inverse);
        CommonOps_DDF3.mult(cross, inverse, gradient);
        Point origin = centre;
        Point mean = shift;
        return place -> {
            DMatrix3 change = new DMatrix3();
            CommonOps_DDF3.mult(gradient, vector(place.minus(origin)), change);
            return mean.plus(new Point(change.a1, change.a2, change.a3));
        };
    }

    private static DMatrix3 vector(Point point) {
        return new DMatrix3(point.x(), point.y(), point.z());
    }
}
