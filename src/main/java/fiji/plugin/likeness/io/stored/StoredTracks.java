package fiji.plugin.likeness.io.stored;

import com.google.gson.JsonObject;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.common.StatedGraph;
import fiji.plugin.likeness.io.geff.GeffReader;
import fiji.plugin.likeness.io.result.CorrectionsFile;
import fiji.plugin.likeness.io.result.MovieFacts;
import fiji.plugin.likeness.io.result.ResultFolder;
import fiji.plugin.likeness.io.result.ResultFolder.Export;
import fiji.plugin.likeness.io.text.TextFile;
import fiji.plugin.likeness.io.trackmate.TrackMateFile;
import fiji.plugin.likeness.measure.Analysis;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.report.Provenance;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tracks that were stored, with the movie that they lie in. Closing it closes the movie.
 *
 * <pre>{@code
 * try (StoredTracks stored = StoredTracks.read(Path.of("session.xml"), Optional.empty(), Progress.SILENT)) {
 *     stored.measure(Path.of("measured"), Set.of(), Settings.defaults(Analysis.PARAMETERS), Progress.SILENT);
 * }
 * }</pre>
 *
 * @param movie in the units of the tracks, where these have any; without pixels if none was given or found
 * @param inputs the movie's file if it was found, then what holds the tracks
 * @param corrections what a user has decided about them
 */
public record StoredTracks(
        TrackGraph graph, Movie movie, Provenance provenance, List<Path> inputs, List<Correction> corrections)
        implements AutoCloseable {
    StoredTracks(TrackGraph graph, Movie movie, Provenance provenance, List<Path> inputs) {
        this(graph, movie, provenance, inputs, List.of());
    }

    /**
     * Reads a result folder, a TrackMate file or GEFF. Without a movie, it opens the one that they name, if it is
     * there.
     */
    public static StoredTracks read(Path path, Optional<Movie> movie, Progress progress) {
        try {
            boolean isPart =
                    Stream.of(ResultFolder.TABLE, ResultFolder.RUN).anyMatch(path::endsWith) && Files.exists(path);
            Path place = isPart ? path.toAbsolutePath().getParent() : path;
            if (!Files.isDirectory(place)) {
                return session(place, movie, progress);
            }
            if (Files.exists(place.resolve(ResultFolder.RUN))) {
                StoredTracks tracks = new FolderTracks(place, progress).read(movie);
                return tracks.with(CorrectionsFile.in(place, tracks.movie));
            }
            return geff(place, movie, progress);
        } catch (IOException e) {
            throw BadInputException.of(path, e);
        }
    }

    /** The same, known to lie in the movie of this file. */
    public StoredTracks withMovieFile(Path file) {
        return new StoredTracks(
                graph,
                movie,
                provenance,
                Stream.concat(Stream.of(file), inputs.stream()).toList(),
                corrections);
    }

    private StoredTracks with(List<Correction> decided) {
        return new StoredTracks(graph, movie, provenance, inputs, decided);
    }

    /** Writes a result folder, with values for {@link Analysis#PARAMETERS}. */
    public Analysis measure(Path out, Set<Export> exports, Settings settings, Progress progress) {
        if (exports.contains(Export.CONFIDENCE)) {
            throw new BadInputException("export: confidence is a detector's map, and measuring runs no detector");
        }
        return ResultFolder.check(out, exports, movie, inputs)
                .measuring(settings)
                .write(graph, provenance, corrections, progress);
    }

    @Override
    public void close() {
        movie.close();
    }

    private static StoredTracks session(Path file, Optional<Movie> given, Progress progress) throws IOException {
        try (BufferedReader text = TextFile.open(file)) {
            if (!text.lines()
                    .filter(line -> !line.isBlank())
                    .findFirst()
                    .orElse("")
                    .strip()
                    .startsWith("<")) {
                throw unknown(file);
            }
        }
        TrackMateFile session = TrackMateFile.read(file, progress);
        StatedGraph graph = session.graph(progress);
        MovieMatcher matcher = new MovieMatcher(file, graph, given, progress);
        session.image().ifPresent(matcher::fromSession);
        return matcher.tracks(Provenance.foreign(file.getFileName() + ", a TrackMate session"))
                .with(session.corrections());
    }

    private static StoredTracks geff(Path folder, Optional<Movie> given, Progress progress) throws IOException {
        GeffReader geff = GeffReader.find(folder).orElseThrow(() -> unknown(folder));
        StatedGraph graph = geff.graph();
        Optional<MovieFacts> facts = geff.own().get("movie") instanceof JsonObject movie
                ? Optional.of(MovieFacts.of(movie, folder))
                : Optional.empty();
        MovieMatcher matcher = new MovieMatcher(
                folder, facts.map(known -> graph.in(known.calibration())).orElse(graph), given, progress);
        if (facts.isPresent()) {
            matcher.from(facts.get());
        } else {
            geff.voxel().ifPresent(matcher::inVoxelsOf);
        }
        return matcher.tracks(
                Provenance.foreign(folder.toAbsolutePath().normalize().getFileName() + ", a GEFF graph"));
    }

    private static BadInputException unknown(Path path) {
        return new BadInputException(
                path + ": is no result folder with its run.json, no TrackMate session and no GEFF");
    }
}
