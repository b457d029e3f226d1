package fiji.plugin.likeness.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaussianTest {
    /** Many rows to a strip, a row longer than a strip, a kernel wider than the raster, and slices. */
    @ParameterizedTest
    @CsvSource({"70, 90, 1, 0.65, 0", "4500, 9, 1, 1, 0", "3, 2, 1, 2, 0", "50, 45, 4, 0.8, 1.2", "9, 9, 3, 0, 1"})
    void isTheWeightedMeanWithTheBorderRepeated(int width, int height, int slices, double sigma, double sigmaZ) {
        Random random = new Random(1);
        Raster raster = new Raster(width, height, slices);
        for (int i = 0; i < raster.values().length; i++) {
            raster.values()[i] = random.nextFloat();
        }
        Raster smooth = Gaussian.smooth(raster, sigma, sigmaZ);
        int reach = (int) Math.ceil(3 * sigma);
        int reachZ = (int) Math.ceil(3 * sigmaZ);
        for (int i = 0; i < raster.values().length; i += 3) {
            double sum = 0;
            double total = 0;
            for (int z = -reachZ; z <= reachZ; z++) {
                for (int y = -reach; y <= reach; y++) {
                    for (int x = -reach; x <= reach; x++) {
                        double weight = bell(x, sigma) * bell(y, sigma) * bell(z, sigmaZ);
                        sum += weight * raster.at(i % width + x, i / width % height + y, i / width / height + z);
                        total += weight;
                    }
                }
            }
            assertEquals(sum / total, smooth.values()[i], 1e-5);
        }
        assertArrayEquals(
                Gaussian.smooth(raster, sigma, 0).values(),
                Gaussian.smoothInPlace(raster, sigma).values());
    }

    private static double bell(int offset, double sigma) {
        return offset == 0 ? 1 : Math.exp(-0.5 * offset * offset / (sigma * sigma));
    }
}
