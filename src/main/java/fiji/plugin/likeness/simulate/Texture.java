package fiji.plugin.likeness.simulate;

import fiji.plugin.likeness.model.Point;
import java.util.SplittableRandom;

/** A smooth pattern from a few plane waves. Patterns differ in grain, direction and contrast. */
final class Texture {
    private static final int WAVES = 5;

    private final Point[] waves = new Point[WAVES];
    private final double[] phases = new double[WAVES];
    private final double contrast;

    /** A pattern whose spots are about {@code size} pixels wide. */
    Texture(long seed, double size) {
        SplittableRandom random = new SplittableRandom(seed);
        double grain = size * random.nextDouble(1.2, 2.8);
        double direction = random.nextDouble(Math.PI);
        double spread = random.nextDouble(0.4, Math.PI / 2);
        contrast = random.nextDouble(0.3, 0.55);
        for (int i = 0; i < WAVES; i++) {
            double angle = direction + spread * (2.0 * i / WAVES - 1);
            waves[i] = new Point(Math.cos(angle), Math.sin(angle), random.nextDouble(-0.5, 0.5))
                    .times(2 * Math.PI / (grain * random.nextDouble(0.8, 1.25)));
            phases[i] = random.nextDouble(2 * Math.PI);
        }
    }

    /** A factor around 1. */
    double at(Point point) {
        double sum = 0;
        for (int i = 0; i < WAVES; i++) {
            sum += Math.cos(waves[i].dot(point) + phases[i]);
        }
        return 1 + contrast * sum / (1 + Math.abs(sum));
    }
}
