package fiji.plugin.likeness.io.result;

import fiji.plugin.likeness.detect.Found;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.geff.GeffWriter;
import fiji.plugin.likeness.io.stack.Planes;
import fiji.plugin.likeness.measure.Analysis;
import fiji.plugin.likeness.measure.ObjectTable;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Doubt;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.parameter.Report;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.report.OverlayMovie;
import fiji.plugin.likeness.report.Page;
import fiji.plugin.likeness.report.Provenance;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.track.Proofs;
import fiji.plugin.likeness.track.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The folder that receives a run's files. Check it before tracking, so that nobody waits for a result that cannot be
 * saved, and write to it afterwards:
 *
 * <pre>{@code
 * ResultFolder folder = ResultFolder.check(out, Set.of(Export.CTC), movie, List.of(moviePath, labelsPath));
 * folder.write(tracker.track(movie, labels), Progress.SILENT);
 * }</pre>
 *
 * A result appears whole or not at all. It replaces the files that an earlier {@code run.json} lists, and no others.
 */
public final class ResultFolder {
    public static final String TABLE = "tracks.csv";
    public static final String SUMMARY = "track-summary.csv";
    public static final String EVENTS = "events.csv";
    public static final String XML = "trackmate.xml";
    static final String PICTURE = "tracks.png";
    public static final String RUN = "run.json";
    public static final String MOVIE_COPY = "trackmate-movie.tif";
    private static final String PICTURES = "pictures";
    private static final List<String> USUAL =
            List.of(TABLE, SUMMARY, EVENTS, DoubtsFile.NAME, Page.FILE, XML, PICTURE, RUN);

    /** What can be written besides the usual files. */
    public enum Export {
        /** MOTChallenge text; 2D only. */
        MOT("mot.txt"),
        /** Masks and a track table for the Cell Tracking Challenge. */
        CTC("ctc"),
        /** A stack whose pixels are track ids. */
        LABELS("labels.tif"),
        /** A detector's confidence map, as a stack of floats. */
        CONFIDENCE("confidence.tif"),
        /** The movie with its tracks drawn in. */
        OVERLAY("overlay.avi"),
        /** A graph for napari, motile-tracker and traccuracy. */
        GEFF("tracks.geff"),
        /** The XML of the particle tracking challenge. */
        ISBI("isbi.xml");

        private final String fileName;

        Export(String fileName) {
            this.fileName = fileName;
        }

        /** The formats of a list such as {@code "mot,ctc"}, which may be empty. */
        public static Set<Export> parse(String names) {
            Type<Export> type = Type.choice(Export.class);
            return Stream.of(names.split(","))
                    .filter(name -> !name.isBlank())
                    .map(name -> type.parse(name)
                            .orElseThrow(
                                    () -> new BadInputException("export: '" + name + "' is not " + type.description())))
                    .collect(Collectors.toSet());
        }

        String fileName() {
            return fileName;
        }
    }

    private final Path folder;
    private final List<Export> exports;
    private final Movie movie;
    private final RunJson run;
    private final int threads;

    private ResultFolder(Path folder, List<Export> exports, Movie movie, RunJson run, int threads) {
        this.threads = threads;
        this.folder = folder;
        this.exports = exports;
        this.movie = movie;
        this.run = run;
    }

    /**
     * Makes sure that a result for {@code movie} can go to {@code folder}, and changes nothing.
     *
     * @param inputs the files and folders that the run reads; they are protected, and named in {@code run.json}
     * @throws BadInputException if it cannot
     */
    public static ResultFolder check(Path folder, Set<Export> exports, Movie movie, List<Path> inputs) {
        if (exports.contains(Export.MOT) && movie.layout().is3d()) {
            throw new BadInputException("export: mot holds 2D boxes only, and this movie has "
                    + movie.layout().slices() + " slices; use ctc or labels");
        }
        if (!movie.hasPixelGrid() && (exports.contains(Export.CTC) || exports.contains(Export.LABELS))) {
            throw new BadInputException("export: ctc and labels are images, and need the movie or label images");
        }
        ResultFolder checked = new ResultFolder(
                folder,
                exports.stream().sorted().toList(),
                movie,
                new RunJson(
                        inputs.stream().map(Input::of).toList(),
                        Optional.empty(),
                        Optional.empty(),
                        Settings.defaults(Analysis.PARAMETERS)),
                Runtime.getRuntime().availableProcessors());
        try {
            checked.replaceableFiles(checked.names());
        } catch (NoSuchFileException | UncheckedIOException e) {
            // A file that was just listed has gone, or cannot be looked at.
            throw e.getCause() instanceof IOException cause && !(cause instanceof NoSuchFileException)
                    ? BadInputException.of(folder, cause)
                    : new BadInputException(folder + ": " + Staging.BUSY, e);
        } catch (IOException e) {
            throw BadInputException.of(folder, e);
        }
        return checked;
    }

