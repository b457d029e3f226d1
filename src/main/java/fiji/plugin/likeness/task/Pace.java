package fiji.plugin.likeness.task;

/** How long the items of one kind of work take, and how they are therefore best shared out. */
final class Pace {
    /** Below this, waking a thread and moving the data to its core cost more than they save. */
    private static final double WORTH_WAKING_NANOS = 1_000_000;

    /** A thread takes about this much work at a time, and then looks at Cancel. */
    private static final double STRETCH_NANOS = 200_000;

    /** In items, for work of unknown pace, and at most: quick work may turn slow. */
    private static final int FIRST_STRETCH = 16;

    private static final int LONGEST_STRETCH = 256;

    /** A time that jumps by no more than this likely means that a thread was held up, and not that the work changed. */
    private static final double HOLD_UP_NANOS = 5_000_000;

    /** 0 until it is known. */
    private volatile double itemNanos;

    boolean isWorthSharing(int items, boolean helpersAreAwake) {
        return itemNanos == 0 || itemNanos * items >= (helpersAreAwake ? STRETCH_NANOS : WORTH_WAKING_NANOS);
    }

    /** How many items a thread takes at a time. */
    int stretch() {
        return itemNanos == 0 ? FIRST_STRETCH : (int) Math.min(LONGEST_STRETCH, STRETCH_NANOS / itemNanos);
    }

    /** Learns from the time that some items took, summed over the threads. */
    void learn(int items, double nanos) {
        double known = itemNanos;
        double believed = known == 0 ? nanos : Math.min(nanos, Math.max(2 * known * items, nanos - HOLD_UP_NANOS));
        itemNanos = Math.max(1, believed / items);
    }
}
