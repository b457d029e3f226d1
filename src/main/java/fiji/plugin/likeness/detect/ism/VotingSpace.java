package fiji.plugin.likeness.detect.ism;

import fiji.plugin.likeness.detect.ObjectSize;
import fiji.plugin.likeness.image.Binning;
import fiji.plugin.likeness.image.Gaussian;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.image.Window;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The votes of one picture, over position and scale. Objects are the maxima of their density. */
final class VotingSpace {

    /** Votes are gathered in squares of this many pixels of the model. */
    private static final int BIN = 2;

    /** The kernel's deviation in bins, and in steps of scale. */
    private static final double BANDWIDTH = 1.2;

    private static final double SCALE_BANDWIDTH = 1;
    private static final int REACH = 3;
    private static final int MEAN_SHIFT_STEPS = 3;

    /** A place in the space, and the density there. */
    record Mode(Box box, double density) {}

    private final ObjectSize size;
    private final List<Double> scales;
    private final List<Raster> votes = new ArrayList<>();
    private final List<Raster> densities = new ArrayList<>();

    VotingSpace(ShapeModel model, List<Codebook.ScaledPicture> levels) {
        size = model.size();
        scales = levels.stream().map(Codebook.ScaledPicture::scale).toList();
        for (Codebook.ScaledPicture level : levels) {
            Raster bins = new Raster(level.width() / BIN + 1, level.height() / BIN + 1, 1);
            level.activations().forEach(patch -> cast(patch, model.votes().get(patch.word()), bins));
            votes.add(bins);
            densities.add(Gaussian.smooth(bins, BANDWIDTH, 0));
        }
    }

    private static void cast(Codebook.Activation patch, List<ShapeModel.Vote> votes, Raster bins) {
        for (ShapeModel.Vote vote : votes) {
            float x = (patch.x() + vote.x()) / BIN;
            float y = (patch.y() + vote.y()) / BIN;
            if (x >= 0 && y >= 0 && x < bins.width() && y < bins.height()) {
                bins.values()[((int) y) * bins.width() + (int) x] += vote.weight();
            }
        }
    }

    /** A density as a value from 0 to 1, as in section 3.4 of Breitenstein et al. */
    static double confidence(double density) {
        return 1 - Math.exp(-density);
    }

    /** The density at which the confidence has this value. */
    static double density(double confidence) {
        return -Math.log1p(-confidence);
    }

    List<Detection> objects(int frame, double leastScore, double maxOverlap) {
        return modes(density(leastScore), maxOverlap).stream()
                .map(mode -> new Detection(frame, mode.box(), confidence(mode.density())))
                .toList();
    }

    /** The highest density. */
    double peak() {
        float peak = 0;
        for (Raster density : densities) {
            for (float value : density.values()) {
                peak = Math.max(peak, value);
            }
        }
        return peak;
    }

    /** The densest first, without those that overlap a denser one. */
    List<Mode> modes(double leastDensity, double maxOverlap) {
        List<Mode> maxima = new ArrayList<>();
        for (int level = 0; level < scales.size(); level++) {
            Raster density = densities.get(level);
            for (int i = 0; i < density.values().length; i++) {
                if (density.values()[i] > leastDensity
                        && isMaximum(density, i % density.width(), i / density.width())) {
                    int row = i / density.width();
                    Point centre = new Point(i % density.width() + 0.5, row + 0.5).times(BIN * scales.get(level));
                    maxima.add(new Mode(size.box(centre, scales.get(level)), density.values()[i]));
                }
            }
        }
        maxima.sort(Comparator.comparingDouble(Mode::density).reversed());
        List<Mode> kept = new ArrayList<>();
        for (Mode maximum : maxima) {
            Workers.checkpoint();
            if (kept.stream().noneMatch(better -> clash(better.box(), maximum.box(), maxOverlap))) {
                kept.add(new Mode(meanShift(maximum.box()), maximum.density()));
            }
        }
        return kept;
    }

    /** The confidence at the best scale, for each pixel of the picture. */
    Raster confidence(Window window) {
        int step = Math.max(1, (int) (BIN * scales.get(0)));
        Raster map = new Raster(window.width() / step + 1, window.height() / step + 1, 1);
        for (int y = 0; y < map.height(); y++) {
            for (int x = 0; x < map.width(); x++) {
                float best = 0;
                for (int level = 0; level < scales.size(); level++) {
                    double toBins = step / (BIN * scales.get(level));
                    best = Math.max(best, densities.get(level).interpolate((x + 0.5) * toBins, (y + 0.5) * toBins, 0));
                }
                map.values()[y * map.width() + x] = (float) confidence(best);
            }
        }
        return Binning.expand(map, step, 1, window);
    }

    private static boolean isMaximum(Raster density, int x, int y) {
        for (int i = 0; i < 9; i++) {
            if (density.at(x + i % 3 - 1, y + i / 3 - 1, 0) > density.at(x, y, 0)) {
                return false;
            }
        }
        return true;
    }

    private static boolean clash(Box one, Box other, double maxOverlap) {
        return one.intersection(other) > maxOverlap * Math.min(one.extent(), other.extent());
    }

    private Box meanShift(Box start) {
        Box box = start;
        for (int step = 0; step < MEAN_SHIFT_STEPS; step++) {
            box = meanOfVotesAround(box);
        }
        return box;
    }

    /** Under a Gaussian kernel, whose width in the picture grows with the scale. */
    private Box meanOfVotesAround(Box box) {
        Point centre = Point.ZERO;
        double logScale = 0;
        double total = 0;
        for (int level = 0; level < scales.size(); level++) {
            double scale = scales.get(level);
            double steps = Math.log(scale / size.scaleOf(box)) / Math.log(ShapeModel.SCALE_STEP) / SCALE_BANDWIDTH;
            Point middle = box.centre().times(1 / (BIN * scale));
            int side = 2 * REACH + 1;
            for (int i = 0; Math.abs(steps) < REACH && i < side * side; i++) {
                int x = (int) middle.x() + i % side - REACH;
                int y = (int) middle.y() + i / side - REACH;
                Point bin = new Point(x + 0.5, y + 0.5);
                double weight = votes.get(level).at(x, y, 0)
                        * Math.exp(-0.5 * (steps * steps + Stats.square(bin.distance(middle) / BANDWIDTH)));
                centre = centre.plus(bin.times(weight * BIN * scale));
                logScale += weight * Math.log(scale);
                total += weight;
            }
        }
        return total > 0 ? size.box(centre.times(1 / total), Math.exp(logScale / total)) : box;
    }
}
