/** The {@code background} detector: what differs from the empty scene. Internal. */
package fiji.plugin.likeness.detect.background;
