package fiji.plugin.likeness.detect.hog;

import fiji.plugin.likeness.detect.ObjectSize;
import fiji.plugin.likeness.detect.TrainedFile;
import java.nio.file.Path;
import java.util.Optional;

/** A {@link TrainedFile} with the {@link ObjectSize}, the bias as a double, and the weights as floats. */
final class TemplateFile {

    static final TrainedFile KIND = new TrainedFile("hog", 1);

    private TemplateFile() {}

    static HogTemplate read(Path file) {
        return KIND.read(file, buffer -> {
            SlidingWindow shape = new SlidingWindow(ObjectSize.read(buffer));
            double bias = buffer.getDouble();
            if (!shape.size().isSound() || !Double.isFinite(bias)) {
                return Optional.empty();
            }
            float[] weights = new float[shape.features()];
            for (int i = 0; i < weights.length; i++) {
                weights[i] = buffer.getFloat();
            }
            return Optional.of(new HogTemplate(shape, weights, bias));
        });
    }

    static void write(HogTemplate template, Path file) {
        SlidingWindow shape = template.shape();
        KIND.write(file, ObjectSize.BYTES + Double.BYTES + shape.features() * Float.BYTES, buffer -> {
            shape.size().write(buffer);
            buffer.putDouble(template.bias());
            for (float weight : template.weights()) {
                buffer.putFloat(weight);
            }
        });
    }
}
