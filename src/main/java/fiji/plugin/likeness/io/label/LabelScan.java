package fiji.plugin.likeness.io.label;

import fiji.plugin.likeness.io.common.Limits;
import fiji.plugin.likeness.io.stack.Planes;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.task.BadInputException;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** Turns one frame of labels into masks. It goes from run to run, and leaps over the background. */
final class LabelScan {
    private final double sliceSpacing;
    private final IntUnaryOperator meaning;
    private final String place;
    private final Map<Integer, Mask.Builder> objects = new HashMap<>();

    /** {@code meaning} gives the label for a value, or 0; errors start with {@code place}. */
    LabelScan(double sliceSpacing, IntUnaryOperator meaning, String place) {
        this.sliceSpacing = sliceSpacing;
        this.meaning = meaning;
        this.place = place;
    }

    /** In the order of their labels. */
    List<Detection> objects(RandomAccessibleInterval<? extends RealType<?>> image, int frame) {
        for (int slice = 0; slice < image.dimension(2); slice++) {
            ImageProcessor plane = Planes.slice(image, slice);
            for (int y = 0; y < plane.getHeight(); y++) {
                addRow(plane, slice, y);
            }
        }
        return objects.keySet().stream()
                .sorted()
                .map(label -> new Detection(frame, objects.get(label).build(), 1).withLabel(label))
                .toList();
    }

    private void addRow(ImageProcessor plane, int slice, int y) {
        int row = y * plane.getWidth();
        int stop = row + plane.getWidth();
        for (int start = row; start < stop; ) {
            int end = endOfRun(plane.getPixels(), start, stop);
            int label = meaning.applyAsInt(label(plane.getf(start)));
            if (label > 0) {
                Mask.Builder mask = objects.get(label);
                if (mask == null) {
                    mask = new Mask.Builder(sliceSpacing);
                    objects.put(label, mask);
                }
                mask.add(slice, y, start - row, end - row);
            }
            start = end;
        }
    }

    /** A run ends where the row first differs from itself shifted by one, which Java finds many pixels at a time. */
    private static int endOfRun(Object pixels, int start, int stop) {
        int same;
        if (pixels instanceof short[] shorts) {
            same = Arrays.mismatch(shorts, start, stop - 1, shorts, start + 1, stop);
        } else if (pixels instanceof byte[] bytes) {
            same = Arrays.mismatch(bytes, start, stop - 1, bytes, start + 1, stop);
        } else {
            same = Arrays.mismatch((float[]) pixels, start, stop - 1, (float[]) pixels, start + 1, stop);
        }
        return same < 0 ? stop : start + same + 1;
    }

    private int label(float value) {
        if (value < 0 || value > Limits.LABEL || value != (int) value) {
            throw new BadInputException(place + ": labels are whole numbers from 0 to " + Limits.LABEL
                    + ", but a pixel is " + Type.plain(value)
                    + "; is this the movie? For a map of probabilities, set foreground-channel");
        }
        return (int) value;
    }
}
