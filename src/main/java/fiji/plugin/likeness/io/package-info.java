/**
 * Reads movies and detections from files and from ImageJ. {@code Movies} and {@code DetectionFiles} are the front
 * doors. Every fault of a file is a {@code BadInputException} that names it.
 */
package fiji.plugin.likeness.io;
