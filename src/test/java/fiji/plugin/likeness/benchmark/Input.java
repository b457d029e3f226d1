package fiji.plugin.likeness.benchmark;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.accuracy.Cells;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Recording;
import fiji.plugin.likeness.model.Detections;
import java.nio.file.Path;
import java.util.Set;

/** A movie with its detections, named so that another JVM can open it. Only simulated ones have the two counts. */
public record Input(Kind kind, int spots, int frames) {
    static final Input PETS = new Input(Kind.PETS, 0, 795);
    static final Input CAVIAR = new Input(Kind.CAVIAR, 0, 295);
    static final Input HELA = new Input(Kind.HELA, 0, 92);
    static final Input VESICLES = new Input(Kind.VESICLES, 0, 0);
    static final Input MYOBLASTS = new Input(Kind.MYOBLASTS, 0, 0);

    /** In {@link #EMBRYO_FOLDER}. */
    static final Input EMBRYO = new Input(Kind.EMBRYO, 10_000, 200);

    /** 10.24 GB in {@link #STACK_FILE}. */
    static final Input STACK = new Input(Kind.STACK, 20, 1000);

    static final Path FOLDER = Path.of("target", "benchmark");
    static final Path STACK_FILE = FOLDER.resolve("stack.tif");
    static final Path EMBRYO_FOLDER = FOLDER.resolve("embryo");

    private static final int STACK_SIDE = 3200;
    private static final Set<Integer> CAVIAR_PEOPLE = Set.of(2, 4, 5);

    /** Where the pixels come from. */
    public enum Kind {
        PETS,
        CAVIAR,
        HELA,
        VESICLES,
        MYOBLASTS,
        EMBRYO,
        SWARM,
        SWARM_IN_MEMORY,
        STACK
    }

    /** An input that is open. */
    public record Opened(Movie movie, Detections detections) implements AutoCloseable {
        @Override
        public void close() {
            movie.close();
        }
    }

    static Input swarm(int spots, int frames) {
        return new Input(Kind.SWARM, spots, frames);
    }

    static Input swarmInMemory(int spots, int frames) {
        return new Input(Kind.SWARM_IN_MEMORY, spots, frames);
    }

    Swarm simulate() {
        return kind == Kind.STACK ? new Swarm(spots, frames, STACK_SIDE) : new Swarm(spots, frames);
    }

    boolean divides() {
        return kind == Kind.HELA || kind == Kind.MYOBLASTS || kind == Kind.EMBRYO;
    }

    /** Skips the section where real data is missing. */
    void require() {
        if (spots == 0) {
            movieFile();
        }
    }

    Opened open() {
        if (kind == Kind.SWARM || kind == Kind.SWARM_IN_MEMORY) {
            Swarm swarm = simulate();
            return new Opened(kind == Kind.SWARM ? swarm.movie() : swarm.movieInMemory(), swarm.detections());
        }
        if (kind == Kind.VESICLES || kind == Kind.MYOBLASTS || kind == Kind.EMBRYO) {
            Recording alone = Likeness.read(movieFile());
            return new Opened(alone.movie(), alone.detections());
        }
        Movie movie = Likeness.open(movieFile());

        return new Opened(
                movie,
                switch (kind) {
                    case PETS -> Likeness.read(movieFile().resolveSibling("acf.txt"), movie);
                    case HELA -> Likeness.read(movieFile().resolveSibling("labels"), movie);
                    case CAVIAR ->
                        new Detections(Likeness.read(movieFile().resolveSibling("truth.txt"), movie).in(0).stream()
                                .filter(person -> CAVIAR_PEOPLE.contains(person.label()))
                                .toList());
                    default -> simulate().detections();
                });
    }

    /** Or that of the detections, where they come alone. */
    Path movieFile() {
        return switch (kind) {
            case PETS -> TestData.video("data/PETS09-S2L1/movie.mp4");
            case CAVIAR -> TestData.video("data/CAVIAR-corridor/movie.mpg");
            case HELA -> Cells.HELA.folder().resolve("images");
            case VESICLES -> TestData.shared("data/lineages/ISBI-vesicle-dense-01/spots.csv");
            case MYOBLASTS -> TestData.shared("data/lineages/C2C12-01step5/spots.csv");
            case EMBRYO -> EMBRYO_FOLDER;
            default -> STACK_FILE;
        };
    }
}
