package fiji.plugin.likeness.parameter;

import java.util.List;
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

    default Settings defaults() {
        return Settings.defaults(parameters());
    }
}
