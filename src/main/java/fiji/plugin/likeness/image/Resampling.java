package fiji.plugin.likeness.image;

import fiji.plugin.likeness.model.Point;

/** Samples a block on a new grid, by linear interpolation. Only the rows that the grid touches are read. */
final class Resampling {
    /** For each sample along an axis: the voxels before and after it, and how far it lies towards the second. */
    private static final class Axis {
        private final int[] first;
        private final int[] second;
        private final float[] share;

        Axis(int length, double start, double span, int samples) {
            first = new int[samples];
            second = new int[samples];
            share = new float[samples];
            for (int i = 0; i < samples; i++) {
                double at = start + (i + 0.5) * span / samples - 0.5;
                int below = (int) Math.floor(at);
                share[i] = (float) (at - below);
                first[i] = Raster.clamp(below, length);
                second[i] = Raster.clamp(below + 1, length);
            }
        }
    }

    private final Rows source;
    private final Axis across;
    private final Axis down;
    private final float[] row;

    private Resampling(Rows source, Axis across, Axis down) {
        this.source = source;
        this.across = across;
        this.down = down;
        row = new float[source.width()];
    }

    /** The part at {@code origin} of {@code size}, both in voxels. Beyond the block, its border repeats. */
    static Raster of(Rows source, Point origin, Point size, int width, int height, int slices) {
        Resampling resampling = new Resampling(
                source,
                new Axis(source.width(), origin.x(), size.x(), width),
                new Axis(source.height(), origin.y(), size.y(), height));
        Raster planes = new Raster(width, height, source.slices());
        for (int z = 0; z < source.slices(); z++) {
            resampling.plane(z, planes.values());
        }
        return source.slices() == 1 && slices == 1
                ? planes
                : throughSlices(planes, new Axis(source.slices(), origin.z(), size.z(), slices));
    }

    private void plane(int z, float[] target) {
        int width = across.share.length;
        int height = down.share.length;
        // Neighbouring rows take turns in two places, so that each is narrowed once.
        float[] narrowed = new float[2 * width];
        int[] held = {-1, -1};
        for (int y = 0; y < height; y++) {
            for (int needed = down.first[y]; needed <= down.second[y]; needed++) {
                if (held[needed & 1] != needed) {
                    held[needed & 1] = needed;
                    source.read(needed, z, row, 0);
                    narrow(narrowed, (needed & 1) * width);
                }
            }
            int upper = (down.first[y] & 1) * width;
            int lower = (down.second[y] & 1) * width;
            blend(narrowed, upper, lower, down.share[y], target, (z * height + y) * width, width);
        }
    }

    private void narrow(float[] target, int at) {
        for (int i = 0; i < across.share.length; i++) {
            float before = row[across.first[i]];
            target[at + i] = before + across.share[i] * (row[across.second[i]] - before);
        }
    }

    private static Raster throughSlices(Raster planes, Axis deep) {
        int area = planes.width() * planes.height();
        Raster result = new Raster(planes.width(), planes.height(), deep.share.length);
        for (int z = 0; z < result.slices(); z++) {
            blend(
                    planes.values(),
                    deep.first[z] * area,
                    deep.second[z] * area,
                    deep.share[z],
                    result.values(),
                    z * area,
                    area);
        }
        return result;
    }

    private static void blend(float[] values, int first, int second, float share, float[] target, int at, int count) {
        for (int i = 0; i < count; i++) {
            float before = values[first + i];
            target[at + i] = before + share * (values[second + i] - before);
        }
    }
}
