package fiji.plugin.likeness.accuracy;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.evaluate.CtcEvaluation;
import fiji.plugin.likeness.evaluate.CtcScores;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.track.Result;
import java.nio.file.Path;

/**
 * A Cell Tracking Challenge sequence with shuffled labels. Asking for its files skips the test where they are missing.
 */
public enum Cells {
    HELA("Fluo-N2DL-HeLa", 1),
    HELA_THIRDS("Fluo-N2DL-HeLa", 3),
    DIC("DIC-C2DH-HeLa", 1),
    DIC_THIRDS("DIC-C2DH-HeLa", 3),
    SIM("Fluo-N2DH-SIM+", 1),
    SIM_THIRDS("Fluo-N2DH-SIM+", 3);

    private final String dataset;
    private final int step;

    Cells(String dataset, int step) {
        this.dataset = dataset;
        this.step = step;
    }

    /** The folder that holds images/, labels/ and truth/. */
    public Path folder() {
        return TestData.cells(dataset + "-01-step" + step);
    }

    /** Tracks the labels, with divisions on. */
    public Result track(Likeness likeness) {
        try (Movie movie = Likeness.open(folder().resolve("images"))) {
            return likeness.set("divisions", true).track(movie, Likeness.read(folder().resolve("labels"), movie));
        }
    }

    public CtcScores score(Result result) {
        return new CtcEvaluation().score(folder().resolve("truth"), result.graph());
    }

    @Override
    public String toString() {
        return dataset + " 01" + (step == 1 ? "" : ", every 3rd frame");
    }
}
