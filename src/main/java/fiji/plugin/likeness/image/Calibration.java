package fiji.plugin.likeness.image;

import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.BadInputException;

/** The size of a voxel and the time between frames. */
public record Calibration(
        double pixelWidth, double pixelHeight, double sliceDepth, String unit, double frameInterval, String timeUnit) {
    /** Lengths in pixels, time in frames. */
    public static final Calibration NONE = new Calibration(1, 1, 1, "pixel", 1, "frame");

    public Calibration {
        if (!(pixelWidth > 0 && pixelHeight > 0 && sliceDepth > 0 && frameInterval > 0)) {
            throw new BadInputException("calibration: the voxel size and the frame interval must be above 0");
        }
    }

    /** A length that a user typed, in pixels. */
    public double toPixels(double length) {
        return length / pixelWidth;
    }

    /** A length in pixels, in the movie's unit. */
    public double toUnits(double pixels) {
        return pixels * pixelWidth;
    }

    /** A displacement in pixels, in the movie's unit. */
    public Point toUnits(Point shift) {
        return new Point(shift.x() * pixelWidth, shift.y() * pixelHeight, shift.z() * pixelWidth);
    }
}
