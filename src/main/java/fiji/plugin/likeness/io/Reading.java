package fiji.plugin.likeness.io;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.Header.Dialect;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.parameter.Type;

/**
 * One way to take the numbers of a table.
 *
 * @param corner whether x and y are the top left corner of a box, and not its centre
 */
record Reading(Table table, Movie movie, Clock clock, Scale scale, boolean corner) {
    /**
     * How a table counts time.
     *
     * @param first its number for the movie's first frame
     * @param interval how much that number grows from one frame to the next
     */
    record Clock(int first, double interval) {
        /** Times are rounded when they are saved, and cameras are not quite regular. */
        private static final double SLACK = 0.2;

        boolean fits(Entry entry, int frames) {
            double frame = entry.time() / interval - first;
            return isWhole(entry) && frame > -0.5 && frame < frames - 0.5;
        }

        int frame(Entry entry, Line place, int frames) {
            if (!isWhole(entry)) {
                throw place.error("the time " + Type.plain(entry.time()) + " is not that of a frame, which comes every "
                        + Type.plain(interval) + "; add a column frame");
            }
            return place.frame((int) Math.rint(entry.time() / interval), first, frames);
        }

        private boolean isWhole(Entry entry) {
            double count = entry.time() / interval;
            return Math.abs(count - Math.rint(count)) <= (interval == 1 ? 1e-6 : SLACK);
        }
    }

    /**
     * How a table measures lengths.
     *
     * @param voxel the size of a voxel in the unit of its positions
     * @param size the width of a pixel in the unit of its radii and areas
     */
    record Scale(Point voxel, double size, boolean calibrated) {
        static final Scale PIXELS = new Scale(new Point(1, 1, 1), 1, false);
    }

    Detection detection(Entry entry) {
        int frame = clock.frame(
                entry, table.header().line().at(entry.line()), movie.layout().frames());
        return new Detection(frame, region(entry), entry.score()).withLabel(entry.label());
    }

    Region region(Entry entry) {
        Point voxel = scale.voxel();
        double x = entry.x() / voxel.x();
        double y = entry.y() / voxel.y();
        boolean solid = movie.layout().is3d();
        double z = solid ? (slice(entry) + 0.5) * movie.sliceSpacing() : 0;
        if (entry.height() > 0) {
            double width = entry.width() / voxel.x();
            double height = entry.height() / voxel.y();
            double depth =
                    entry.depth() > 0 ? entry.depth() / voxel.z() * movie.sliceSpacing() : Math.min(width, height);
            Point centre = corner ? new Point(x + width / 2, y + height / 2, z) : new Point(x, y, z);
            return new Box(centre, width, height, solid ? depth : 0);
        }
        double toCorner = table.header().dialect() == Dialect.RESULTS ? 0 : 0.5;
        return new Ball(new Point(x + toCorner, y + toCorner, z), radius(entry), solid);
    }

    private double slice(Entry entry) {
        return table.zColumn().orElseThrow() == Column.Z
                ? entry.z() / scale.voxel().z()
                : entry.z() - Math.min(1, clock.first());
    }

    private double radius(Entry entry) {
        if (entry.width() == 0) {
            return Rois.POINT_RADIUS;
        }
        Column size = table.sizeColumn().orElseThrow();
        if (size != Column.AREA) {
            return entry.width() / scale.size() / (size == Column.RADIUS ? 1 : 2);
        }
        Point voxel = scale.voxel().times(scale.size() / scale.voxel().x());
        double area = entry.width() / (voxel.x() * voxel.y());
        // In 3D, Python's tools call the volume an area; ImageJ measures one slice.
        return movie.layout().is3d() && table.header().dialect() == Dialect.PLAIN
                ? Math.cbrt(0.75 * area / voxel.z() * movie.sliceSpacing() / Math.PI)
                : Math.sqrt(area / Math.PI);
    }
}
