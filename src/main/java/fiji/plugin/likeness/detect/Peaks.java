package fiji.plugin.likeness.detect;

import fiji.plugin.likeness.math.Stats;

/** Places a maximum between the points of a grid. */
public final class Peaks {

    private Peaks() {}

    /** Where the parabola through three values turns, from the middle one, and at most half a step away. */
    public static double offset(double before, double middle, double after) {
        double curvature = before + after - 2 * middle;
        return curvature == 0 ? 0 : Stats.clamp((before - after) / (2 * curvature), -0.5, 0.5);
    }
}
