package fiji.plugin.likeness.cli;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.Likeness;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Where the detections come from: a group of options, of which exactly one is given. */
final class DetectionSource {

    @Option(
            names = "--detections",
            paramLabel = "PATH",
            required = true,
            description = "MOTChallenge text, a table, a label stack or folder, a RoiSet or TrackMate XML.")
    private Path path;

    @Option(names = "--detector", paramLabel = "KEY", required = true, description = "A detector from 'likeness list'.")
    private String key;

    /** The file or folder of detections, unless a detector was chosen. */
    Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** The detector at its defaults, if one was chosen. */
    Optional<Finder> detector() {
        return Optional.ofNullable(key).map(Likeness::detector);
    }
}
