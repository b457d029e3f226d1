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

    /** The most that a byte holds. */
    private static final int SMALL = 0xff;

    /**
     * Slice, row, start and end of each run, counted from the corner. Those of a small mask are the four bytes of one
     * number, so that a million nuclei fit in memory.
     */
    private final int[] runs;

    private final boolean packed;
    private final int cornerX;
    private final int cornerY;
    private final int cornerZ;
    private final double sliceSpacing;
    private final int pixels;
    private final Point centre;
    private final Box bounds;

    /** From the first {@code size} numbers of runs as they lie in the image. */
    private Mask(int[] runs, int size, double sliceSpacing) {
        this.sliceSpacing = sliceSpacing;
        int count = 0;
        Point sum = Point.ZERO;
        int left = Integer.MAX_VALUE;
        int top = Integer.MAX_VALUE;
        int right = Integer.MIN_VALUE;
        int bottom = Integer.MIN_VALUE;
        for (int i = 0; i < size; i += STRIDE) {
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
        int back = runs[size - STRIDE] + 1;
        Point middle = new Point(left + right, top + bottom, (runs[0] + back) * sliceSpacing).times(0.5);
        bounds = new Box(middle, right - left, bottom - top, (back - runs[0]) * sliceSpacing);
        cornerX = left;
        cornerY = top;
        cornerZ = runs[0];
        packed = right - left <= SMALL && bottom - top <= SMALL && back - cornerZ <= SMALL;
        this.runs = new int[packed ? size / STRIDE : size];
        int[] corner = {cornerZ, cornerY, cornerX, cornerX};
        for (int i = 0; i < size; i++) {
            int at = packed ? i / STRIDE : i;
            this.runs[at] = this.runs[at] << Byte.SIZE | (runs[i] - corner[i % STRIDE]);
        }
    }

    private int runCount() {
        return packed ? runs.length : runs.length / STRIDE;
    }

    private int slice(int run) {
        return cornerZ + (packed ? runs[run] >>> (3 * Byte.SIZE) : runs[STRIDE * run]);
    }

    private int row(int run) {
        return cornerY + (packed ? (runs[run] >> (2 * Byte.SIZE)) & SMALL : runs[STRIDE * run + 1]);
    }

    private int start(int run) {
        return cornerX + (packed ? (runs[run] >> Byte.SIZE) & SMALL : runs[STRIDE * run + 2]);
    }

    private int end(int run) {
        return cornerX + (packed ? runs[run] & SMALL : runs[STRIDE * run + 3]);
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
        for (int run = 0; run < runCount(); run++) {
            consumer.accept(slice(run), row(run), start(run), end(run));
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
        int own = runCount();
        int others = other.runCount();
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < own && j < others) {
            int order = slice(i) + dz - other.slice(j);
            order = order != 0 ? order : row(i) + dy - other.row(j);
            if (order == 0) {
                order = end(i) + dx - other.end(j);
                count += Math.max(0, other.end(j) + Math.min(0, order) - Math.max(start(i) + dx, other.start(j)));
            }
            if (order <= 0) {
                i++;
            } else {
                j++;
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
        return other instanceof Mask mask
                && sliceSpacing == mask.sliceSpacing
                && bounds.equals(mask.bounds)
                && cornerZ == mask.cornerZ
                && Arrays.equals(runs, mask.runs);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(runs) + bounds.hashCode();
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
            return new Mask(runs, size, sliceSpacing);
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
