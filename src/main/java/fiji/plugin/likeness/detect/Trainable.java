package fiji.plugin.likeness.detect;

import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.parameter.Parameter;
import java.nio.file.Path;
import java.util.Optional;

/** A detector that learns what to look for from a user's examples. */
public interface Trainable extends Detector {

    /** The parameter that names a trained file. */
    Parameter<Optional<Path>> trainedFile();

    /**
     * Learns from examples in the search's scope, and saves the result. It replaces only a file of its own kind.
     *
     * @param examples every object of some frames, at their places in the frame
     */
    void train(Search search, Detections examples, Path file);
}
