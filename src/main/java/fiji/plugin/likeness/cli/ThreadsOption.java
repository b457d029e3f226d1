package fiji.plugin.likeness.cli;

import fiji.plugin.likeness.task.BadInputException;
import picocli.CommandLine.Option;

/** {@code --threads}, for every command that works on a movie. */
final class ThreadsOption {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "All processors by default. The result is the same for any number.")
    private int count = Runtime.getRuntime().availableProcessors();

    int count() {
        if (count < 1) {
            throw new BadInputException("--threads: must be at least 1, not " + count);
        }
        return count;
    }
}
