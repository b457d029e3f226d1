package fiji.plugin.likeness.detect.hog;

import fiji.plugin.likeness.detect.ObjectSize;
import fiji.plugin.likeness.detect.ScalePyramid;
import fiji.plugin.likeness.detect.Scope;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** A frame in which every object is marked: the boxes are examples, and all else is a counterexample. */
record LabelledFrame(ScalePyramid pyramid, List<Box> boxes) {

    /** A window that overlaps an object more than this is neither. */
    private static final double NEAR_MISS = 0.3;

    /** In cells, and as a factor: how far the sliding window may be off. */
    private static final double SLACK = 0.3;

    private static final double SCALE_SLACK = 1.05;

    /** Each box and its mirror image, as marked and slightly off. */
    List<float[]> positives(SlidingWindow shape, int copies, Random random) {
        List<float[]> windows = new ArrayList<>();
        for (Box box : boxes) {
            for (int copy = 0; copy < copies; copy++) {
                double off = copy < 2 ? 0 : 1;
                double scale = shape.size().scaleOf(box) * Math.pow(SCALE_SLACK, off * random.nextDouble(-1, 1));
                Point shift = new Point(random.nextDouble(-1, 1), random.nextDouble(-1, 1));
                Point centre = box.centre().plus(shift.times(off * SLACK * HogCells.SIDE * scale));
                windows.add(window(shape, centre, scale, copy % 2 == 1));
            }
        }
        return windows;
    }

    List<float[]> randomNegatives(SlidingWindow shape, int tries, Random random, Scope scope) {
        List<float[]> windows = new ArrayList<>();
        for (int i = 0; i < tries; i++) {
            Point centre = new Point(random.nextDouble(pyramid.width()), random.nextDouble(pyramid.height()));
            ObjectSize size = shape.size();
            double scale = size.smallest() + random.nextDouble() * (size.largest() - size.smallest());
            if (isEmpty(size.box(centre, scale), scope)) {
                windows.add(window(shape, centre, scale, false));
            }
        }
        return windows;
    }

    /** The empty windows that a template is most wrong about. */
    List<float[]> hardNegatives(HogTemplate template, List<Double> scales, int most, Scope scope) {
        @SuppressWarnings("ArrayRecordComponent") // Only carried through a sort, never compared.
        record Mistake(double margin, float[] features) {}
        List<Mistake> mistakes = new ArrayList<>();
        for (double scale : scales) {
            MarginMap level = new MarginMap(pyramid, scale, template);
            level.peaks(-0.95).stream()
                    .filter(hit -> isEmpty(hit.box(), scope))
                    .sorted(Comparator.comparingDouble(MarginMap.Hit::margin).reversed())
                    .limit(most / 2)
                    .forEach(hit -> mistakes.add(new Mistake(hit.margin(), level.features(hit))));
        }
        return mistakes.stream()
                .sorted(Comparator.comparingDouble(Mistake::margin).reversed())
                .limit(most)
                .map(Mistake::features)
                .toList();
    }

    private boolean isEmpty(Box window, Scope scope) {
        return scope.contains(window.centre()) && boxes.stream().allMatch(box -> box.overlap(window) < NEAR_MISS);
    }

    /** Cut with two cells to spare, so that the window's cells are normalised as they are in a whole picture. */
    private float[] window(SlidingWindow shape, Point centre, double scale, boolean mirrored) {
        int columns = shape.columns() + 4;
        int rows = shape.rows() + 4;
        Raster cut = pyramid.cut(
                centre.minus(new Point(columns, rows).times(HogCells.SIDE * scale / 2)),
                scale,
                columns * HogCells.SIDE,
                rows * HogCells.SIDE);
        Raster picture = mirrored
                ? cut.resample(
                        new Point(cut.width(), 0), new Point(-cut.width(), cut.height()), cut.width(), cut.height(), 1)
                : cut;
        return new HogCells(picture).window(2, 2, shape);
    }
}
