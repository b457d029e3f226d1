package fiji.plugin.likeness.detect;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.BadInputException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The size at which a trained model sees an object, and the sizes of its examples. A scale is the pixels of the picture
 * per pixel of the model.
 *
 * @param smallest the scale of the smallest example
 */
public record ObjectSize(double width, double height, double smallest, double largest) {

    /** In a {@link TrainedFile}, which holds the four components in order. */
    public static final int BYTES = 4 * Double.BYTES;

    /** Enlarging a picture further shows nothing new, and takes ever more memory. */
    private static final double FINEST = 0.25;

    private static final double COARSEST = 10_000;
    private static final double LONGEST = 6;

    /**
     * Fits the examples, or refuses them.
     *
     * @param side of the square with an object's area, in pixels of the model
     */
    public static ObjectSize of(List<Box> boxes, double side) {
        double aspect = Stats.clamp(Stats.median(boxes, box -> box.height() / box.width(), 1), 1 / LONGEST, LONGEST);
        ObjectSize unit = new ObjectSize(side / Math.sqrt(aspect), side * Math.sqrt(aspect), 1, 1);
        double[] scales = boxes.stream().mapToDouble(unit::scaleOf).toArray();
        double smallest = Stats.quantile(scales, 0.02);
        double largest = Stats.quantile(scales, 0.98);
        if (smallest < FINEST) {
            throw new BadInputException(
                    "examples: some are under 9 pixels across, too small to show a shape; use blob");
        }
        if (largest > COARSEST) {
            throw new BadInputException("examples: some are far larger than the movie; check their unit");
        }
        return new ObjectSize(unit.width, unit.height, smallest, largest);
    }

    /** Check the result with {@link #isSound}. */
    public static ObjectSize read(ByteBuffer buffer) {
        return new ObjectSize(buffer.getDouble(), buffer.getDouble(), buffer.getDouble(), buffer.getDouble());
    }

    public void write(ByteBuffer buffer) {
        buffer.putDouble(width).putDouble(height).putDouble(smallest).putDouble(largest);
    }

    public boolean isSound() {
        return DoubleStream.of(width, height).allMatch(side -> side >= 1 && side <= 1000)
                && DoubleStream.of(smallest, largest).allMatch(scale -> scale > 0 && scale <= COARSEST);
    }

    /** Each side counts by its length, since the short one of a long object varies most. */
    public double scaleOf(Box box) {
        return (box.width() * width + box.height() * height) / (width * width + height * height);
    }

    public Box box(Point centre, double scale) {
        return new Box(centre, width * scale, height * scale, 0);
    }

    /** From {@code min-scale} times the smallest example to {@code max-scale} times the largest, by a factor. */
    public List<Double> scales(Search search, double step) {
        double first = Math.max(FINEST, search.get(Trainable.MIN_SCALE) * smallest);
        double end = Math.max(FINEST, search.get(Trainable.MAX_SCALE) * largest) * Math.sqrt(step);
        if (first >= end) {
            throw new BadInputException("min-scale: leaves no size below max-scale");
        }
        return Stream.iterate(first, scale -> scale < end, scale -> scale * step)
                .toList();
    }
}
