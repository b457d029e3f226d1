package fiji.plugin.likeness.benchmark;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.track.Result;
import java.util.Objects;

/** Times a run, and how long it goes without looking at Cancel. It may press Cancel itself. */
final class Stopwatch implements Progress {
    private final double cancelAfter;
    private final Movie movie;
    private final long start = System.nanoTime();
    private double lastLook;
    private double longestDeaf;

    /** Starts at once. With {@code cancelAfter} 0 it never cancels. */
    Stopwatch(double cancelAfter, Movie movie) {
        this.cancelAfter = cancelAfter;
        this.movie = movie;
    }

    @Override
    public synchronized boolean isCancelled() {
        double now = elapsed();
        longestDeaf = Math.max(longestDeaf, now - lastLook);
        boolean pressed = cancelAfter > 0 && now > cancelAfter;
        // Once it is pressed, only the end of the run is an answer.
        lastLook = pressed ? lastLook : now;
        return pressed;
    }

    Timing stop() {
        double whole = elapsed();
        return new Timing(whole - movie.readingSeconds(), whole, deafUntil(whole), 0, 0);
    }

    Timing stop(Result result) {
        double whole = elapsed();
        int fingerprint = 0;
        for (Link link : result.graph().links()) {
            fingerprint = Objects.hash(
                    fingerprint,
                    link.source().frame(),
                    link.source().position(),
                    link.target().frame(),
                    link.target().position(),
                    link.confidence());
        }
        return new Timing(
                result.trackingSeconds(), whole, deafUntil(whole), Swarm.shareRight(result.graph()), fingerprint);
    }

    private synchronized double deafUntil(double end) {
        return Math.max(longestDeaf, end - lastLook);
    }

    private double elapsed() {
        return (System.nanoTime() - start) / 1e9;
    }
}
