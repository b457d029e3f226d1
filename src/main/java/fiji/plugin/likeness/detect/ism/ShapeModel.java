package fiji.plugin.likeness.detect.ism;

import fiji.plugin.likeness.detect.ObjectSize;
import java.util.List;

/**
 * A trained detector.
 *
 * @param votes for each word of the codebook, where it occurred on the examples. The votes of a word weigh alike.
 */
record ShapeModel(ObjectSize size, Codebook codebook, List<List<Vote>> votes) {

    /** The side of the square with an object's area, in pixels of the model. */
    static final double SIDE = 36;

    static final double SCALE_STEP = Math.pow(2, 1 / 4.0);

    /** The way from a patch to its object's centre, in pixels of the model. */
    record Vote(float x, float y, float weight) {}

    ShapeModel times(double factor) {
        return new ShapeModel(
                size,
                codebook,
                votes.stream()
                        .map(own -> own.stream()
                                .map(v -> new Vote(v.x(), v.y(), (float) (factor * v.weight())))
                                .toList())
                        .toList());
    }
}
