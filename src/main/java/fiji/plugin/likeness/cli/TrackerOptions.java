package fiji.plugin.likeness.cli;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.task.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Option;

/** The options that choose a tracker and its settings, for every command that tracks. */
final class TrackerOptions {
    @Option(
            names = "--tracker",
            paramLabel = "KEY",
            description = "A tracker from 'likeness list'; its first by default.")
    private String key;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Sets a parameter of the tracker or detector; may be repeated. Lengths are in the "
                    + "movie's unit.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "All processors by default. The result is the same for any number.")
    private int threads = Runtime.getRuntime().availableProcessors();

    /** The tracker alone, with settings of the command's own, which {@code --set} overrides. */
    Likeness tracker(UnaryOperator<Likeness> preset) {
        return configure(preset, Optional.empty(), Optional.empty()).tracker();
    }

    /** The tracker with its source of detections. */
    Pipeline pipeline(DetectionSource source) {
        return configure(UnaryOperator.identity(), source.detector(), source.path());
    }

    private Pipeline configure(UnaryOperator<Likeness> preset, Optional<Finder> chosen, Optional<Path> detections) {
        if (threads < 1) {
            throw new BadInputException("--threads: must be at least 1, not " + threads);
        }
        Likeness tracker = preset.apply(
                Likeness.tracker(key == null ? Likeness.trackers().get(0).key() : key));
        Optional<Finder> detector = chosen;
        for (Assignment assignment : assignments.stream().map(Assignment::parse).toList()) {
            if (tracker.settings().has(assignment.key())) {
                tracker = tracker.set(assignment.key(), assignment.value());
            } else if (detector.isPresent() && detector.get().settings().has(assignment.key())) {
                detector = Optional.of(detector.get().set(assignment.key(), assignment.value()));
            } else {
                List<Parameter<?>> known = new ArrayList<>(tracker.settings().parameters());
                detector.ifPresent(finder -> known.addAll(finder.settings().parameters()));
                throw Settings.unknown(assignment.key(), known);
            }
        }
        return new Pipeline(tracker.threads(threads), detector, detections);
    }
}
