package fiji.plugin.likeness.detect.hog;

import fiji.plugin.likeness.detect.Peaks;
import fiji.plugin.likeness.detect.ScalePyramid;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.Workers;
import java.util.ArrayList;
import java.util.List;

/** A template's margins over a picture, at one scale. */
final class MarginMap {

    /** A window, by its first cell, and the object that it would be. */
    record Hit(int column, int row, Box box, double margin) {}

    /** Cells beyond the picture, so that objects at its border are found. */
    private static final int PADDING = 2;

    private final SlidingWindow shape;
    private final double scale;
    private final Point firstCentre;
    private final HogCells cells;
    private final Raster margins;

    MarginMap(ScalePyramid pyramid, double scale, HogTemplate template) {
        this.shape = template.shape();
        this.scale = scale;
        double cell = HogCells.SIDE * scale;
        Point corner = new Point(-PADDING * cell, -PADDING * cell);
        int columns = Math.max(shape.columns(), (int) Math.ceil(pyramid.width() / cell) + 2 * PADDING);
        int rows = Math.max(shape.rows(), (int) Math.ceil(pyramid.height() / cell) + 2 * PADDING);
        firstCentre = corner.plus(new Point(shape.columns(), shape.rows()).times(cell / 2));
        Workers.checkpoint();
        cells = new HogCells(pyramid.cut(corner, scale, columns * HogCells.SIDE, rows * HogCells.SIDE));
        Workers.checkpoint();
        margins = template.margins(cells);
    }

    /** The windows above a margin that beat their four neighbours, placed between cells. */
    List<Hit> peaks(double least) {
        List<Hit> hits = new ArrayList<>();
        for (int y = 0; y < margins.height(); y++) {
            for (int x = 0; x < margins.width(); x++) {
                float margin = margins.values()[y * margins.width() + x];
                if (margin < least) {
                    continue;
                }
                float left = margins.at(x - 1, y, 0);
                float right = margins.at(x + 1, y, 0);
                float up = margins.at(x, y - 1, 0);
                float down = margins.at(x, y + 1, 0);
                if (margin >= Math.max(Math.max(left, right), Math.max(up, down))) {
                    Point at = new Point(x + Peaks.offset(left, margin, right), y + Peaks.offset(up, margin, down));
                    hits.add(new Hit(
                            x, y, shape.size().box(firstCentre.plus(at.times(HogCells.SIDE * scale)), scale), margin));
                }
            }
        }
        return hits;
    }

    float[] features(Hit hit) {
        return cells.window(hit.column(), hit.row(), shape);
    }

    /** Raises each value of a map, binned by {@code step}, to the margin of the window centred there. */
    void raise(Raster map, int step) {
        double cell = HogCells.SIDE * scale;
        for (int y = 0; y < map.height(); y++) {
            double row = ((y + 0.5) * step - firstCentre.y()) / cell + 0.5;
            for (int x = 0; x < map.width() && row >= 0 && row <= margins.height(); x++) {
                double column = ((x + 0.5) * step - firstCentre.x()) / cell + 0.5;
                if (column >= 0 && column <= margins.width()) {
                    int at = y * map.width() + x;
                    map.values()[at] = Math.max(map.values()[at], margins.interpolate(column, row, 0));
                }
            }
        }
    }
}
