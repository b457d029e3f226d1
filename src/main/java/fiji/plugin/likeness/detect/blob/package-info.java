/** The {@code blob} detector: round spots over a range of sizes. Internal. */
package fiji.plugin.likeness.detect.blob;
