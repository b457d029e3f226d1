/**
 * The {@code particle-filter} tracker of Breitenstein, Reichlin, Leibe, Koller-Meier and Van Gool. Internal.
 *
 * <p>Where the paper is silent, wrong or too costly, these choices hold, also as published:
 *
 * <ul>
 *   <li>Process noise: The velocity's starts at 0.5 typical steps. Its variance falls as 1 / detections, down to 0.15
 *       steps or the measured acceleration. Only an object at the border starts with a velocity.
 *   <li>Iterated weighting: Three moves, of a half, a quarter and an eighth of the distance to the detection. Half of a
 *       move goes into the velocity.
 *   <li>Eqs. 4 and 5: Gaussians of peak 1, 0.5 object sizes wide about a particle, 0.8 about a slow target and 30% in
 *       height. The cone's apex is 0.5 sizes wide. α is 2 / N.
 *   <li>Eqs. 6 and 7: The detection term is scaled to a mean of 1 and the others run from 0 to 1, for the ratio 20:2:1.
 *       The Gaussian of eq. 7 is one object size wide.
 *   <li>Classifier: 50 patches on a grid of 6 x 6 cells, weighed by AdaBoost. Each compares a histogram with the
 *       target's running mean and with the nearest of six neighbours and two background boxes. Boxes that overlap
 *       another or touch the border are not learned, but for a target's first.
 *   <li>Features: Red-green-intensity with 3 soft bins an axis, and local binary patterns of 4 neighbours. Without
 *       three channels, 8 bins of intensity for each channel.
 *   <li>Start and end: Two matched detections in a row start a target. It is deactivated when it leaves the image or is
 *       missed for 8 frames, and reactivated at a classifier score of 0.3.
 * </ul>
 */
package fiji.plugin.likeness.papers.particle;
