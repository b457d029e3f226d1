package fiji.plugin.likeness.model;

import java.util.Arrays;
import java.util.function.Predicate;

/** A set of pixels or voxels, such as one label of a label image, kept as runs along rows. */
public final class Mask implements Region {
    /** Receives the pixels {@code start} up to but without {@code end} of one row. */
    @FunctionalInterface
    public interface RunConsumer {
        void accept(int slice, int y, int start, int end);
    }

    private static final int STRIDE = 4;

    private final int[] runs;
    private final double sliceSpacing;
    private final int pixels;
    private final Point centre;
    private final Box bounds;

    private Mask(int[] runs, double sliceSpacing) {
        this.runs = runs;
        this.sliceSpacing = sliceSpacing;
        int count = 0;
        Point sum = Point.ZERO;
        int left = Integer.MAX_VALUE;
        int top = Integer.MAX_VALUE;
        int right = Integer.MIN_VALUE;
        int bottom = Integer.MIN_VALUE;
        for (int i = 0; i < runs.length; i += STRIDE) {
            int length = runs[i + 3] - runs[i + 2];
            count += length;
            sum = sum.plus(new Point(runs[i + 2] + length / 2.0, runs[i + 1] + 0.5, (runs[i] + 0.5) * sliceSpacing)
                    .times(length));
            left = Math.min(left, runs[i + 2]);
            right = Math.max(right, runs[i + 3]);
            top = Math.min(top, runs[i + 1]);
            bottom = Math.max(bottom, runs[i + 1] + 1);
        }
        pixels = count;
        centre = new Point(sum.x() / count, sum.y() / count, sum.z() / count);
        int back = runs[runs.length - STRIDE] + 1;
        Point middle = new Point(left + right, top + bottom, (runs[0] + back) * sliceSpacing).times(0.5);
        bounds = new Box(middle, right - left, bottom - top, (back - runs[0]) * sliceSpacing);
    }

    /** The pixels of {@code bounds} whose centres pass a test, or else the one at its centre. */
    public static Mask where(Box bounds, double sliceSpacing, Predicate<Point> inside) {
        Builder mask = new Builder(sliceSpacing);
        int first = mask.sliceAt(bounds.front());
        int last = mask.sliceAt(bounds.front() + bounds.depth());
        for (int slice = first; slice <= last; slice++) {
            for (int y = (int) Math.floor(bounds.top()); y < bounds.top() + bounds.height(); y++) {
                for (int x = (int) Math.floor(bounds.left()); x < bounds.left() + bounds.width(); x++) {
                    if (inside.test(new Point(x + 0.5, y + 0.5, (slice + 0.5) * sliceSpacing))) {
                        mask.add(slice, y, x, x + 1);
                    }
                }
            }
        }
        return mask.buildOrPixelAt(bounds.centre());
    }

    /** The same for a whole box, a row at a time. */
    static Mask of(Box box, double sliceSpacing) {
        Builder mask = new Builder(sliceSpacing);
        Point centre = box.centre();
        int start = (int) Math.floor(box.left());
        int end = (int) Math.ceil(box.left() + box.width());
        start += box.contains(new Point(start + 0.5, centre.y(), centre.z())) ? 0 : 1;
        end -= box.contains(new Point(end - 0.5, centre.y(), centre.z())) ? 0 : 1;
        for (int slice = mask.sliceAt(box.front()); slice <= mask.sliceAt(box.front() + box.depth()); slice++) {
            for (int y = (int) Math.floor(box.top()); y < box.top() + box.height(); y++) {
                if (box.contains(new Point(centre.x(), y + 0.5, (slice + 0.5) * sliceSpacing))) {
                    mask.add(slice, y, start, end);
                }
            }
        }
        return mask.buildOrPixelAt(centre);
    }

    public int pixels() {
        return pixels;
    }

    public double sliceSpacing() {
        return sliceSpacing;
    }

