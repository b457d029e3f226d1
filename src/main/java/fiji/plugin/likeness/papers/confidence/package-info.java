/**
 * The {@code tracklet-confidence} tracker: local and global association, with looks learned online. Internal.
 *
 * <p>Where the paper is silent, wrong or too costly, these choices hold, also as published:
 *
 * <ul>
 *   <li>Eq. 2: Missed frames count up to the present, or a lost tracklet would never decay; confidence is 0 once they
 *       equal the detections.
 *   <li>Eq. 5: One row a tracklet, since as printed it can take two events.
 *   <li>Eq. 10: Shape takes absolute differences, with depth in 3D. The Gaussians have a peak of 1, and the sides of a
 *       typical box as deviations.
 *   <li>Templates: About 160 values from the core of the box, 3 patches a frame. Hue and saturation are a point on the
 *       colour wheel; other images give their intensities.
 *   <li>LDA: One model for up to 20 neighbours, with 32 axes, a ridge and 24 classes. Samples fade by 1% a frame and
 *       the stalest class retires. Without these limits it equals batch LDA.
 * </ul>
 */
package fiji.plugin.likeness.papers.confidence;
