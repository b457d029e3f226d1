package fiji.plugin.likeness.batch;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Recording;
import fiji.plugin.likeness.io.DetectionFiles;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.io.common.Series;
import fiji.plugin.likeness.io.result.Input;
import fiji.plugin.likeness.io.result.ResultFolder;
import fiji.plugin.likeness.io.result.ResultFolder.Export;
import fiji.plugin.likeness.io.result.SavedRun;
import fiji.plugin.likeness.measure.Analysis;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.track.Result;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Everything about a run but its movie: the tracker, the detector if there is one, their parameters and the exports.
 * Immutable, and checked as it is put together.
 *
 * <pre>{@code
 * Recipe tried = Recipe.read(Path.of("trial/run.json"));
 * Recipe fresh = Recipe.of("auto").detector("blob").set("divisions", true).export("ctc");
 * }</pre>
 */
public final class Recipe {
    private final String tracker;
    private final Optional<String> detector;

    /** The tracker's with the detector's or the reader's and those of measuring, as no key belongs to two. */
    private final Settings settings;

    private final Set<Export> exports;
    private final int threads;

    /** The selection that the detector kept to in a run from ImageJ. */
    private final Optional<Region> region;

    private final Optional<Path> corrections;

    private Recipe(
            String tracker,
            Optional<String> detector,
            Settings earlier,
            Set<Export> exports,
            int threads,
            Optional<Region> region,
            Optional<Path> corrections) {
        this.corrections = corrections;
        this.tracker = tracker;
        this.detector = detector;
        this.exports = Set.copyOf(exports);
        this.threads = threads;
        this.region = region.filter(shape -> detector.isPresent());
        List<Parameter<?>> parameters =
                new ArrayList<>(Likeness.tracker(tracker).settings().parameters());
        parameters.addAll(detector.map(key -> Likeness.detector(key).settings().parameters())
                .orElse(DetectionFiles.PARAMETERS));
        parameters.addAll(Movies.PARAMETERS);
        parameters.addAll(Analysis.PARAMETERS);
        settings = earlier.carriedTo(parameters);
    }

    /** The tracker with this key, at its defaults, on all processors. */
    public static Recipe of(String tracker) {
        return new Recipe(
                tracker,
                Optional.empty(),
                Settings.defaults(List.of()),
                Set.of(),
                Runtime.getRuntime().availableProcessors(),
                Optional.empty(),
                Optional.empty());
    }

    /** The recipe of an earlier run, from its {@code run.json} or its folder. */
    public static Recipe read(Path path) {
        return from(SavedRun.read(path));
    }

    static Recipe from(SavedRun saved) {
        String tracker = saved.tracker();
        try {
            Recipe recipe = saved.detector().map(of(tracker)::detector).orElse(of(tracker));
            if (saved.isOfFirstRelease() && !recipe.hasDetector()) {
                // That release read every table by the habits of its format.
                recipe = recipe.set("judge-by-movie", false);
            }
            for (SavedRun.Value value : saved.values()) {
                recipe = recipe.set(value.key(), recipe.isFile(value.key()) ? locate(value, saved) : value.text());
            }
            return new Recipe(
                    tracker,
                    recipe.detector,
                    recipe.settings,
                    saved.exports(),
                    recipe.threads,
                    saved.region(),
                    Optional.empty());
        } catch (BadInputException e) {
            throw new BadInputException(saved.file() + ": " + e.getMessage(), e);
        }
    }

    /** A file was given from some working folder, but is also among the inputs, with its whole path. */
    private static String locate(SavedRun.Value file, SavedRun saved) {
        return saved.inputs().stream()
                .map(Input::path)
                .filter(path -> path.toFile().getName().equals(new File(file.text()).getName()))
                .map(Path::toString)
                .findFirst()
                .orElse(file.text());
    }

    /** Another tracker, which keeps the values of the parameters that it shares with this one. */
    public Recipe tracker(String key) {
        return new Recipe(key, detector, settings, exports, threads, region, corrections);
    }

    /** Finds the objects with the detector of this key. */
    public Recipe detector(String key) {
        return new Recipe(tracker, Optional.of(key), settings, exports, threads, region, corrections);
    }

    /** Takes the objects from a file instead. */
    public Recipe withoutDetector() {
        Set<Export> possible = new HashSet<>(exports);
        possible.remove(Export.CONFIDENCE);
        return new Recipe(tracker, Optional.empty(), settings, possible, threads, region, corrections);
    }

    /**
     * Sets a parameter of the tracker, the detector, the reader of tables or the measurements; see {@link
     * Likeness#set(String, Object)}.
     */
    public Recipe set(String key, Object value) {
        String text = String.valueOf(value).strip();
        Settings changed = settings.with(key, text);
        if (isFile(key) && !text.isEmpty()) {
            changed = settings.with(
                    key, Path.of(text).toAbsolutePath().normalize().toString());
        }
        return new Recipe(tracker, detector, changed, exports, threads, region, corrections);
    }

