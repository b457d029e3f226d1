package fiji.plugin.likeness.model;

/** The part of a frame that an object covers. */
public sealed interface Region permits Box, Ball, Outline, Mask {
    /** The centre of mass. */
    Point centre();

    /** The smallest upright box around the region. */
    Box bounds();

    /** The area in 2D, the volume in 3D. */
    double extent();

    /** The same shape elsewhere. A mask moves by whole pixels. */
    Region moved(Point shift);

    /**
     * The pixels whose centres lie inside; at least one.
     *
     * @param sliceSpacing the distance between slices in pixel widths, 0 in 2D
     */
    Mask mask(double sliceSpacing);

    /**
     * Whether the shape follows the object's own edge, as a segmentation draws it; a box or a ball only stands for it.
     */
    default boolean isTraced() {
        return this instanceof Mask || this instanceof Outline;
    }

    /** The radius of the disc or sphere of the same extent. */
    default double radius() {
        return bounds().depth() > 0 ? Math.cbrt(0.75 * extent() / Math.PI) : Math.sqrt(extent() / Math.PI);
    }
}
