/** Recognises divisions, for {@code auto} and as a finishing step for the other trackers. Internal. */
package fiji.plugin.likeness.track.division;