    /** The same folder for the same movie, of which more is known now. */
    public ResultFolder of(Movie timed) {
        return new ResultFolder(folder, exports, timed, run, threads);
    }

    /** The same folder, which is written on so many threads and not on all processors. */
    public ResultFolder threads(int count) {
        return new ResultFolder(folder, exports, movie, run, count);
    }

    /** The same folder, whose {@code run.json} also tells with which settings the detections were read. */
    public ResultFolder readWith(Settings reader) {
        return new ResultFolder(
                folder,
                exports,
                movie,
                new RunJson(run.inputs(), Optional.of(reader), run.region(), run.measuring()),
                threads);
    }

    /** The same folder, whose {@code run.json} also tells the 2D region that the detector kept to. */
    public ResultFolder within(Region region) {
        return new ResultFolder(
                folder,
                exports,
                movie,
                new RunJson(run.inputs(), run.reader(), Optional.of(region), run.measuring()),
                threads);
    }

    /**
     * The same folder, whose objects are measured with those of these settings that are {@link Analysis#PARAMETERS}.
     */
    public ResultFolder measuring(Settings settings) {
        return new ResultFolder(
                folder,
                exports,
                movie,
                new RunJson(run.inputs(), run.reader(), run.region(), settings.carriedTo(Analysis.PARAMETERS)),
                threads);
    }

    private static String fileName(Report.Picture picture) {
        return PICTURES + "/" + picture.name() + ".tif";
    }

    /** The files and folders that are known before the run. */
    private List<String> names() {
        List<String> names = new ArrayList<>(USUAL);
        if (movie.file().isEmpty() && movie.hasPixels()) {
            names.add(MOVIE_COPY);
        }
        exports.forEach(export -> names.add(export.fileName));
        return List.copyOf(names);
    }

    /** Measures, and writes every file. The movie must still be open. */
    public Analysis write(Result result, Progress progress) {
        return write(
                result.graph(),
                Provenance.of(result, Version.current()),
                Optional.of(result),
                result.proofs().corrections(),
                Optional.of(result.proofs().doubts()),
                Optional.empty(),
                progress);
    }

    /** The same for tracks that were not made in this run. */
    public Analysis write(TrackGraph graph, Provenance provenance, List<Correction> corrections, Progress progress) {
        return write(graph, provenance, Optional.empty(), corrections, Optional.empty(), Optional.empty(), progress);
    }

    /**
     * The same for tracks that were proofread. With the record of the run that made them, that can still be repeated.
     */
    public Analysis write(
            TrackGraph graph, Provenance provenance, Proofs proofs, Optional<SavedRun> tracking, Progress progress) {
        return write(
                graph,
                provenance,
                Optional.empty(),
                proofs.corrections(),
                Optional.of(proofs.doubts()),
                tracking,
                progress);
    }

    private Analysis write(
            TrackGraph graph,
            Provenance provenance,
            Optional<Result> result,
            List<Correction> corrections,
            Optional<List<Doubt>> doubts,
            Optional<SavedRun> tracking,
            Progress progress) {
        try (Staging staging = new Staging(folder)) {
            Analysis analysis = new UsualFiles(staging, title(), provenance, corrections, threads)
                    .write(new ObjectTable(graph, movie, run.measuring()), progress);
            for (Export export : exports) {
                stage(export, staging.resolve(export.fileName), analysis, result.flatMap(Result::found), progress);
            }
            List<String> names = new ArrayList<>(names());
            for (Report.Picture picture : result.map(Result::pictures).orElse(List.of())) {
                Files.createDirectories(staging.resolve(PICTURES));
                TiffWriter.write(staging.resolve(fileName(picture)), picture.raster());
                names.add(fileName(picture));
            }
            EarlierResult earlier = new EarlierResult(folder);
            if (doubts.isPresent()) {
                DoubtsFile.write(staging.resolve(DoubtsFile.NAME), doubts.get(), graph, movie);
            }
            if (!corrections.isEmpty()) {
                CorrectionsFile.write(staging.resolve(CorrectionsFile.NAME), corrections, movie);
            }
            run.write(staging.resolve(RUN), analysis, provenance, result, tracking, staging.files());
            Optional<String> reason = earlier.reasonToKeep(staging, run.inputs(), corrections, movie);
            Optional<Path> refuge = reason.map(why -> earlier.refuge());
            // Checked again, since tracking may have taken hours.
            staging.commit(replaceableFiles(names), refuge);
            refuge.ifPresent(
                    path -> progress.note("The earlier result " + reason.get() + ", and was moved to " + path));
            return analysis;
        } catch (IOException | RuntimeException e) {
            throw Staging.explain(e, folder);
        }
    }

