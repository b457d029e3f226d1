/**
 * The {@code nuclei} detector, and the outlines of a probability map, which come about in the same way: the foreground
 * is cut into more pieces than it has objects, and the pieces are joined again, the surest first. Internal.
 *
 * <p>A score is the probability that the outline is a nucleus. The map has that score at the core, and falls to the
 * edge.
 */
package fiji.plugin.likeness.detect.nuclei;
