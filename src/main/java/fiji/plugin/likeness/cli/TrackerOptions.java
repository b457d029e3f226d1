package fiji.plugin.likeness.cli;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.batch.Recipe;
import fiji.plugin.likeness.task.BadInputException;
import java.util.ArrayList;
import java.util.List;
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
            description = "Sets a parameter of the tracker, the detector or the reader of tables; may be "
                    + "repeated. Lengths are in the "
                    + "movie's unit.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "All processors by default. The result is the same for any number.")
    private int threads = Runtime.getRuntime().availableProcessors();

    static Recipe defaultRecipe() {
        return Recipe.of(Likeness.trackers().get(0).key());
    }

    /** A recipe with what these options change. */
    Recipe applyTo(Recipe base) {
        if (threads < 1) {
            throw new BadInputException("--threads: must be at least 1, not " + threads);
        }
        Recipe recipe = (key == null ? base : base.tracker(key)).threads(threads);
        for (Assignment assignment : assignments.stream().map(Assignment::parse).toList()) {
            recipe = recipe.set(assignment.key(), assignment.value());
        }
        return recipe;
    }
}
