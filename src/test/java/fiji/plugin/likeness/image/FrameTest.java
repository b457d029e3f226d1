package fiji.plugin.likeness.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.model.Box;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;

class FrameTest {
    /** Each value is 32,768 + 10 x + y. */
    private static Frame ramp() {
        short[] values = new short[100];
        IntStream.range(0, 100).forEach(i -> values[i] = (short) (32_768 + 10 * (i % 10) + i / 10));
        return Movie.of(ArrayImgs.unsignedShorts(values, 10, 10, 1, 1, 1), Calibration.NONE)
                .frame(0);
    }

    @Test
    void valuesAreScaledByTheMoviesOwnRange() {
        assertEquals(0, ramp().grey().at(0, 0, 0));
        assertEquals(1, ramp().grey().at(9, 9, 0));
    }

    @Test
    void theBorderRepeatsBeyondTheFrame() {
        assertArrayEquals(
                new float[] {0, 0, 0, 10 / 99f},
                ramp().crop(0, new Window(-2, -5, 0, 4, 1, 1)).values(),
                1e-6f);
    }

    @Test
    void aPatchSamplesBetweenPixels() {
        assertArrayEquals(
                new float[] {28.5f / 99, 48.5f / 99},
                ramp().patch(0, Box.at(2, 3, 4, 2), 2, 1, 1).values(),
                1e-6f);
    }

    @Test
    void smoothingKeepsTheMassAndGivesTheWidth() {
        Raster dot = new Raster(21, 21, 9);
        dot.values()[dot.values().length / 2] = 1;
        Raster smooth = Gaussian.smooth(dot, 2, 1);
        assertEquals(
                1,
                IntStream.range(0, smooth.values().length)
                        .mapToDouble(i -> smooth.values()[i])
                        .sum(),
                1e-5);
        assertEquals(Math.exp(-1.5), smooth.at(12, 8, 5) / smooth.at(10, 10, 4), 1e-5);
    }
}
