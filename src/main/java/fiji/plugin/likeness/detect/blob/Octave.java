package fiji.plugin.likeness.detect.blob;

import fiji.plugin.likeness.detect.Peaks;
import fiji.plugin.likeness.detect.Polarity;
import fiji.plugin.likeness.image.Binning;
import fiji.plugin.likeness.image.Gaussian;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.image.Window;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The Laplacians of a picture for up to a doubling of size, on one coarse grid. */
final class Octave {

    static final int LEVELS = 3;
    static final double STEP = Math.pow(2, 1.0 / LEVELS);

    /** The smallest sigma, in voxels of the grid. */
    private static final double SAMPLING = 1.6;

    /** Makes a difference of two levels the contrast of a disc, whose normalised Laplacian is 2/e of that. */
    private static final float GAIN = (float) (Math.E / 2 / Math.log(STEP));

    /** The roundness of a peak that curves 30 times more across than along: an edge or a line. */
    private static final double RIDGE = 0.125;

    private final ScaleSpace space;
    private final double sigma;
    private final int step;
    private final int stepZ;

    private final List<Raster> levels = new ArrayList<>();

    Octave(Raster picture, double sigma, int count, ScaleSpace space) {
        this.space = space;
        this.sigma = sigma;
        double perSlice = space.sliceSpacing() > 0 ? 1 / space.sliceSpacing() : 0;
        step = Math.max(1, (int) (sigma / SAMPLING));
        stepZ = Math.max(1, (int) (sigma * perSlice / SAMPLING));
        Workers.checkpoint();
        Raster coarse = Binning.shrink(picture, step, stepZ);
        double blur = sigma / Math.sqrt(STEP);
        Raster finer = Gaussian.smooth(coarse, afterBinning(blur, step), afterBinning(blur * perSlice, stepZ));
        for (int level = 0; level < count; level++, blur *= STEP) {
            double more = blur * Math.sqrt(STEP * STEP - 1);
            Raster coarser = Gaussian.smooth(finer, more / step, more * perSlice / stepZ);
            float[] values = finer.values();
            float[] around = coarser.values();
            for (int i = 0; i < values.length; i++) {
                values[i] = GAIN * (values[i] - around[i]);
            }
            levels.add(finer);
            finer = coarser;
        }
    }

    /** The deviation of the finest level where white noise of deviation 1 is all there is. */
    double noiseGain() {
        double plane = Math.E / 2 / (Math.sqrt(2 * Math.PI) * sigma);
        double depth = space.sliceSpacing() > 0 ? 2 * Math.sqrt(Math.PI) * sigma / space.sliceSpacing() : 0;
        return depth > 1 ? plane * Math.min(1, Math.sqrt(1.875 / depth)) : plane;
    }

    /** Each voxel's contrast at its best size, on the coarse grid. */
    Raster strongest(Polarity polarity) {
        Raster best = new Raster(
                levels.get(0).width(), levels.get(0).height(), levels.get(0).slices());
        for (Raster level : levels) {
            Workers.checkpoint();
            raise(best.values(), level.values(), polarity.contrast(1));
            if (polarity == Polarity.BOTH) {
                raise(best.values(), level.values(), -1);
            }
        }
        return best;
    }

    private static void raise(float[] best, float[] values, float sign) {
        for (int i = 0; i < best.length; i++) {
            best[i] = Math.max(best[i], sign * values[i]);
        }
    }

    Raster expand(Raster map, Window window) {
        return Binning.expand(map, step, stepZ, window);
    }

    /** The local maxima above a threshold, for bright or for dark blobs. */
    List<Blob> peaks(Polarity side, double threshold) {
        Raster best = strongest(side);
        float[] values = best.values();
        List<Blob> peaks = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if (values[i] > threshold) {
                int x = i % best.width();
                int y = i / best.width() % best.height();
                int z = i / best.width() / best.height();
                // A peak on a side of the picture is the rim of something whose centre is out of sight.
                if (x > 0 && y > 0 && x < best.width() - 1 && y < best.height() - 1 && isPeak(best, x, y, z)) {
                    Workers.checkpoint();
                    refine(side, x, y, z).ifPresent(peaks::add);
                }
            }
        }
        return peaks;
    }

    private static boolean isPeak(Raster best, int x, int y, int z) {
        float value = best.at(x, y, z);
        int reach = best.slices() > 1 ? 1 : 0;
        for (int dz = -reach; dz <= reach; dz++) {
            for (int dy = -1; dy <= 1; dy++) {
                for (int dx = -1; dx <= 1; dx++) {
                    if (best.at(x + dx, y + dy, z + dz) > value) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Places a peak between voxels and between levels by parabolas. */
    private Optional<Blob> refine(Polarity side, int x, int y, int z) {
        double[] byLevel = levels.stream()
                .mapToDouble(level -> side.contrast(level.at(x, y, z)))
                .toArray();
        int top = 0;
        for (int level = 1; level < byLevel.length; level++) {
            top = byLevel[level] > byLevel[top] ? level : top;
        }
        // The finer octave has this level too, and alone can tell a blob of this size from the echo of a smaller one.
        if (top == 0 && sigma > space.finestSigma()) {
            return Optional.empty();
        }
        Raster at = levels.get(top);
        double middle = at.at(x, y, z);
        double xx = at.at(x - 1, y, z) + at.at(x + 1, y, z) - 2 * middle;
        double yy = at.at(x, y - 1, z) + at.at(x, y + 1, z) - 2 * middle;
        double xy =
                (at.at(x - 1, y - 1, z) + at.at(x + 1, y + 1, z) - at.at(x - 1, y + 1, z) - at.at(x + 1, y - 1, z)) / 4;
        double roundness = 4 * (xx * yy - xy * xy) / Stats.square(xx + yy);
        if (!(roundness > RIDGE)) {
            return Optional.empty();
        }
        Point centre = new Point(
                (x + 0.5 + Peaks.offset(at.at(x - 1, y, z), middle, at.at(x + 1, y, z))) * step,
                (y + 0.5 + Peaks.offset(at.at(x, y - 1, z), middle, at.at(x, y + 1, z))) * step,
                (z + 0.5 + Peaks.offset(at.at(x, y, z - 1), middle, at.at(x, y, z + 1)))
                        * stepZ
                        * space.sliceSpacing());
        boolean inner = top > 0 && top < byLevel.length - 1;
        double level = top + (inner ? Peaks.offset(byLevel[top - 1], byLevel[top], byLevel[top + 1]) : 0);
        return Optional.of(
                new Blob(centre, sigma * Math.pow(STEP, level) * space.radiusPerSigma(), byLevel[top], roundness));
    }

    /** The blur still needed, in coarse voxels: binning has done a part of it. */
    private static double afterBinning(double blur, int bin) {
        return Math.sqrt(Math.max(0, blur * blur - (bin * bin - 1) / 12.0)) / bin;
    }
}
