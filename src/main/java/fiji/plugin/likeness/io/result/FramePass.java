package fiji.plugin.likeness.io.result;

import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.measure.ObjectTable;
import fiji.plugin.likeness.report.Previews;
import fiji.plugin.likeness.report.TrackPicture;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.task.SideLane;
import java.util.Optional;

/** One pass through a movie for all that a result folder takes from its pixels, since decoding costs the most. */
final class FramePass {
    private final Movie movie;
    private final ObjectTable objects;
    private final Previews previews;
    private final SideLane side;
    private final int pictured;
    private Optional<Frame> picture = Optional.empty();
    private Frame latest;

    /** The frames before this one have been seen to. */
    private int next;

    /** The page's pictures are made on {@code side}. */
    FramePass(ObjectTable objects, SideLane side) {
        this.side = side;
        this.objects = objects;
        movie = objects.movie();
        previews = new Previews(movie);
        pictured = TrackPicture.shownFrame(objects.graph());
    }

    /** A frame for someone who goes through all of them in order, and so leaves nothing for {@link #finish}. */
    Frame read(int index) {
        if (latest == null || latest.index() != index) {
            latest = movie.frame(index);
        }
        if (index == next) {
            use(latest);
            next++;
        }
        return latest;
    }

    void finish(Progress progress) {
        while (movie.hasPixels() && next < movie.layout().frames()) {
            progress.step("Measuring", next + 1, movie.layout().frames());
            if (objects.needs(next) || previews.mayNeed(next) || next == pictured) {
                read(next);
            } else {
                next++;
            }
        }
        latest = null;
        side.await();
    }

    private void use(Frame frame) {
        if (previews.mayNeed(frame.index())) {
            side.start(() -> {
                if (previews.needs(frame.index())) {
                    previews.add(frame);
                }
            });
        }
        if (objects.needs(frame.index())) {
            objects.measure(frame);
        }
        if (frame.index() == pictured) {
            picture = Optional.of(frame);
        }
    }

    Previews previews() {
        return previews;
    }

    /** The frame that {@code tracks.png} shows. */
    Optional<Frame> picture() {
        return picture;
    }
}
