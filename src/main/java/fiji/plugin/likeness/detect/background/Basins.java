package fiji.plugin.likeness.detect.background;

import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.math.DisjointSets;
import java.util.Arrays;

/** The basins of some pixels of a relief, flooded from the top. No pixel may lie on the relief's border. */
final class Basins {

    private final int[] parents;
    private final int[] areas;

    /** A basin that has less than {@code leastArea} when it meets another becomes part of it. */
    Basins(Raster relief, int[] pixels, double leastArea) {
        float[] heights = relief.values();
        parents = new int[heights.length];
        areas = new int[heights.length];
        Arrays.fill(parents, -1);
        int width = relief.width();
        int[] steps = {-1, 1, -width, width, -width - 1, -width + 1, width - 1, width + 1};
        // The bits of floats above zero sort as their values do.
        long[] order = Arrays.stream(pixels)
                .mapToLong(pixel -> ((long) Float.floatToIntBits(heights[pixel]) << 32) | pixel)
                .sorted()
                .toArray();
        for (int i = order.length - 1; i >= 0; i--) {
            int pixel = (int) order[i];
            int highest = pixel;
            for (int step : steps) {
                if (parents[pixel + step] >= 0 && heights[pixel + step] >= heights[highest]) {
                    highest = pixel + step;
                }
            }
            parents[pixel] = highest;
            areas[of(pixel)]++;
            for (int step : steps) {
                if (parents[pixel + step] >= 0) {
                    meet(of(pixel), of(pixel + step), leastArea);
                }
            }
        }
    }

    /** The number of a pixel's basin. */
    int of(int pixel) {
        return DisjointSets.root(parents, pixel);
    }

    private void meet(int one, int other, double leastArea) {
        if (one != other && Math.min(areas[one], areas[other]) < leastArea) {
            parents[one] = other;
            areas[other] += areas[one];
        }
    }
}
