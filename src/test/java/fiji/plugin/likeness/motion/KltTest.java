package fiji.plugin.likeness.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KltTest {
    private static final Box MIDDLE = Box.at(35, 35, 50, 50);

    /** Blobs of many sizes, drawn exactly at any shift. */
    private static Raster texture(int seed, Point shift) {
        Raster raster = new Raster(120, 120, 1);
        SplittableRandom random = new SplittableRandom(seed);
        for (int blob = 0; blob < 200; blob++) {
            Point centre = new Point(random.nextDouble(120), random.nextDouble(120)).plus(shift);
            double width = blob % 4 == 0 ? random.nextDouble(5, 12) : random.nextDouble(1.5, 3);
            double height = random.nextDouble(-0.3, 0.3);
            for (int i = 0; i < raster.values().length; i++) {
                double distance = centre.distance(new Point(i % 120 + 0.5, Math.floorDiv(i, 120) + 0.5));
                raster.values()[i] +=
                        (float) (distance > 5 * width ? 0 : height * Math.exp(-0.5 * Stats.square(distance / width)));
            }
        }
        return raster;
    }

    /** The errors of those of 30 features that were not lost. */
    private static double[] errors(Pyramid after, Point shift, Point guess) {
        Pyramid before = new Pyramid(texture(1, Point.ZERO), Point.ZERO, after.count());
        List<Point> features = ShiTomasi.select(before, MIDDLE, point -> true, 30, 4);
        assertEquals(30, features.size());
        return features.stream()
                .flatMap(feature ->
                        new Klt(before, after).follow(feature, guess).map(found -> found.minus(feature)).stream())
                .mapToDouble(shift::distance)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.25, -0.4", "1.5, 2.3", "-6.7, 4.2"})
    void findsKnownShiftsToATenthOfAPixel(double x, double y) {
        Point shift = new Point(x, y);
        double[] errors = errors(new Pyramid(texture(1, shift), Point.ZERO, 3), shift, Point.ZERO);
        assertTrue(errors.length >= 27, errors.length + " features");
        assertEquals(0, Stats.quantile(errors, 1), 0.1);
        assertEquals(0, Stats.median(errors), 0.05);
    }

    @Test
    void aLongShiftNeedsLevelsOrAGuess() {
        Point shift = new Point(9.3, -7.6);
        Pyramid flat = new Pyramid(texture(1, shift), Point.ZERO, 1);
        long plain = found(errors(flat, shift, Point.ZERO));
        long guessed = found(errors(flat, shift, new Point(9, -7)));
        long layered = found(errors(new Pyramid(texture(1, shift), Point.ZERO, 4), shift, Point.ZERO));
        assertTrue(plain < 15 && guessed >= 27 && layered >= 27, plain + ", " + guessed + " and " + layered + " of 30");
    }

    private static long found(double[] errors) {
        return Arrays.stream(errors).filter(error -> error < 0.1).count();
    }

    @Test
    void positionsAreThoseOfTheFrame() {
        Point shift = new Point(3, -1);
        double[] errors = errors(new Pyramid(texture(1, Point.ZERO), shift, 3), shift, Point.ZERO);
        assertEquals(0, Stats.median(errors), 0.02);
    }

    @Test
    void featuresThatAreCoveredAreLost() {
        assertTrue(errors(new Pyramid(texture(2, Point.ZERO), Point.ZERO, 3), Point.ZERO, Point.ZERO).length <= 3);
        assertEquals(0, errors(new Pyramid(new Raster(120, 120, 1), Point.ZERO, 3), Point.ZERO, Point.ZERO).length);
    }
}
