package fiji.plugin.likeness.measure;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.measure.Variable.Numeric;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** What the original pixels hold in and around each object, in every channel. It is filled a frame at a time. */
final class Intensities {
    private enum Statistic {
        MEAN("Mean intensity"),
        SUM("Summed intensity"),
        STD("Standard deviation of intensity"),
        BACKGROUND("Local background"),
        RING("Mean intensity of the ring"),
        RATIO("Ratio of object to ring");

        private final String title;

        Statistic(String title) {
            this.title = title;
        }
    }

    /** How far from the first of them whole values are counted. */
    private static final int TALLIED = 256;

    private final Region[] regions;
    private final Movie movie;
    private final double ringWidth;
    private final List<Statistic> statistics;

    /** By channel, statistic and row. */
    private final double[][][] values;

    /** The rows of each frame, as linked lists that end at -1. */
    private final int[] firstInFrame;

    private final int[] nextInFrame;

    private final int[] tally = new int[2 * TALLIED];
    private double[] pixels = new double[1 << 10];
    private int count;

    /** For objects in the order of their rows, and rings of a width in the movie's unit. */
    Intensities(Detection[] objects, Region[] regions, Movie movie, double ring) {
        this.regions = regions;
        this.movie = movie;
        // The slack keeps a width of whole pixels from falling short by a rounding error.
        ringWidth = ring > 0 ? movie.calibration().toPixels(ring) + 1e-9 : 0;
        statistics = Stream.of(Statistic.values())
                .filter(each -> ring > 0 || (each != Statistic.RING && each != Statistic.RATIO))
                .toList();
        values = new double[movie.layout().channels()][statistics.size()][objects.length];
        firstInFrame = new int[movie.layout().frames()];
        nextInFrame = new int[objects.length];
        Arrays.fill(firstInFrame, -1);
        for (int row = objects.length - 1; row >= 0; row--) {
            nextInFrame[row] = firstInFrame[objects[row].frame()];
            firstInFrame[objects[row].frame()] = row;
        }
    }

    List<Variable> variables() {
        List<Variable> variables = new ArrayList<>();
        for (int channel = 0; channel < values.length; channel++) {
            for (Statistic statistic : statistics) {
                double[] column = values[channel][statistics.indexOf(statistic)];
                variables.add(new Numeric(
                        statistic.name().toLowerCase(Locale.ROOT) + "_c" + (channel + 1),
                        statistic.title + (values.length > 1 ? ", channel " + (channel + 1) : ""),
                        statistic == Statistic.RATIO ? Quantity.RATIO : Quantity.INTENSITY,
                        row -> column[row]));
            }
        }
        return variables;
    }

    boolean needs(int frame) {
        return firstInFrame[frame] >= 0;
    }

    void measure(int frame, List<? extends RandomAccessibleInterval<? extends RealType<?>>> channels) {
        int[] rows = IntStream.iterate(firstInFrame[frame], row -> row >= 0, row -> nextInFrame[row])
                .toArray();
        List<Mask> masks = new ArrayList<>();
        for (int row : rows) {
            masks.add(regions[row].mask(movie.sliceSpacing()));
        }
        Surroundings surroundings = new Surroundings(masks, movie, ringWidth);
        for (int channel = 0; channel < values.length; channel++) {
            RandomAccess<? extends RealType<?>> image = channels.get(channel).randomAccess();
            for (int object = 0; object < rows.length; object++) {
                double[] found = measure(surroundings, object, image);
                for (int statistic = 0; statistic < found.length; statistic++) {
                    values[channel][statistic][rows[object]] = found[statistic];
                }
            }
        }
    }

    /** In the order of the statistics. */
    private double[] measure(Surroundings surroundings, int object, RandomAccess<? extends RealType<?>> image) {
        read(surroundings.inside(object), image);
        double sum = sum();
        double mean = sum / count;
        double std = deviation(mean);
        read(surroundings.background(object), image);
        double background = count == 0 ? Double.NaN : ringWidth > 0 ? darkMode() : median();
        if (ringWidth == 0) {
            return new double[] {mean, sum, std, background};
        }
        read(surroundings.ring(object), image);
        double ring = sum() / count;
        double ratio = ring > background ? (mean - background) / (ring - background) : Double.NaN;
        return new double[] {mean, sum, std, background, ring, ratio};
    }

    /** Leaves out pixels that are not numbers, as ImageJ does. */
    private void read(Surroundings.PixelSet set, RandomAccess<? extends RealType<?>> image) {
        count = 0;
        set.forEachRun((slice, y, start, end) -> {
            if (count + end - start > pixels.length) {
                pixels = Arrays.copyOf(pixels, 2 * (count + end - start));
            }
            image.setPosition(slice, 2);
            image.setPosition(y, 1);
            image.setPosition(start, 0);
            for (int x = start; x < end; x++) {
                image.setPosition(x, 0);
                pixels[count] = image.get().getRealDouble();
                count += Double.isFinite(pixels[count]) ? 1 : 0;
            }
        });
    }

    /**
     * The commonest value in the darker half of the pixels, as the middle of the narrowest range that holds a quarter
     * of them. Around a nucleus, the median may be cytoplasm.
     */
    private double darkMode() {
        Arrays.sort(pixels, 0, count);
        int span = count / 8;
        int narrowest = 0;
        for (int start = 1; start + span <= count / 2; start++) {
            if (pixels[start + span] - pixels[start] <= pixels[narrowest + span] - pixels[narrowest]) {
                narrowest = start;
            }
        }
        return pixels[narrowest + span / 2];
    }

    /** A camera's background has few values, all whole, and counting them is several times quicker than selecting. */
    private double median() {
        double first = pixels[0];
        Arrays.fill(tally, 0);
        for (int i = 0; i < count; i++) {
            double offset = pixels[i] - first;
            if (offset != (int) offset || Math.abs(offset) >= TALLIED) {
                return Stats.median(Arrays.copyOf(pixels, count));
            }
            tally[TALLIED + (int) offset]++;
        }
        return first + (ranked((count - 1) / 2) + ranked(count / 2)) / 2.0 - TALLIED;
    }

    private int ranked(int rank) {
        int at = 0;
        for (int seen = tally[0]; seen <= rank; seen += tally[at]) {
            at++;
        }
        return at;
    }

    private double sum() {
        double sum = count == 0 ? Double.NaN : 0;
        for (int i = 0; i < count; i++) {
            sum += pixels[i];
        }
        return sum;
    }

    /** With n - 1, as ImageJ and TrackMate have it. */
    private double deviation(double mean) {
        double squares = 0;
        for (int i = 0; i < count; i++) {
            squares += Stats.square(pixels[i] - mean);
        }
        return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
    }
}
