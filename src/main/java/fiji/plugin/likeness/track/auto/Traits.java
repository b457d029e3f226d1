package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.track.division.Body;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What is compared between two ends of tracks, besides their motion.
 *
 * @param stretch the direction and log ratio of the long and short axes, as a vector that does not mind half a turn
 * @param look the portrait, embedded by the learned metric
 */
record Traits(double logExtent, double logBrightness, Point stretch, Look look) {
    /** Wraps the array, which a record should not expose. */
    static final class Look {
        private final float[] values;

        Look(float[] values) {
            this.values = values;
        }

        double squaredDistance(Look other) {
            double sum = 0;
            for (int i = 0; i < values.length; i++) {
                sum += Stats.square(values[i] - other.values[i]);
            }
            return sum;
        }
    }

    static Traits of(Body body, Optional<Mask> mask) {
        Box box = body.detection().box();
        Point stretch = mask.map(Traits::stretch).orElseGet(() -> new Point(Math.log(box.width() / box.height()), 0));
        return new Traits(Math.log(body.extent()), Math.log(body.brightness()), stretch, new Look(new float[0]));
    }

    private static Point stretch(Mask mask) {
        double[] moments = new double[3];
        mask.forEachRun((slice, y, start, end) -> {
            int length = end - start;
            double dx = (start + end) / 2.0 - mask.centre().x();
            double dy = y + 0.5 - mask.centre().y();
            moments[0] += length * (dx * dx + length * length / 12.0);
            moments[1] += length * (dy * dy + 1 / 12.0);
            moments[2] += length * dx * dy;
        });
        return new Point(moments[0] - moments[1], 2 * moments[2]).times(1 / (moments[0] + moments[1]));
    }

    Traits withLook(float[] embedded) {
        return new Traits(logExtent, logBrightness, stretch, new Look(embedded));
    }

    /** The weighted mean of the traits of some nodes. */
    static Traits mean(List<Node> nodes, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double extent = 0;
        double brightness = 0;
        Point stretch = Point.ZERO;
        float[] look = new float[nodes.get(0).traits().look.values.length];
        for (int i = 0; i < weights.length; i++) {
            Traits traits = nodes.get(i).traits();
            float share = (float) (weights[i] / total);
            extent += share * traits.logExtent;
            brightness += share * traits.logBrightness;
            stretch = stretch.plus(traits.stretch.times(share));
            for (int k = 0; k < look.length; k++) {
                look[k] += share * traits.look.values[k];
            }
        }
        return new Traits(extent, brightness, stretch, new Look(look));
    }
}
