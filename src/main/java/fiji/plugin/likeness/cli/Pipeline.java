package fiji.plugin.likeness.cli;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.track.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A tracker, and the detector or the file that feeds it, with every setting checked. */
record Pipeline(Likeness tracker, Optional<Finder> detector, Optional<Path> detections) {

    /** The files and folders that it reads, besides the movie. */
    List<Path> inputs() {
        return detector.map(Finder::inputs).orElseGet(() -> detections.stream().toList());
    }

    Result run(Movie movie, Progress progress) {
        Likeness reporting = tracker.progress(progress);
        return detector.isPresent()
                ? reporting.track(movie, detector.get())
                : reporting.track(movie, Likeness.read(detections.orElseThrow(), movie, progress));
    }
}
