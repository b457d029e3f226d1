package fiji.plugin.likeness.accuracy;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.evaluate.LineageEvaluation;
import fiji.plugin.likeness.evaluate.LineageMatch;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Recording;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.track.Result;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Real objects with their true lineages: cells with a movie and one of its segmentations, and other kinds without a
 * movie. Tracking one skips the test where its files are missing.
 */
public enum Lineages {
    HELA_LABELS("HeLa", "Fluo-N2DL-HeLa", "labels"),
    HELA_FAULTS("HeLa", "Fluo-N2DL-HeLa", "faults"),
    HELA_WATERSHED("HeLa", "Fluo-N2DL-HeLa", "watershed"),
    SIM_LABELS("SIM+", "Fluo-N2DH-SIM+", "labels"),
    SIM_FAULTS("SIM+", "Fluo-N2DH-SIM+", "faults"),
    SIM_WATERSHED("SIM+", "Fluo-N2DH-SIM+", "watershed"),
    DIC_LABELS("DIC", "DIC-C2DH-HeLa", "labels"),
    DIC_FAULTS("DIC", "DIC-C2DH-HeLa", "faults"),
    WORM("CElegansBao-01", true),
    WORM_HARD("CElegansBao-01hard", true),
    ASCIDIAN("Phallusia-03", true),
    EPIDERMIS("Epidermis-01", true),
    BACTERIA("EcoliPad-01", true),
    MYOBLASTS("C2C12-01step5", true),
    YEAST("YeastYIT-04", false),
    VESICLES("ISBI-vesicle-dense-01", false),
    RECEPTORS("ISBI-receptor-dense-01", false),
    MICROTUBULES("ISBI-microtubule-dense-01", false),
    BEES("BEE24-13", false),
    ANTS("AntsFerda-01", false),
    SOWBUGS("SowbugsFerda-01", false);

    private static final double RADIUS = 2;

    /** A result beside its truth, and its solver's gap, which is NaN for a tracker that has none. */
    public record Tracked(TrackGraph graph, LineageMatch match, double optimalityGap) {}

    private final String title;
    private final boolean divides;
    private final boolean hasMovie;

    /** Within the folder of the cells, or of the shared data. */
    private final String objects;

    Lineages(String sequence, String dataset, String segmentation) {
        title = sequence + ", " + segmentation;
        objects = dataset + "-01-step1/" + segmentation;
        divides = true;
        hasMovie = true;
    }

    Lineages(String title, boolean divides) {
        this.title = title;
        objects = "data/lineages/" + title;
        this.divides = divides;
        hasMovie = false;
    }

    public boolean hasMovie() {
        return hasMovie;
    }

    /** Tells the tracker only whether the objects divide. */
    public Tracked track(Likeness likeness) {
        Path given = given();
        Recording recording = read(given);
        try (Movie movie = recording.movie()) {
            Result result = likeness.set("divisions", divides).track(movie, recording.detections());
            TrackGraph graph = result.graph();
            return new Tracked(
                    graph,
                    Files.isDirectory(given)
                            ? LineageEvaluation.byOverlap().match(given.resolveSibling("truth"), graph, movie)
                            : LineageEvaluation.byDistance(RADIUS)
                                    .match(given.resolveSibling("truth.csv"), graph, movie),
                    result.figure("optimality_gap").orElse(Double.NaN));
        }
    }

    private Path given() {
        if (hasMovie) {
            return TestData.cells(objects);
        }
        Path folder = TestData.shared(objects);
        return folder.resolve(Files.exists(folder.resolve("labels")) ? "labels" : "spots.csv");
    }

    private Recording read(Path given) {
        if (!hasMovie) {
            return Likeness.read(given);
        }
        Movie movie = Likeness.open(given.resolveSibling("images"));
        return new Recording(movie, Likeness.read(given, movie));
    }

    @Override
    public String toString() {
        return title;
    }
}
