/**
 * The {@code hog} detector: a shape that is learned from examples, and its training. Internal.
 *
 * <p>A score is a logistic function of the classifier's margin, and the map is the same at the best scale. When it vets
 * the background's regions, as the detector of the {@code selection} paper does, the two maps are multiplied.
 */
package fiji.plugin.likeness.detect.hog;
