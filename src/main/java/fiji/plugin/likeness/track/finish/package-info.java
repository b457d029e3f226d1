/** The stage after every linking tracker: drops false tracks, fills gaps and smooths. Internal. */
package fiji.plugin.likeness.track.finish;
