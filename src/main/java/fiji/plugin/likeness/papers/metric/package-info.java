/**
 * The {@code metric} tracker, which follows objects from their first boxes with a learned distance between patches.
 *
 * <p>Where the paper is silent, wrong or too costly, these choices hold, also as published:
 *
 * <ul>
 *   <li>Patches: 20 x 20 grey values from a blurred B-spline, normalised by the level and contrast of the first box.
 *   <li>Learning: The descent step is subtracted. The metric starts as a multiple of the identity, and changes in the
 *       samples' 32 principal directions, by two steps a frame.
 *   <li>Eq. 11: It leaves the background out of its second sum; it belongs there.
 *   <li>Update: Two background samples a frame for each target.
 *   <li>Many targets: Samples compete, and motion is joint, within groups of up to five neighbours. All share the
 *       metric, so the cost is linear.
 * </ul>
 */
package fiji.plugin.likeness.papers.metric;