    /** The formats to write besides the usual files, such as {@code "mot,ctc"}. */
    public Recipe export(String formats) {
        return new Recipe(tracker, detector, settings, Export.parse(formats), threads, region, corrections);
    }

    /** Obeys a {@code corrections.csv}, of which the result gets a copy. */
    public Recipe corrections(Path file) {
        return new Recipe(tracker, detector, settings, exports, threads, region, Optional.of(file));
    }

    public Recipe threads(int count) {
        if (count < 1) {
            throw new BadInputException("threads: must be at least 1, not " + count);
        }
        return new Recipe(tracker, detector, settings, exports, count, region, corrections);
    }

    public Settings settings() {
        return settings;
    }

    public boolean hasDetector() {
        return detector.isPresent();
    }

    /** The tracker with its parameters, for detections that are at hand. */
    public Likeness likeness() {
        Likeness plain = Likeness.tracker(tracker);
        return corrections
                .map(plain::corrections)
                .orElse(plain)
                .set(settings.carriedTo(plain.settings().parameters()))
                .threads(threads);
    }

    /**
     * Tracks one movie and writes its result folder. Whatever can be checked is checked before the long work starts.
     *
     * @param detections a file or folder, unless the recipe has a detector
     */
    public Result run(Path moviePath, Optional<Path> detections, Path out, Progress progress) {
        return run(Optional.of(moviePath), detections.stream().toList(), out, progress);
    }

    /**
     * The same for any number of segmentations, among whose outlines {@code auto} chooses. A table, TrackMate XML or
     * label images need no movie.
     */
    public Result run(Optional<Path> moviePath, List<Path> detections, Path out, Progress progress) {
        requireOneSource(!detections.isEmpty());
        if (moviePath.isEmpty()) {
            requireOneSource(true);
            Recording read = DetectionFiles.recording(detections, Optional.empty(), reader(), progress);
            return track(read, false, ResultFolder.check(out, exports, read.movie(), detections), progress);
        }
        try (Movie movie = Movies.open(moviePath.get(), Series.in(settings)).cached(threads)) {
            ResultFolder folder = ResultFolder.check(out, exports, movie, inputs(moviePath, detections));
            if (!detections.isEmpty()) {
                return track(
                        DetectionFiles.recording(detections, Optional.of(movie), reader(), progress),
                        detections.stream().anyMatch(path -> isSameFile(path, moviePath.get())),
                        folder,
                        progress);
            }
            Result result = likeness().progress(progress).track(movie, finder().orElseThrow());
            region.map(folder::within)
                    .orElse(folder)
                    .readWith(reader())
                    .measuring(settings)
                    .threads(threads)
                    .write(result, progress);
            return result;
        }
    }

    /** The same for a table, TrackMate XML or label images without a movie. */
    public Result run(Path detections, Path out, Progress progress) {
        return run(Optional.empty(), List.of(detections), out, progress);
    }

    private Result track(Recording read, boolean ownLabels, ResultFolder folder, Progress progress) {
        Likeness likeness = likeness().progress(progress);
        Result result = ownLabels
                ? likeness.trackLabels(read.movie(), read.detections())
                : likeness.track(read.movie(), read.detections());
        folder.of(read.movie())
                .readWith(reader())
                .measuring(settings)
                .threads(threads)
                .write(result, progress);
        return result;
    }

    Settings reader() {
        return settings.carriedTo(Stream.concat(
                        hasDetector() ? Stream.empty() : DetectionFiles.PARAMETERS.stream(), Movies.PARAMETERS.stream())
                .toList());
    }

    private static boolean isSameFile(Path one, Path other) {
        return Files.isRegularFile(one)
                && one.toAbsolutePath()
                        .normalize()
                        .equals(other.toAbsolutePath().normalize());
    }

    void requireOneSource(boolean hasDetections) {
        if (hasDetections == hasDetector()) {
            throw new BadInputException(
                    "Give either detections or a detector" + (hasDetections ? ", not both" : "; neither is set"));
        }
        if (hasDetections && exports.contains(Export.CONFIDENCE)) {
            throw new BadInputException("export: confidence is a detector's map, and needs --detector");
        }
    }

    /** The files and folders that a run reads, the movie first. */
    List<Path> inputs(Optional<Path> movie, List<Path> detections) {
        return Stream.of(movie.stream(), detections.stream(), finder().stream().flatMap(f -> f.inputs().stream()))
                .flatMap(paths -> paths)
                .toList();
    }

    /** Whether both leave the same files; threads make no difference. */
    boolean isSameAs(Recipe other) {
        return tracker.equals(other.tracker)
                && detector.equals(other.detector)
                && settings.equals(other.settings)
                && exports.equals(other.exports)
                && region.equals(other.region);
    }

    Optional<Finder> finder() {
        return detector.map(Likeness::detector)
                .map(plain -> plain.set(settings.carriedTo(plain.settings().parameters())))
                .map(finder -> region.map(finder::within).orElse(finder));
    }

    private boolean isFile(String key) {
        return settings.parameters().stream()
                .anyMatch(p -> p.key().equals(key) && p.type().kind() == Type.Kind.FILE);
    }
}
