package fiji.plugin.likeness.benchmark;

/**
 * One run to time.
 *
 * @param what the key of a tracker or detector, or one of the constants here
 * @param cancelAfter the seconds after which Cancel is pressed; 0 for never
 */
public record Work(String what, Input input, int threads, double cancelAfter) {
    /** Merely reads the pixels of every detection. */
    static final String PIXELS = "pixels";

    /** Merely reads the detections. */
    static final String OPEN = "open";

    /** TrackMate's trackers. */
    public static final String LAP = "lap";

    public static final String OVERLAP = "overlap";
    public static final String KALMAN = "kalman";

    /** The targets are stated for 2 cores. */
    private static final int THREADS = 2;

    Work(String what, Input input) {
        this(what, input, THREADS, 0);
    }

    Work on(int count) {
        return new Work(what, input, count, cancelAfter);
    }

    Work cancelledAfter(double seconds) {
        return new Work(what, input, threads, seconds);
    }
}
