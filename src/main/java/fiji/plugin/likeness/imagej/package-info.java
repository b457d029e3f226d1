/**
 * The ImageJ commands. Their labels and macro options are promised; the classes are internal but for {@code
 * TrackMovie}.
 */
package fiji.plugin.likeness.imagej;
