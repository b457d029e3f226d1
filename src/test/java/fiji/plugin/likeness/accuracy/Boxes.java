package fiji.plugin.likeness.accuracy;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.evaluate.MotEvaluation;
import fiji.plugin.likeness.evaluate.MotScores;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.track.Result;
import java.nio.file.Path;
import java.util.function.BiFunction;

/** A real movie with box detections and a truth. Asking for its files skips the test where they are missing. */
public enum Boxes {
    PETS_ACF("PETS09-S2L1", "movie.mp4", "acf"),
    PETS_FRCNN("PETS09-S2L1", "movie.mp4", "frcnn"),
    PETS_MILAN("PETS09-S2L1", "movie.mp4", "milan"),
    TUD_ACF("TUD-Stadtmitte", "img1", "acf"),
    TUD_FRCNN("TUD-Stadtmitte", "img1", "frcnn"),
    ZEBRAFISH("Zebrafish", "movie.tif", "boxes");

    private final String folder;
    private final String movie;
    private final String detections;

    Boxes(String folder, String movie, String detections) {
        this.folder = folder;
        this.movie = movie;
        this.detections = detections;
    }

    public Result track(Likeness likeness) {
        return use(likeness::track);
    }

    /** Opens the movie and reads its detections for some work. */
    public <T> T use(BiFunction<Movie, Detections, T> work) {
        String name = "data/" + folder + "/" + movie;
        try (Movie frames = Likeness.open(movie.endsWith(".mp4") ? TestData.video(name) : TestData.shared(name))) {
            return work.apply(
                    frames, Likeness.read(TestData.shared("data/" + folder + "/" + detections + ".txt"), frames));
        }
    }

    public Path truth() {
        return TestData.shared("data/" + folder + "/truth.txt");
    }

    public MotScores score(Result result) {
        return MotEvaluation.byOverlap().score(truth(), result.graph());
    }

    @Override
    public String toString() {
        return folder + ", " + detections;
    }
}
