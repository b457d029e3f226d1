/** Finds detections that hold several objects, and splits them. Any tracker can use it. Internal. */
package fiji.plugin.likeness.track.repair;
