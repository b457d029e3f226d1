/** Scores of a result against a truth, as the MOTChallenge and the Cell Tracking Challenge define them. Internal. */
package fiji.plugin.likeness.evaluate;
