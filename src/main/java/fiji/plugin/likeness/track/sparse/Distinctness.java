package fiji.plugin.likeness.track.sparse;

import fiji.plugin.likeness.math.Stats;
import java.util.List;

/**
 * How well histograms tell this movie's objects apart, from the frames so far. The paper ranks candidates by their look
 * alone, which links identical objects at random; so looks count only as far as tracks differ more from each other than
 * a track does from its own detections.
 */
final class Distinctness {
    /** Running histograms are averages, so those of identical objects lie closer than this share of the noise. */
    private static final double IDENTICAL = 0.8;

    private double between;
    private double within;

    void observe(List<Pair> matches) {
        for (int i = 1; i < matches.size(); i++) {
            between += matches.get(i).target().distance(matches.get(i - 1).target());
            within += matches.get(i).distance();
        }
    }

    /** The nats that a histogram distance of 1 is worth, given {@code most} for clearly different objects. */
    double weight(double most) {
        return within == 0 ? most : most * Stats.clamp(between / within - IDENTICAL, 0, 1);
    }
}
