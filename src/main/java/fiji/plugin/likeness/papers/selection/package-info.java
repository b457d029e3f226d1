/**
 * The {@code selection} tracker: repair of merged detections, and a choice between appearance and KLT. Internal.
 *
 * <p>Where the paper is silent, wrong or too costly, these choices hold, also as published:
 *
 * <ul>
 *   <li>KLT: Windows of 7 x 7 pixels on 2 to 4 levels, started from a Kalman prediction. A point must return to within
 *       a pixel when followed backwards. Points are chosen anew in each frame, but kept where boxes overlap.
 *   <li>Section 2.1: A label counts with half of its object's points, and at least 3.
 *   <li>Moving pixels: Those of the mask or outline, or the ellipse inside a box; as square roots, which spread dim
 *       values.
 *   <li>Descriptors: The pyramid is the whole, 2 and 4 horizontal bands, weighing 1/4, 1/4 and 1/2. Up to 4 dominant
 *       colours. Orientation enters the covariance as the cosine and sine of twice its angle.
 *   <li>Similarities, eq. 7: {@code exp(-distance)}, with the earth mover's distance in tenths of the range, and the
 *       Förstner metric over the root of the number of features.
 *   <li>Eq. 1: Neighbours are the 3 nearest within two object sizes; there is no 3D distance. Without any, weights are
 *       equal.
 *   <li>Assignment: T is 20 frames. A link needs a similarity of 0.3, and a distance within the largest step plus a
 *       typical one for each missed frame.
 *   <li>Eq. 6: The Gaussian has a peak of 1, which changes no selection for an object, and σ a floor from the measured
 *       size noise.
 * </ul>
 */
package fiji.plugin.likeness.papers.selection;
