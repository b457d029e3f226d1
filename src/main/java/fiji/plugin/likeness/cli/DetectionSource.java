package fiji.plugin.likeness.cli;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.DetectionFiles;
import fiji.plugin.likeness.track.Result;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** Where the detections come from: a group of options, of which exactly one is given. */
final class DetectionSource {
    @Option(
            names = "--detections",
            paramLabel = "PATH",
            required = true,
            description = "MOTChallenge text, a table, a label stack or folder, a RoiSet or TrackMate XML.")
    private Path path;

    /** The files and folders that it reads. */
    List<Path> inputs() {
        return List.of(path);
    }

    Result track(Likeness tracker, Movie movie) {
        return tracker.track(movie, DetectionFiles.read(path, movie));
    }
}
