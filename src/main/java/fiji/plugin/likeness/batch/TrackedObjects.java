package fiji.plugin.likeness.batch;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Recording;
import fiji.plugin.likeness.io.DetectionFiles;
import fiji.plugin.likeness.io.result.Input;
import fiji.plugin.likeness.io.result.SavedRun;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import java.util.List;
import java.util.Optional;

/** The objects of a saved run as its tracker saw them. A result lacks the outlines that were rejected or replaced. */
public final class TrackedObjects {
    private TrackedObjects() {}

    /** Detects or reads them again; nothing if their files have changed or are gone. */
    public static Optional<Recording> of(SavedRun saved, Movie movie, Progress progress) {
        List<Input> sources =
                saved.inputs().stream().skip(saved.hasMovie() ? 1 : 0).toList();
        try {
            if (!sources.stream().allMatch(input -> Input.of(input.path()).equals(input))) {
                return Optional.empty();
            }
            Recipe recipe = Recipe.from(saved);
            if (recipe.hasDetector()) {
                return recipe.finder()
                        .map(finder -> new Recording(
                                movie, finder.progress(progress).find(movie).detections()));
            }
            if (sources.isEmpty()) {
                return Optional.empty();
            }
            Recording read = DetectionFiles.recording(
                    sources.stream().map(Input::path).toList(), Optional.of(movie), recipe.reader(), progress);
            boolean ownLabels = sources.contains(saved.inputs().get(0));
            return Optional.of(ownLabels ? new Recording(read.movie().withoutPixels(), read.detections()) : read);
        } catch (BadInputException cannotBeRepeated) {
            return Optional.empty();
        }
    }
}
