package fiji.plugin.likeness.link;

import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.TrackGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowTest {
    private static final int SIDE = 320;
    private static final int FRAMES = 6;
    private static final double SPACING = 16;

    /** A sheet of like cells in rows, sheared to and fro by about as much as they lie apart. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void theTextureLeadsWhereNearnessMisleads(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Detection> cells = new ArrayList<>();
        for (double y = 2 * SPACING; y < SIDE - 2 * SPACING; y += SPACING) {
            for (double x = 2 * SPACING; x < SIDE - 2 * SPACING; x += SPACING) {
                Point rest = new Point(x + random.nextDouble(-2, 2), y + random.nextDouble(-2, 2));
                int label = cells.size() + 1;
                for (int frame = 0; frame < FRAMES; frame++) {
                    Point at = new Point(rest.x() + shear(frame, rest.y()), rest.y());
                    cells.add(new Detection(frame, new Ball(at, 3, false), 1).withLabel(label));
                }
            }
        }

        TrackGraph tracks = Likeness.tracker("auto")
                .track(movie(random), new Detections(cells))
                .graph();

        long right = tracks.links().stream()
                .filter(link -> link.source().label() == link.target().label())
                .count();
        int all = cells.size() / FRAMES * (FRAMES - 1);
        assertTrue(right >= 0.99 * all, right + " right links of " + all);
    }

    private static double shear(int frame, double y) {
        return (frame % 2 == 0 ? -0.5 : 0.5) * SPACING * Math.sin(2 * Math.PI * y / SIDE + 0.3 * frame);
    }

    /** Waves of many lengths, which move with the cells. */
    private static Movie movie(SplittableRandom random) {
        List<Point> waves = Stream.generate(() -> {
                    double pitch = 0.8 * Math.pow(0.04, random.nextDouble());
                    double heading = random.nextDouble(2 * Math.PI);
                    return new Point(
                            pitch * Math.cos(heading), pitch * Math.sin(heading), random.nextDouble(2 * Math.PI));
                })
                .limit(30)
                .toList();
        List<Img<FloatType>> frames = new ArrayList<>();
        for (int frame = 0; frame < FRAMES; frame++) {
            float[] pixels = new float[SIDE * SIDE];
            for (int y = 0; y < SIDE; y++) {
                for (int x = 0; x < SIDE; x++) {
                    Point rest = new Point(x + 0.5 - shear(frame, y + 0.5), y + 0.5, 1);
                    pixels[y * SIDE + x] = (float) waves.stream()
                            .mapToDouble(wave -> 1 + Math.sin(wave.dot(rest)))
                            .sum();
                }
            }
            frames.add(ArrayImgs.floats(pixels, SIDE, SIDE, 1));
        }
        return new Movie(frame -> List.of(frames.get(frame)), new Layout(SIDE, SIDE, 1, 1, FRAMES), Calibration.NONE);
    }
}
