/**
 * The {@code background} detector: what differs from the empty scene. Internal.
 *
 * <p>A score rises with the region's summed difference, relative to a typical object's. The map is the share of
 * foreground within an object's size.
 */
package fiji.plugin.likeness.detect.background;
