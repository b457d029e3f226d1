package fiji.plugin.likeness.cli;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.task.BadInputException;
import java.util.ArrayList;
import java.util.List;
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
            description = "Sets a parameter; may be repeated. Lengths are in the movie's unit.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "All processors by default. The result is the same for any number.")
    private int threads = Runtime.getRuntime().availableProcessors();

    /** The tracker, once every option has been checked. */
    Likeness tracker() {
        return tracker(UnaryOperator.identity());
    }

    /** The same, with settings of the command's own, which {@code --set} overrides. */
    Likeness tracker(UnaryOperator<Likeness> preset) {
        if (threads < 1) {
            throw new BadInputException("--threads: must be at least 1, not " + threads);
        }
        Likeness tracker =
                Likeness.tracker(key == null ? Likeness.trackers().get(0).key() : key);
        tracker = preset.apply(tracker);
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            if (equals < 1) {
                throw new BadInputException("--set: '" + assignment + "' is not NAME=VALUE");
            }
            tracker = tracker.set(assignment.substring(0, equals).strip(), assignment.substring(equals + 1));
        }
        return tracker.threads(threads);
    }
}
