package fiji.plugin.likeness.report;

import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.image.Movie;
import java.util.Base64;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Small pictures of a movie for its page, taken as the frames pass by in order. A long movie gets some of them. */
public final class Previews {
    private static final int MOST_FRAMES = 200;
    private static final int LONGEST_SIDE = 800;
    private static final long MOST_BYTES = 5_000_000;
    private static final float QUALITY = 0.75f;

    private final Movie movie;
    private final int stride;
    private final Backdrop backdrop;
    private final NavigableMap<Integer, String> pictures = new TreeMap<>();
    private Jpeg jpeg;
    private long bytes;

    public Previews(Movie movie) {
        this.movie = movie;
        stride = (movie.layout().frames() - 1) / MOST_FRAMES + 1;
        backdrop = new Backdrop(movie.layout(), LONGEST_SIDE);
    }

    /** Whether a frame is among those that it takes, counting back from the last. Any thread may ask. */
    public boolean mayNeed(int frame) {
        return movie.hasPixels() && (movie.layout().frames() - 1 - frame) % stride == 0;
    }

    /** The same, but it skips frames for as long as the pictures so far took more than their share. */
    public boolean needs(int frame) {
        int frames = movie.layout().frames();
        return mayNeed(frame) && (frame == frames - 1 || bytes * frames <= MOST_BYTES * frame);
    }

    public void add(Frame frame) {
        jpeg = jpeg == null ? new Jpeg(QUALITY) : jpeg;
        byte[] picture = jpeg.of(backdrop.of(frame));
        bytes += picture.length;
        pictures.put(frame.index(), Base64.getEncoder().encodeToString(picture));
    }

    int[] frames() {
        return pictures.keySet().stream().mapToInt(frame -> frame).toArray();
    }

    /** As JPEG in Base64. */
    List<String> pictures() {
        return List.copyOf(pictures.values());
    }
}
