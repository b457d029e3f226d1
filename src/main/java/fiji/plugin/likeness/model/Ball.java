package fiji.plugin.likeness.model;

/** A disc, or a sphere where {@code solid}: what TrackMate calls a spot without an outline. */
public record Ball(Point centre, double radius, boolean solid) implements Region {
    public Ball {
        if (!(radius > 0 && Double.isFinite(radius + centre.length()))) {
            throw new IllegalArgumentException("Not a ball: radius " + radius + " at " + centre);
        }
    }

    @Override
    public Box bounds() {
        return new Box(centre, 2 * radius, 2 * radius, solid ? 2 * radius : 0);
    }

    @Override
    public double extent() {
        return Math.PI * radius * radius * (solid ? radius * 4 / 3 : 1);
    }

    @Override
    public Ball moved(Point shift) {
        return new Ball(centre.plus(shift), radius, solid);
    }

    @Override
    public Mask mask(double sliceSpacing) {
        return Mask.where(bounds(), sliceSpacing, point -> point.distance(centre) <= radius);
    }
}
