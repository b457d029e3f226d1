package fiji.plugin.likeness.track.repair;

import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Point;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;

/** The ellipse, or in 3D the ellipsoid, that has the second moments of a mask. */
final class Ellipsoid {
    /** The variance within one pixel, which keeps thin and flat masks from having no width. */
    private static final double PIXEL_VARIANCE = 1.0 / 12;

    private final Point centre;
    private final DMatrix3x3 precision;

    private Ellipsoid(Point centre, DMatrix3x3 precision) {
        this.centre = centre;
        this.precision = precision;
    }

    static Ellipsoid of(Mask mask, double sliceSpacing) {
        DMatrix3x3 moments = new DMatrix3x3();
        mask.forEachRun((slice, y, start, end) -> {
            for (int x = start; x < end; x++) {
                DMatrix3 offset = vector(centreOf(x, y, slice, sliceSpacing).minus(mask.centre()));
                CommonOps_DDF3.multAddOuter(1, moments, 1.0 / mask.pixels(), offset, offset, moments);
            }
        });
        moments.a11 += PIXEL_VARIANCE;
        moments.a22 += PIXEL_VARIANCE;
        moments.a33 += PIXEL_VARIANCE * Math.max(1, sliceSpacing * sliceSpacing);
        DMatrix3x3 precision = new DMatrix3x3();
        CommonOps_DDF3.invert(moments, precision);
        return new Ellipsoid(mask.centre(), precision);
    }

    static Point centreOf(int x, int y, int slice, double sliceSpacing) {
        return new Point(x + 0.5, y + 0.5, (slice + 0.5) * sliceSpacing);
    }

    Ellipsoid centredOn(Point point) {
        return new Ellipsoid(point, precision);
    }

    /** The squared Mahalanobis distance: the same all along the rim, whatever the size. */
    double remoteness(Point point) {
        DMatrix3 offset = vector(point.minus(centre));
        DMatrix3 scaled = new DMatrix3();
        CommonOps_DDF3.mult(precision, offset, scaled);
        return CommonOps_DDF3.dot(offset, scaled);
    }

    private static DMatrix3 vector(Point point) {
        return new DMatrix3(point.x(), point.y(), point.z());
    }
}
