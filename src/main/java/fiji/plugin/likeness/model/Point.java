package fiji.plugin.likeness.model;

/** A position or a displacement, in pixels. */
public record Point(double x, double y, double z) {
    public static final Point ZERO = new Point(0, 0, 0);

    /** A point of a 2D movie. */
    public Point(double x, double y) {
        this(x, y, 0);
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y, z + other.z);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y, z - other.z);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor, z * factor);
    }

    /** The point that lies {@code share} of the way to {@code other}. */
    public Point towards(Point other, double share) {
        return plus(other.minus(this).times(share));
    }

    public double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Point other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
