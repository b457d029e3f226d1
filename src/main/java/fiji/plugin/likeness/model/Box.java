package fiji.plugin.likeness.model;

import java.util.List;

/** An upright rectangle, or a cuboid where {@code depth} is not 0. */
public record Box(Point centre, double width, double height, double depth) implements Region {
    public Box {
        if (!(width > 0 && height > 0 && depth >= 0 && Double.isFinite(width + height + depth + centre.length()))) {
            throw new IllegalArgumentException(
                    "Not a box: " + width + " x " + height + " x " + depth + " at " + centre);
        }
    }

    /** A 2D box from its top left corner. */
    public static Box at(double left, double top, double width, double height) {
        return new Box(new Point(left + width / 2, top + height / 2), width, height, 0);
    }

    public double left() {
        return centre.x() - width / 2;
    }

    public double top() {
        return centre.y() - height / 2;
    }

    public double front() {
        return centre.z() - depth / 2;
    }

    /** The side of the square or cube of the same extent. */
    public double size() {
        return depth > 0 ? Math.cbrt(extent()) : Math.sqrt(extent());
    }

    @Override
    public double extent() {
        return width * height * (depth > 0 ? depth : 1);
    }

    @Override
    public Box bounds() {
        return this;
    }

    @Override
    public Box moved(Point shift) {
        return centredOn(centre.plus(shift));
    }

    public Box centredOn(Point point) {
        return new Box(point, width, height, depth);
    }

    /** The box with {@code margin} added on every side. */
    public Box widened(double margin) {
        return new Box(centre, width + 2 * margin, height + 2 * margin, depth > 0 ? depth + 2 * margin : 0);
    }

    public Box scaled(double factor) {
        return new Box(centre, width * factor, height * factor, depth * factor);
    }

    /** The box that lies {@code share} of the way to {@code other}, in position and size. */
    public Box towards(Box other, double share) {
        return new Box(
                centre.towards(other.centre, share),
                width + share * (other.width - width),
                height + share * (other.height - height),
                depth + share * (other.depth - depth));
    }

    public boolean contains(Point point) {
        return Math.abs(point.x() - centre.x()) <= width / 2
                && Math.abs(point.y() - centre.y()) <= height / 2
                && Math.abs(point.z() - centre.z()) <= depth / 2;
    }

    /** The extent that both boxes cover. */
    public double intersection(Box other) {
        return shared(left(), width, other.left(), other.width)
                * shared(top(), height, other.top(), other.height)
                * (depth > 0 ? shared(front(), depth, other.front(), other.depth) : 1);
    }

    /** Intersection over union. */
    public double overlap(Box other) {
        double both = intersection(other);
        return both / (extent() + other.extent() - both);
    }

    /** The share of this box that {@code other} covers. */
    public double coveredBy(Box other) {
        return intersection(other) / extent();
    }

    /** The corners in the image plane. */
    public Outline outline() {
        double right = left() + width;
        double bottom = top() + height;
        return new Outline(List.of(
                new Point(left(), top()),
                new Point(right, top()),
                new Point(right, bottom),
                new Point(left(), bottom)));
    }

    @Override
    public Mask mask(double sliceSpacing) {
        return Mask.of(this, sliceSpacing);
    }

    private static double shared(double start, double length, double otherStart, double otherLength) {
        return Math.max(0, Math.min(start + length, otherStart + otherLength) - Math.max(start, otherStart));
    }
}
