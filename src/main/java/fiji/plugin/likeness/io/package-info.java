/**
 * Reads movies and detections from files and from ImageJ. {@code Movies} and {@code DetectionFiles} are the front
 * doors. Every fault of a file is a {@code BadInputException} that names it.
 *
 * <p>A table goes from {@code TextFile} (encoding) through {@code Lines} (cells) and {@code Table} (columns) to
 * {@code Interpretation}, which picks one {@code Reading} of its numbers. A TIFF is a {@code TiffFile} of
 * {@code TiffPage}s.
 */
package fiji.plugin.likeness.io;
