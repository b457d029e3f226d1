package fiji.plugin.likeness.detect.hog;

import fiji.plugin.likeness.detect.Detector;
import fiji.plugin.likeness.detect.FrameDetector;
import fiji.plugin.likeness.detect.Scope;
import fiji.plugin.likeness.detect.Search;
import fiji.plugin.likeness.detect.Trainable;
import fiji.plugin.likeness.detect.background.BackgroundDetector;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scijava.plugin.Plugin;

/**
 * Dalal and Triggs, Histograms of oriented gradients for human detection: a linear classifier slides over a pyramid of
 * the picture. It tells shapes apart where blobs and motion cannot, at the price of training and of speed.
 */
@Plugin(type = Detector.class, priority = 30)
public final class HogDetector implements Trainable {

    private static final Parameter<Boolean> VET = Parameter.basic(
            "vet-background",
            "Only what moves",
            Type.flag(),
            false,
            "For a fixed camera: vets the regions that the background detector finds, and gives a box for "
                    + "each trained shape in them.");

    @Override
    public String key() {
        return "hog";
    }

    @Override
    public String title() {
        return "Trained shape (HOG)";
    }

    @Override
    public String help() {
        return "Finds objects of one shape and pose, such as standing people, in 2D, before any background. You train"
                + " it on a few dozen boxes from your own movie. It misses objects that are mostly hidden, or turned"
                + " unlike the examples.";
    }

    @Override
    public String remedy() {
        return "Train it on more frames of this movie, with every object in them marked.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Scope.parametersWith(MODEL, MIN_SCORE, VET, MIN_SCALE, MAX_SCALE, MAX_OVERLAP);
    }

    @Override
    public FrameDetector prepare(Search search) {
        HogTemplate template = TemplateFile.read(model(search));
        List<Double> scales = template.shape().scales(search);
        Optional<FrameDetector> motion =
                search.get(VET) ? Optional.of(new BackgroundDetector().prepare(search)) : Optional.empty();
        return new WindowScan(template, scales, search.get(MIN_SCORE), search.get(MAX_OVERLAP), motion);
    }

    @Override
    public void train(Search search, Detections examples, Path file) {
        TemplateFile.KIND.checkWritable(file);
        TemplateFile.write(Training.of(search, examples).run(), file);
    }
}
