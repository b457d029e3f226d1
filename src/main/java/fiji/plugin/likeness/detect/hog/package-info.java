/** The {@code hog} detector: a shape that is learned from examples, and its training. Internal. */
package fiji.plugin.likeness.detect.hog;
