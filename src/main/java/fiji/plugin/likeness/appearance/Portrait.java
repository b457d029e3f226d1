package fiji.plugin.likeness.appearance;

import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Outline;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A broad description of an object's look, from which a {@link LearnedMetric} picks what tells this movie's objects
 * apart. It holds something for every kind: histograms of stripes for upright people, histograms of rings and moments
 * for cells and animals that turn, and a coarse template for texture. In 3D it is taken from the volume.
 */
public final class Portrait {
    private static final int STRIPES = 6;
    private static final int RINGS = 3;
    private static final int BINS = 6;
    private static final int GRID = 4;
    private static final int LEVELS = 6;
    /** The patch reaches beyond the object by this factor, to see its background. */
    private static final double SURROUND = 1.25;
    /** Natural colours rarely stray further from grey than this. */
    private static final float CHROMA = 0.12f;

    private final int width;
    private final int height;
    private final int slices;
    private final Box box;
    private final float[] weights;
    private final DoubleStream.Builder features = DoubleStream.builder();

    private Portrait(Frame frame, Region region) {
        box = region.bounds().scaled(SURROUND);
        width = (int) Stats.clamp(Math.rint(box.width()), 8, 40);
        height = (int) Stats.clamp(Math.rint(box.height()), 8, 40);
        slices = box.depth() > 0 ? 6 : 1;
        weights = region instanceof Mask || region instanceof Outline ? silhouette(frame, region) : centreWeights();
    }

    /** The features, whose number depends on the movie's channels only. */
    public static float[] of(Frame frame, Region region) {
        Portrait portrait = new Portrait(frame, region);
        List<Raster> planes = portrait.planes(frame);
        for (int plane = 0; plane < planes.size(); plane++) {
            boolean chroma = frame.isColour() && plane > 0;
            portrait.addHistograms(planes.get(plane).values(), chroma);
            if (!chroma) {
                portrait.addTexture(planes.get(plane));
                portrait.addMoments(planes.get(plane).values());
            }
        }
        double[] values = portrait.features.build().toArray();
        float[] compact = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            compact[i] = (float) values[i];
        }
        return compact;
    }

    /** The channels; for colour, luma and two chromas scaled to the same range. */
    private List<Raster> planes(Frame frame) {
        List<Raster> planes = IntStream.range(0, frame.layout().channels())
                .mapToObj(channel -> frame.patch(channel, box, width, height, slices))
                .toList();
        for (int i = 0; frame.isColour() && i < weights.length; i++) {
            float red = planes.get(0).values()[i];
            float blue = planes.get(2).values()[i];
            float luma = Colours.luma(red, planes.get(1).values()[i], blue);
            planes.get(0).values()[i] = luma;
            planes.get(1).values()[i] = 0.5f + (red - luma) / (2 * CHROMA);
            planes.get(2).values()[i] = 0.5f + (blue - luma) / (2 * CHROMA);
        }
        return planes;
    }

    private float[] silhouette(Frame frame, Region region) {
        return Pixels.silhouette(region.mask(frame.sliceSpacing()), box, frame.sliceSpacing(), width, height, slices)
                .values();
    }

    /** The sides of a box are mostly background. */
    private float[] centreWeights() {
        float[] centred = new float[width * height * slices];
        for (int i = 0; i < centred.length; i++) {
            Point at = place(i);
            centred[i] = isInside(at) ? (float) Stats.square(1 - at.x() * at.x()) : 0;
        }
        return centred;
    }

    /** A sample's position, from -1 to 1 across the object's own box. */
    private Point place(int i) {
        int row = i / width;
        int slice = row / height;
        return new Point(
                        (2.0 * (i % width) + 1) / width - 1,
                        (2.0 * (row % height) + 1) / height - 1,
                        (2.0 * slice + 1) / slices - 1)
                .times(SURROUND);
    }

    private static boolean isInside(Point at) {
        return Math.abs(at.x()) < 1 && Math.abs(at.y()) < 1 && Math.abs(at.z()) < 1;
    }

    private static int cell(double coordinate, int cells) {
        return (int) Stats.clamp((coordinate + 1) / 2 * cells, 0, cells - 1);
    }

    private void addHistograms(float[] plane, boolean chroma) {
        double[][] zones = new double[STRIPES + RINGS][BINS];
        for (int i = 0; i < plane.length; i++) {
            if (weights[i] > 0) {
                Point at = place(i);
                double value = Stats.clamp(plane[i], 0, 1);
                double bin = (chroma ? value : Math.sqrt(value)) * (BINS - 1.001);
                count(zones[cell(at.y(), STRIPES)], bin, weights[i]);
                count(zones[STRIPES + Math.min(RINGS - 1, (int) (at.length() * RINGS))], bin, weights[i]);
            }
        }
        for (double[] zone : zones) {
            double total = Arrays.stream(zone).sum() + 1e-9;
            for (double count : zone) {
                // The root evens out the noise of full and empty bins; the offset keeps it from blowing up the latter.
                features.add(Math.sqrt(count / total + 0.01));
            }
        }
    }

    private static void count(double[] histogram, double bin, double weight) {
        int below = (int) bin;
        histogram[below] += weight * (below + 1 - bin);
        histogram[below + 1] += weight * (bin - below);
    }

    private void addTexture(Raster plane) {
        double[] sums = new double[GRID * GRID + 4];
        double[] totals = new double[sums.length];
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                Point at = place(i);
                int x = i % width;
                int y = i / width % height;
                int z = i / width / height;
                int cell = cell(at.y(), GRID) * GRID + cell(at.x(), GRID);
                int half = GRID * GRID + 2 * cell(slices > 1 ? at.z() : at.y(), 2);
                sums[cell] += weights[i] * plane.values()[i];
                sums[half] += weights[i] * Math.abs(plane.at(x + 1, y, z) - plane.at(x - 1, y, z));
                sums[half + 1] += weights[i] * Math.abs(plane.at(x, y + 1, z) - plane.at(x, y - 1, z));
                totals[cell] += weights[i];
                totals[half] += weights[i];
                totals[half + 1] += weights[i];
            }
        }
        for (int i = 0; i < sums.length; i++) {
            features.add(Math.sqrt(Math.max(0, sums[i] / (totals[i] + 1e-9)) + 0.01));
        }
    }

    /**
     * How much stands out from the background at several levels of contrast, and how widely. None of it changes when
     * the object turns, and the levels keep the background's noise, of which a slanted object's box holds more, out of
     * it.
     */
    private void addMoments(float[] plane) {
        double background = Stats.median(IntStream.range(0, plane.length)
                .filter(i -> !isInside(place(i)))
                .mapToDouble(i -> plane[i])
                .toArray());
        double[] contrasts = IntStream.range(0, plane.length)
                .filter(i -> weights[i] > 0)
                .mapToDouble(i -> Math.abs(plane[i] - background))
                .toArray();
        double peak = Arrays.stream(contrasts).max().orElse(0) + 1e-3;
        double sampleExtent = box.extent() / plane.length;
        features.add(Math.log(peak + 0.01));
        for (int level = 1; level < LEVELS; level++) {
            double floor = peak * level / LEVELS;
            double mass = 0;
            for (double contrast : contrasts) {
                mass += contrast > floor ? contrast - floor : 0;
            }
            features.add(Math.log(mass * sampleExtent + 1));
        }
        features.add(0.5 * Math.log(Stats.square(box.width()) + Stats.square(box.height())));
    }
}
