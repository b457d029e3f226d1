/**
 * The {@code sparse} tracker: hierarchical association and sparse representation. Internal.
 *
 * <p>Where the paper is silent, wrong or too costly, these choices hold, also as published:
 *
 * <ul>
 *   <li>Eqs. 4 and 5 take the elapsed time, which is printed negative, and as the frame rate 0.7 object sizes over the
 *       typical step.
 *   <li>A histogram has 480 values in colour. Boxes are sampled at up to 16 x 48, which fills 32 bins as steadily as 48
 *       x 96; outlines count their own pixels.
 *   <li>Without three channels, the histograms are of each channel's intensity, gradient strength and gradient
 *       direction.
 *   <li>The classifier is solved by DALM.
 * </ul>
 */
package fiji.plugin.likeness.papers.sparse;
