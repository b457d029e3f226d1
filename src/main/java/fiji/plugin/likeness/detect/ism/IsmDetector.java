package fiji.plugin.likeness.detect.ism;

import fiji.plugin.likeness.detect.Detector;
import fiji.plugin.likeness.detect.Examples;
import fiji.plugin.likeness.detect.FrameDetector;
import fiji.plugin.likeness.detect.ScalePyramid;
import fiji.plugin.likeness.detect.Scope;
import fiji.plugin.likeness.detect.Search;
import fiji.plugin.likeness.detect.Trainable;
import fiji.plugin.likeness.detect.View;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.parameter.Parameter;
import java.nio.file.Path;
import java.util.List;
import org.scijava.plugin.Plugin;

/**
 * The implicit shape model of Leibe, Leonardis and Schiele, Robust object detection with interleaved categorization and
 * segmentation (IJCV 2008). Each local patch is matched to a codebook, and votes for where the object's centre lay when
 * such a patch was seen in training. An object needs only some of its parts to be found.
 */
@Plugin(type = Detector.class, priority = 20)
public final class IsmDetector implements Trainable {

    @Override
    public String key() {
        return "ism";
    }

    @Override
    public String title() {
        return "Trained parts (ISM)";
    }

    @Override
    public String help() {
        return "Finds objects by their parts, which vote for the centre, in 2D. You train it on a few dozen boxes from "
                + "your own movie. Its confidence map still shows objects that are partly hidden, which suits the "
                + "particle filter. It misses objects that are turned unlike the examples.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Scope.parametersWith(MODEL, MIN_SCORE, MIN_SCALE, MAX_SCALE, MAX_OVERLAP);
    }

    @Override
    public FrameDetector prepare(Search search) {
        ShapeModel model = ShapeModelFile.read(model(search));
        List<Double> scales = model.size().scales(search, ShapeModel.SCALE_STEP);
        return new FrameDetector() {
            @Override
            public List<Detection> detect(View view) {
                return votes(view).objects(view.index(), search.get(MIN_SCORE), search.get(MAX_OVERLAP));
            }

            @Override
            public Raster confidence(View view) {
                return votes(view).confidence(view.window());
            }

            private VotingSpace votes(View view) {
                return new VotingSpace(model, model.codebook().match(new ScalePyramid(view.grey()), scales));
            }
        };
    }

    @Override
    public void train(Search search, Detections examples, Path file) {
        ShapeModelFile.KIND.checkWritable(file);
        ShapeModelFile.write(new ShapeTraining(search, Examples.of(search, examples)).run(), file);
    }
}
