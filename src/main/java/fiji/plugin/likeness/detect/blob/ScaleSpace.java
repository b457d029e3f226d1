package fiji.plugin.likeness.detect.blob;

import fiji.plugin.likeness.detect.Polarity;
import fiji.plugin.likeness.detect.View;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.model.SpatialIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The radii to search, in pixels, and the kind of blob.
 *
 * @param sliceSpacing in pixel widths; 0 in 2D
 */
record ScaleSpace(double smallest, double largest, Polarity polarity, double sliceSpacing) {

    /** Below this sigma, a difference of Gaussians no longer differs from a difference of pixels. */
    private static final double FINEST = 0.7;

    /** How far a halo reaches, in radii. */
    private static final double HALO = 3;

    /** Added before the square root, which would otherwise magnify the noise of the darkest pixels without limit. */
    private static final float PEDESTAL = 0.05f;

    /** The square root of a view's intensities, which keeps a bright object from drowning a dim neighbour. */
    static Raster picture(View view) {
        Raster picture = view.grey();
        float[] values = picture.values();

        for (int i = 0; i < values.length; i++) {
            values[i] = (float) Math.sqrt(Math.max(0, values[i] + PEDESTAL));
        }
        return picture;
    }

    ScaleSpace with(Polarity other) {
        return new ScaleSpace(smallest, largest, other, sliceSpacing);
    }

    /** The radius of the disc or sphere to which the Laplacian of a sigma of 1 responds most. */
    double radiusPerSigma() {
        return Math.sqrt(sliceSpacing > 0 ? 3 : 2);
    }

    double finestSigma() {
        return Math.max(FINEST, smallest / radiusPerSigma());
    }

    List<Octave> octaves(Raster picture) {
        double first = finestSigma();
        double steps = Math.log(largest / radiusPerSigma() / first) / Math.log(Octave.STEP);
        int levels = 1 + (int) Math.max(0, Math.round(steps));
        List<Octave> octaves = new ArrayList<>();
        int level = 0;
        do {
            // Neighbouring octaves share a level, so that each can place a peak between its own.
            int count = Math.min(Octave.LEVELS + 1, levels - level);
            octaves.add(new Octave(picture, first * Math.pow(Octave.STEP, level), count, this));
            level += Octave.LEVELS;
        } while (level < levels - 1);
        return octaves;
    }

    /** The blobs above a threshold, no two in one place. */
    List<Blob> blobs(List<Octave> octaves, double threshold) {
        if (polarity != Polarity.BOTH) {
            return Blob.distinct(peaks(octaves, octave -> threshold), Double.POSITIVE_INFINITY);
        }
        List<Blob> bright = with(Polarity.BRIGHT).blobs(octaves, threshold);
        List<Blob> dark = with(Polarity.DARK).blobs(octaves, threshold);
        return Blob.distinct(
                Stream.concat(withoutHalos(bright, dark), withoutHalos(dark, bright))
                        .toList(),
                Double.POSITIVE_INFINITY);
    }

    /** The Laplacian rings each blob with a weaker halo of the other kind. */
    private Stream<Blob> withoutHalos(List<Blob> blobs, List<Blob> opposite) {
        SpatialIndex<Blob> index = new SpatialIndex<>(opposite, Blob::centre);
        return blobs.stream()
                .filter(blob -> index.within(blob.centre(), HALO * largest).stream()
                        .noneMatch(other -> other.contrast() > 2 * blob.contrast()
                                && other.centre().distance(blob.centre())
                                        < HALO * Math.max(other.radius(), blob.radius())));
    }

    /** The bright, or the dark, peaks whose contrast exceeds what {@code threshold} gives for their octave. */
    List<Blob> peaks(List<Octave> octaves, ToDoubleFunction<Octave> threshold) {
        List<Blob> blobs = new ArrayList<>();
        for (Octave octave : octaves) {
            blobs.addAll(octave.peaks(polarity, threshold.applyAsDouble(octave)));
        }
        return blobs;
    }
}
