package fiji.plugin.likeness.detect.ism;

import fiji.plugin.likeness.detect.ObjectSize;
import fiji.plugin.likeness.detect.TrainedFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A {@link TrainedFile} with the four doubles of the {@link ObjectSize}; a byte for each value of each node of the
 * {@link Codebook}; and for each word the number of its votes as a byte, the weight of each as one float, and their x
 * and y as shorts, in quarters of a pixel.
 */
final class ShapeModelFile {

    static final TrainedFile KIND = new TrainedFile("ism", 1);

    private static final float PER_PIXEL = 4;

    private ShapeModelFile() {}

    static ShapeModel read(Path file) {
        return KIND.read(file, buffer -> {
            ObjectSize size = ObjectSize.read(buffer);
            float[][] centres = new float[Codebook.NODES][LocalPatches.LENGTH];
            for (float[] centre : centres) {
                for (int i = 0; i < centre.length; i++) {
                    centre[i] = buffer.get() / Codebook.LEVELS;
                }
            }
            List<List<ShapeModel.Vote>> votes = new ArrayList<>();
            while (votes.size() < Codebook.WORDS) {
                List<ShapeModel.Vote> own = new ArrayList<>();
                int count = buffer.get();
                float weight = buffer.getFloat();
                while (own.size() < count) {
                    own.add(new ShapeModel.Vote(buffer.getShort() / PER_PIXEL, buffer.getShort() / PER_PIXEL, weight));
                }
                votes.add(own);
            }
            return size.isSound() ? Optional.of(new ShapeModel(size, new Codebook(centres), votes)) : Optional.empty();
        });
    }

    static void write(ShapeModel model, Path file) {
        int votes = model.votes().stream().mapToInt(List::size).sum();
        int length = ObjectSize.BYTES
                + Codebook.NODES * LocalPatches.LENGTH
                + Codebook.WORDS * (1 + Float.BYTES)
                + 2 * votes * Short.BYTES;
        KIND.write(file, length, buffer -> {
            model.size().write(buffer);
            for (int node = 0; node < Codebook.NODES; node++) {
                for (float value : model.codebook().centre(node)) {
                    buffer.put((byte) Math.round(value * Codebook.LEVELS));
                }
            }
            for (List<ShapeModel.Vote> own : model.votes()) {
                buffer.put((byte) own.size())
                        .putFloat(own.isEmpty() ? 0 : own.get(0).weight());
                own.forEach(vote -> buffer.putShort((short) Math.round(vote.x() * PER_PIXEL))
                        .putShort((short) Math.round(vote.y() * PER_PIXEL)));
            }
        });
    }
}
