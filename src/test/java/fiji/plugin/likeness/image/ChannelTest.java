package fiji.plugin.likeness.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.model.Point;
import java.util.Random;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.planar.PlanarImgs;
import net.imglib2.type.numeric.RealType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ChannelTest {
    private static final IntensityRange RANGE = new IntensityRange(10, 200);

    static Stream<Img<? extends RealType<?>>> images() {
        return Stream.of(
                ArrayImgs.unsignedBytes(5, 4, 3),
                ArrayImgs.unsignedShorts(5, 4, 3),
                ArrayImgs.floats(5, 4, 3),
                ArrayImgs.shorts(5, 4, 3),
                PlanarImgs.unsignedBytes(5, 4, 3),
                PlanarImgs.unsignedShorts(5, 4, 3),
                PlanarImgs.floats(5, 4, 3),
                PlanarImgs.doubles(5, 4, 3));
    }

    @ParameterizedTest
    @MethodSource("images")
    void everyWindowHoldsTheScaledValuesAndRepeatsTheBorder(Img<? extends RealType<?>> image) {
        Random random = new Random(1);
        image.forEach(pixel -> pixel.setReal(random.nextInt(256)));
        Channel channel = new Channel(image, RANGE);
        for (int trial = 0; trial < 200; trial++) {
            Window window = new Window(
                    random.nextInt(-9, 9), random.nextInt(-4, 6), random.nextInt(-2, 4), random.nextInt(1, 12), 3, 2);
            float[] values = channel.rows(window).toRaster().values();
            for (int i = 0; i < values.length; i++) {
                double raw = image.getAt(
                                Raster.clamp(window.x() + i % window.width(), 5),
                                Raster.clamp(window.y() + i / window.width() % 3, 4),
                                Raster.clamp(window.z() + i / window.width() / 3, 3))
                        .getRealDouble();
                assertEquals((raw - 10) / 190, values[i], 1e-6, window.toString());
            }
        }
    }

    @Test
    void bytesAreResampledToTheSameValuesAsACopyOfThem() {
        Random random = new Random(1);
        Img<? extends RealType<?>> image = ArrayImgs.unsignedBytes(12, 9, 1);
        image.forEach(pixel -> pixel.setReal(random.nextInt(256)));
        Channel channel = new Channel(image, RANGE);
        for (int trial = 0; trial < 500; trial++) {
            Rows rows = channel.rows(
                    new Window(random.nextInt(-4, 14), random.nextInt(-4, 11), 0, random.nextInt(1, 8), 5, 1));
            Point origin = new Point(random.nextDouble(-1, 2), random.nextDouble(-1, 2));
            Point size = new Point(random.nextDouble(1, 8), random.nextDouble(1, 5));
            assertArrayEquals(
                    rows.toRaster().resample(origin, size, 6, 7, 1).values(),
                    rows.resample(origin, size, 6, 7, 1).values());
        }
    }
}