    /** Visits the runs by slice, then row, then column. */
    public void forEachRun(RunConsumer consumer) {
        for (int i = 0; i < runs.length; i += STRIDE) {
            consumer.accept(runs[i], runs[i + 1], runs[i + 2], runs[i + 3]);
        }
    }

    /** The number of pixels in both masks. */
    public int shared(Mask other) {
        return shared(Point.ZERO, other);
    }

    /** The same once this mask is moved. */
    public int shared(Point shift, Mask other) {
        int dx = (int) Math.round(shift.x());
        int dy = (int) Math.round(shift.y());
        int dz = slices(shift);
        int[] others = other.runs;
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < runs.length && j < others.length) {
            int order = runs[i] + dz != others[j] ? runs[i] + dz - others[j] : runs[i + 1] + dy - others[j + 1];
            if (order == 0) {
                count += Math.max(
                        0, Math.min(runs[i + 3] + dx, others[j + 3]) - Math.max(runs[i + 2] + dx, others[j + 2]));
                order = runs[i + 3] + dx - others[j + 3];
            }
            if (order <= 0) {
                i += STRIDE;
            } else {
                j += STRIDE;
            }
        }
        return count;
    }

    private int slices(Point shift) {
        return sliceSpacing > 0 ? (int) Math.round(shift.z() / sliceSpacing) : 0;
    }

    /** The outer boundary of the largest piece, seen along Z. */
    public Outline outline() {
        return Boundary.trace(this);
    }

    @Override
    public Point centre() {
        return centre;
    }

    @Override
    public Box bounds() {
        return bounds;
    }

    @Override
    public double extent() {
        return pixels * (sliceSpacing > 0 ? sliceSpacing : 1);
    }

    @Override
    public Mask moved(Point shift) {
        int dx = (int) Math.round(shift.x());
        int dy = (int) Math.round(shift.y());
        int dz = slices(shift);
        Builder moved = new Builder(sliceSpacing);
        forEachRun((slice, y, start, end) -> moved.add(slice + dz, y + dy, start + dx, end + dx));
        return moved.build();
    }

    @Override
    public Mask mask(double spacing) {
        return this;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Mask mask && sliceSpacing == mask.sliceSpacing && Arrays.equals(runs, mask.runs);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(runs);
    }

    @Override
    public String toString() {
        return pixels + " pixels at " + centre;
    }

    /** Collects runs, which must come by slice, then row, then column. */
    public static final class Builder {
        private final double sliceSpacing;
        private int[] runs = new int[8 * STRIDE];
        private int size;

        /** Starts an empty mask; {@code sliceSpacing} is in pixel widths, and 0 in 2D. */
        public Builder(double sliceSpacing) {
            this.sliceSpacing = sliceSpacing;
        }

        /** Adds the pixels {@code start} up to but without {@code end} of one row. */
        public void add(int slice, int y, int start, int end) {
            if (end <= start) {
                return;
            }
            if (size > 0 && runs[size - 4] == slice && runs[size - 3] == y && runs[size - 1] == start) {
                runs[size - 1] = end;
                return;
            }
            if (size == runs.length) {
                runs = Arrays.copyOf(runs, 2 * size);
            }
            runs[size++] = slice;
            runs[size++] = y;
            runs[size++] = start;
            runs[size++] = end;
        }

        public boolean isEmpty() {
            return size == 0;
        }

        public Mask build() {
            if (isEmpty()) {
                throw new IllegalStateException("A mask needs a pixel");
            }
            return new Mask(Arrays.copyOf(runs, size), sliceSpacing);
        }

        Mask buildOrPixelAt(Point point) {
            if (isEmpty()) {
                int x = (int) Math.floor(point.x());
                add(sliceAt(point.z()), (int) Math.floor(point.y()), x, x + 1);
            }
            return build();
        }

        private int sliceAt(double z) {
            return sliceSpacing > 0 ? (int) Math.floor(z / sliceSpacing) : 0;
        }
    }
}
