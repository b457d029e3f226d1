/** The real sequences on which each tracker's accuracy is held to a floor, and the comparison that the docs show. */
package fiji.plugin.likeness.accuracy;
