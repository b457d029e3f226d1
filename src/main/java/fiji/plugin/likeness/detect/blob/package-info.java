/**
 * The {@code blob} detector: round spots over a range of sizes. Internal.
 *
 * <p>A score is contrast / (contrast + {@code min-contrast}), and the map is the same at the best size.
 */
package fiji.plugin.likeness.detect.blob;
