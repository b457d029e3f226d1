package fiji.plugin.likeness.io;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Reads detections from any supported file, telling the format from the content. */
public final class DetectionFiles {
    private DetectionFiles() {}

    /**
     * Reads MOTChallenge text, a table with a header, a label stack or folder, ImageJ's ROIs or a TrackMate file.
     *
     * @param movie what the detections were made on: it gives the calibration, and they must fit it
     */
    public static Detections read(Path path, Movie movie) {
        return read(path, movie, Progress.SILENT);
    }

    /**
     * The same, with progress and cancelling: frame by frame for labels, which are slow, and at the end for the rest.
     */
    public static Detections read(Path path, Movie movie, Progress progress) {

        Detections detections = byKind(path, movie, progress);
        if (progress.isCancelled()) {
            throw new CancellationException("Cancelled while reading " + path);
        }
        return detections;
    }

    private static Detections byKind(Path path, Movie movie, Progress progress) {
        try {
            if (Files.isDirectory(path)) {
                return labels(path, movie, progress);
            }
            return switch (FileKind.of(path)) {
                case TIFF, PICTURE -> labels(path, movie, progress);
                case EMPTY -> throw new BadInputException(path + ": the file is empty");
                case ZIP -> inView(path, Rois.detections(RoiFiles.readSet(path), movie, path + ", "), movie);
                case ROI -> inView(path, Rois.detections(RoiFiles.readOne(path), movie, path + ", "), movie);
                case XML -> inView(path, TrackMateSpots.read(path, movie), movie);
                default -> inView(path, text(path, movie), movie);
            };
        } catch (IOException e) {
            throw BadInputException.of(path, e);
        }
    }

    private static Detections labels(Path path, Movie movie, Progress progress) {
        try (Movie labels = Movies.open(path)) {
            return LabelImages.read(labels, movie, path.toString(), progress);
        }
    }

    private static List<Detection> text(Path path, Movie movie) {
        List<Line> lines = TextFile.lines(path);
        return MotText.matches(lines) ? MotText.detections(lines, movie) : Table.detections(lines, movie);
    }

    /** A few detections may leave the image. If most do, the unit or the movie is wrong. */
    private static Detections inView(Path path, List<Detection> detections, Movie movie) {
        Box view = movie.bounds();
        long outside =
                detections.stream().filter(d -> d.box().intersection(view) == 0).count();
        if (2 * outside > detections.size()) {
            throw new BadInputException(path + ": " + outside + " of " + detections.size()
                    + " detections lie outside the movie of " + movie.layout().describeFrame()
                    + " pixels; check the movie and the unit");
        }
        return new Detections(detections);
    }
}
