package fiji.plugin.likeness.benchmark;

/**
 * One run to time.
 *
 * @param what the key of a tracker or detector, {@link #PIXELS}, {@link #LAP} or {@link #OVERLAP}
 * @param cancelAfter the seconds after which Cancel is pressed; 0 for never
 */
public record Work(String what, Input input, int threads, double cancelAfter) {
    /** Merely reads the pixels of every detection. */
    static final String PIXELS = "pixels";

    /** TrackMate's trackers. */
    public static final String LAP = "lap";

    public static final String OVERLAP = "overlap";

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
