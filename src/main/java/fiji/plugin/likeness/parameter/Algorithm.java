package fiji.plugin.likeness.parameter;

import fiji.plugin.likeness.task.BadInputException;
import java.util.List;
import java.util.stream.Collectors;
import org.scijava.plugin.SciJavaPlugin;

/** What front ends need in order to offer a tracker or a detector. Implementations hold no state. */
public interface Algorithm extends SciJavaPlugin {
    /** The name on the command line and in files, such as {@code sparse}. It never changes. */
    String key();

    /** A few words for menus and lists. */
    String title();

    /** What it suits and how it fails, in plain text. */
    String help();

    /** Every parameter, basic ones first. */
    List<Parameter<?>> parameters();

    /** The one with a key. {@code kind} names them in the error if there is none. */
    static <A extends Algorithm> A find(List<A> algorithms, String kind, String key) {
        return algorithms.stream()
                .filter(algorithm -> algorithm.key().equals(key))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException(kind + ": there is no '" + key + "'; choose from " + keys(algorithms)));
    }

    /** Their keys, as a message lists them. */
    static String keys(List<? extends Algorithm> algorithms) {
        return algorithms.stream().map(Algorithm::key).collect(Collectors.joining(", "));
    }

    default Settings defaults() {
        return Settings.defaults(parameters());
    }
}
