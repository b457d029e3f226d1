package fiji.plugin.likeness.task;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The numbers up to a count, in one stretch for each thread. A thread works through its own from the front, and then
 * takes from the back of the others'. So one stage after another finds the same objects in the same core's cache.
 */
final class Lanes {
    /** The numbers from {@code start} up to {@code end}. */
    record Stretch(int start, int end) {}

    /** Lanes lie two cache lines apart. */
    private static final int SPACING = 16;

    /** A thread takes at most this part of what is left in a lane, so that all finish together. */
    private static final int PARTS = 4;

    private final int lanes;
    private final int longest;

    /** What is left of each lane: its start in the upper half, and its end in the lower. */
    private final AtomicLongArray left;

    /** At most {@code longest} numbers are taken at a time. */
    Lanes(int count, int lanes, int longest) {
        this.lanes = lanes;
        this.longest = longest;
        left = new AtomicLongArray((lanes + 1) * SPACING);
        for (int lane = 0; lane < lanes; lane++) {
            left.set(slot(lane), pack((int) ((long) lane * count / lanes), (int) ((lane + 1L) * count / lanes)));
        }
    }

    /** The next numbers for the thread of a lane; null once all are taken. */
    Stretch take(int own) {
        for (int i = 0; i < lanes; i++) {
            int slot = slot((own + i) % lanes);
            for (long rest = left.get(slot); start(rest) < end(rest); rest = left.get(slot)) {
                int length = Math.max(1, Math.min(longest, (end(rest) - start(rest)) / PARTS));
                int cut = i == 0 ? start(rest) + length : end(rest) - length;
                if (left.compareAndSet(slot, rest, i == 0 ? pack(cut, end(rest)) : pack(start(rest), cut))) {
                    return i == 0 ? new Stretch(start(rest), cut) : new Stretch(cut, end(rest));
                }
            }
        }
        return null;
    }

    boolean areTaken() {
        for (int lane = 0; lane < lanes; lane++) {
            long rest = left.get(slot(lane));
            if (start(rest) < end(rest)) {
                return false;
            }
        }
        return true;
    }

    private static int slot(int lane) {
        return (lane + 1) * SPACING - 1;
    }

    private static long pack(int start, int end) {
        return (long) start << Integer.SIZE | end;
    }

    private static int start(long packed) {
        return (int) (packed >>> Integer.SIZE);
    }

    private static int end(long packed) {
        return (int) packed;
    }
}