    /** The name of the first input. */
    private String title() {
        return run.inputs().stream()
                .map(Input::path)
                .findFirst()
                .or(movie::file)
                .map(path -> path.toFile().getName())
                .orElse("Tracks");
    }

    private void stage(Export export, Path path, Analysis analysis, Optional<Found> found, Progress progress)
            throws IOException {
        switch (export) {
            case MOT -> MotFile.write(path, analysis);
            case CTC -> CtcFolder.write(path, analysis.graph(), movie, progress);
            case LABELS -> LabelFrame.writeStack(path, analysis.graph(), movie, progress);
            case OVERLAY -> OverlayMovie.write(path, analysis, progress);
            case CONFIDENCE -> writeConfidence(path, found, progress);
            case GEFF -> GeffWriter.write(path, analysis, RunJson.forGeff(movie));
            case ISBI -> IsbiXml.write(path, analysis);
        }
    }

    private void writeConfidence(Path file, Optional<Found> detected, Progress progress) throws IOException {
        Found found = detected.orElseThrow(() ->
                new BadInputException("export: confidence is a detector's map, and these detections came from none"));
        Movie map = found.confidenceOf(movie);
        TiffWriter.write(file, map.layout(), map.calibration(), frame -> {
            progress.step("Writing the confidence map", frame + 1, map.layout().frames());
            return Planes.of(map.raw(frame));
        });
    }

    /** The files of the earlier result, once it is sure that nothing else is in the way. */
    private List<Path> replaceableFiles(List<String> names) throws IOException {
        Path real = writableRealPath();
        List<Path> present = new ArrayList<>();
        for (String name : Stream.concat(USUAL.stream(), Stream.of(MOVIE_COPY, PICTURES, CorrectionsFile.NAME))
                .toList()) {
            present.addAll(Staging.filesAt(real.resolve(name)));
        }
        for (Export export : Export.values()) {
            present.addAll(Staging.filesAt(real.resolve(export.fileName)));
        }
        Set<String> listed = new HashSet<>(Staging.listedFiles(real));
        // Whoever wrote it, it is carried over or set aside.
        listed.add(CorrectionsFile.NAME);
        if (SavedRun.isCutIn(real)) {
            // Its list is lost, so only what this run writes anew counts as its own.
            present.stream()
                    .filter(file -> names.stream().map(real::resolve).anyMatch(file::startsWith))
                    .forEach(file -> listed.add(Staging.name(real, file)));
        }
        List<Path> own = present.stream()
                .filter(file -> listed.contains(Staging.name(real, file)))
                .toList();
        protectInputs(real, own, names);
        for (Path file : present) {
            String name = Staging.name(real, file);
            if (!listed.contains(name) && names.stream().map(real::resolve).anyMatch(file::startsWith)) {
                throw new BadInputException(folder.resolve(name)
                        + ": is in the way, and Likeness did not write it; move it or choose another folder");
            }
        }
        return own;
    }

    private void protectInputs(Path real, List<Path> replaced, List<String> names) throws IOException {
        List<Path> targets = Stream.concat(replaced.stream(), names.stream().map(real::resolve))
                .toList();
        for (Path input : Stream.concat(run.inputs().stream().map(Input::path), movie.file().stream())
                .toList()) {
            // A missing input is for its reader to report.
            if (!Files.exists(input)) {
                continue;
            }
            Path source = input.toRealPath();
            if (real.startsWith(source)) {
                throw new BadInputException(folder + ": lies in the input " + input + "; choose another folder");
            }
            if (targets.stream().anyMatch(target -> target.startsWith(source) || source.startsWith(target))) {
                throw new BadInputException(
                        input + ": is an input, and the result would replace it; choose another folder than " + folder);
            }
        }
    }

    /** The folder without links, though it may not exist yet. */
    private Path writableRealPath() throws IOException {
        Path absolute = folder.toAbsolutePath();
        Path existing = absolute;
        while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new BadInputException(existing + ": is not a folder");
        }
        if (!Files.isWritable(existing)) {
            throw new BadInputException(existing + ": permission to write is denied");
        }
        return existing.toRealPath().resolve(existing.relativize(absolute)).normalize();
    }
}
