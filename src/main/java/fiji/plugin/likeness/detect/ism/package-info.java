/**
 * The {@code ism} detector: local patches vote for the centres and scales of a trained shape. Internal.
 *
 * <p>A score is 1 - exp(-density of votes), and the map is the same at the best scale. Training puts 0.5 where the
 * marked frames come out best.
 */
package fiji.plugin.likeness.detect.ism;
