/**
 * What the TrackMate and ImageJ front ends share: the parameter form, icons, pictures, and settings as plain maps.
 * Internal.
 */
package fiji.plugin.likeness.ui;
