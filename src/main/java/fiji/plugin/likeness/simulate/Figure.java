package fiji.plugin.likeness.simulate;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.SpatialIndex;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An actor as it stands in one frame. */
final class Figure {
    /** Receives a voxel and its centre. */
    @FunctionalInterface
    interface VoxelConsumer {
        void accept(int x, int y, int slice, Point centre);
    }

    private final Actor actor;
    private final Look look;
    private final Point longAxis;
    private final Point shortAxis;
    private final Box box;
    private final Stage stage;

    Figure(Actor actor, int frame, Stage stage) {
        this.actor = actor;
        this.stage = stage;
        look = actor.look(frame);
        double cos = Math.cos(Math.toRadians(look.angle()));
        double sin = Math.sin(Math.toRadians(look.angle()));
        double major = look.radius() * Math.sqrt(look.elongation());
        double minor = look.radius() / Math.sqrt(look.elongation());
        longAxis = new Point(cos, sin).times(1 / major);
        shortAxis = new Point(-sin, cos).times(1 / minor);
        box = new Box(
                actor.route().at(frame).plus(stage.drift().at(frame)),
                2 * Math.hypot(major * cos, minor * sin),
                2 * Math.hypot(major * sin, minor * cos),
                stage.layout().is3d() ? 2 * look.radius() : 0);
    }

    Actor actor() {
        return actor;
    }

    Look look() {
        return look;
    }

    Box box() {
        return box;
    }

    /** A point in the figure's own axes, where the figure is the unit ball. */
    Point local(Point point) {
        Point offset = point.minus(box.centre());
        return new Point(offset.dot(longAxis), offset.dot(shortAxis), offset.z() / look.radius());
    }

    boolean contains(Point point) {
        return local(point).length() <= 1;
    }

    /** Visits the voxels of the field in and just around the figure's box, in the order of a mask's runs. */
    void forEachVoxel(VoxelConsumer consumer) {
        stage.forEachVoxel(box.widened(1), consumer);
    }

    /** The figure's voxels that none of those in front of it covers, if there are any. */
    Optional<Mask> uncovered(List<Figure> inFront) {
        return stage.mask(box, point -> contains(point) && inFront.stream().noneMatch(other -> other.contains(point)));
    }

    /** The length of its long axis. */
    double span() {
        return 2 * look.radius() * Math.sqrt(look.elongation());
    }

    /** For each figure, the indices of those near enough to overlap it. */
    static List<List<Integer>> neighbours(List<Figure> figures) {
        double reach = figures.stream().mapToDouble(Figure::span).max().orElse(0);
        SpatialIndex<Figure> index = new SpatialIndex<>(figures, figure -> figure.box.centre());
        return figures.stream()
                .map(figure -> Arrays.stream(index.indicesWithin(figure.box.centre(), reach))
                        .boxed()
                        .toList())
                .toList();
    }
}
