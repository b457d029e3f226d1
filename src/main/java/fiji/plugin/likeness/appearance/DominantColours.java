package fiji.plugin.likeness.appearance;

import fiji.plugin.likeness.math.Stats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/**
 * The few colours that make up most of a region, with their shares, compared by the earth mover's distance. A colour
 * has one value for each channel. As in Yang, Chang, Kuo and Li (2008), colour space is cut coarsely, each part gives
 * its mean, and rare colours are dropped; here the cuts follow the pixels, which works for any number of channels.
 */
final class DominantColours {
    private static final int CUTS = 2;
    private static final double LEAST_SHARE = 0.05;

    private final List<double[]> colours = new ArrayList<>();
    private final int[] sizes = new int[1 << CUTS];
    private final double fewest;
    private final int[] counts;

    DominantColours(Swatch swatch, int[] pixels) {
        fewest = LEAST_SHARE * pixels.length;
        collect(swatch, pixels.clone(), CUTS);
        counts = Arrays.copyOf(sizes, colours.size());
    }

    /** Cuts at the mean of the channel that varies most. */
    private void collect(Swatch swatch, int[] pixels, int cuts) {
        double[] mean = new double[swatch.channels()];
        int widest = 0;
        double largestVariance = 0;
        for (int channel = 0; channel < mean.length; channel++) {
            float[] values = swatch.values(channel);
            double sum = 0;
            double squares = 0;
            for (int pixel : pixels) {
                sum += values[pixel];
                squares += Stats.square(values[pixel]);
            }
            mean[channel] = sum / pixels.length;
            double variance = squares / pixels.length - Stats.square(mean[channel]);
            if (variance > largestVariance) {
                widest = channel;
                largestVariance = variance;
            }
        }
        int below = cuts == 0 ? 0 : partition(pixels, swatch.values(widest), mean[widest]);
        if (below > 0 && below < pixels.length) {
            collect(swatch, Arrays.copyOf(pixels, below), cuts - 1);
            collect(swatch, Arrays.copyOfRange(pixels, below, pixels.length), cuts - 1);
        } else if (pixels.length >= fewest) {
            sizes[colours.size()] = pixels.length;
            colours.add(mean);
        }
    }

    /** Moves the pixels below a value to the front, and counts them. */
    private static int partition(int[] pixels, float[] values, double limit) {
        int below = 0;
        for (int i = 0; i < pixels.length; i++) {
            int pixel = pixels[i];
            if (values[pixel] < limit) {
                pixels[i] = pixels[below];
                pixels[below++] = pixel;
            }
        }
        return below;
    }

    /** As a share of the range of values. */
    double distance(DominantColours other) {
        double[][] costs = new double[counts.length][other.counts.length];
        for (int i = 0; i < costs.length; i++) {
            double[] colour = colours.get(i);
            for (int j = 0; j < costs[i].length; j++) {
                costs[i][j] = MathArrays.distance(colour, other.colours.get(j)) / Math.sqrt(colour.length);
            }
        }
        return EarthMover.distance(counts, other.counts, costs);
    }
}
