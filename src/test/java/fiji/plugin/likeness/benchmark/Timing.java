package fiji.plugin.likeness.benchmark;

/**
 * What one run measured.
 *
 * @param seconds without waiting for frames
 * @param wholeSeconds with it
 * @param deafSeconds the longest time for which Cancel would have gone, or did go, unanswered
 * @param shareRight of the links; it means something for a {@link Swarm} only
 * @param fingerprint the same for the same links and confidences
 * @param peakBytes of the whole JVM, over all its runs
 */
public record Timing(
        double seconds, double wholeSeconds, double deafSeconds, double shareRight, int fingerprint, double peakBytes) {
    /** As the JVM itself knows it. */
    public Timing(double seconds, double wholeSeconds, double deafSeconds, double shareRight, int fingerprint) {
        this(seconds, wholeSeconds, deafSeconds, shareRight, fingerprint, 0);
    }

    Timing withPeak(double bytes) {
        return new Timing(seconds, wholeSeconds, deafSeconds, shareRight, fingerprint, bytes);
    }
}
