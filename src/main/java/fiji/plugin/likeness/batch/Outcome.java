package fiji.plugin.likeness.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How one movie of a batch fared.
 *
 * @param name the movie's name in the batch, and that of its result folder
 * @param message why it failed or has to be tracked again; else empty
 */
public record Outcome(String name, Path movie, Status status, String message) {
    /** Whether a movie has its result. */
    public enum Status {
        /** Its folder holds a whole result of the batch's recipe, from the inputs as they are now. */
        DONE,
        /** Tracking it ended in an error. */
        FAILED,
        /** It has yet to be tracked. */
        WAITING
    }

    /** Such as "5 movies: 4 done, 1 failed". */
    public static String tally(List<Outcome> outcomes) {
        StringJoiner text =
                new StringJoiner(", ", outcomes.size() + (outcomes.size() == 1 ? " movie: " : " movies: "), "");
        outcomes.stream()
                .collect(Collectors.groupingBy(Outcome::status, TreeMap::new, Collectors.counting()))
                .forEach((status, count) -> text.add(count + " " + status.name().toLowerCase(Locale.ROOT)));
        return text.toString();
    }
}
