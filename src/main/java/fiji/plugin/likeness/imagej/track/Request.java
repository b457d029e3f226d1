package fiji.plugin.likeness.imagej.track;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Recording;
import fiji.plugin.likeness.imagej.command.Commands;
import fiji.plugin.likeness.imagej.command.Options;
import fiji.plugin.likeness.imagej.session.Decisions;
import fiji.plugin.likeness.imagej.session.TrackMatePlugIn;
import fiji.plugin.likeness.imagej.session.TrackOrigin;
import fiji.plugin.likeness.imagej.session.Tracked;
import fiji.plugin.likeness.imagej.show.ResultWindows;
import fiji.plugin.likeness.imagej.show.TrackOverlay;
import fiji.plugin.likeness.imagej.show.TrackTable;
import fiji.plugin.likeness.imagej.source.Source;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.io.result.CorrectionsFile;
import fiji.plugin.likeness.io.result.ResultFolder;
import fiji.plugin.likeness.io.result.ResultFolder.Export;
import fiji.plugin.likeness.io.result.Version;
import fiji.plugin.likeness.measure.Analysis;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.report.Provenance;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.track.Result;
import fiji.plugin.likeness.ui.Pictures;
import fiji.plugin.likeness.ui.TimeAxis;
import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One checked call to track. A dialog, a macro and a script all state it as options, so a recording repeats the run.
 *
 * @param display the values of {@link #DISPLAY}
 * @param out may hold {@value #NAME}, as may {@code corrections}
 * @param corrections a file, or {@code none}; without either, the decisions that were made on the image are obeyed
 */
public record Request(
        Likeness tracker,
        Source source,
        Settings display,
        Optional<Path> out,
        Set<Export> exports,
        Optional<Path> corrections) {
    public static final String TRACKER = "tracker";
    public static final String OUT = "out";
    public static final String EXPORT = "export";
    public static final String CORRECTIONS = "corrections";

    /** Stands for the name of the movie in a path. */
    static final String NAME = "{name}";

    private static final Path NONE = Path.of("none");

    static final Parameter<Boolean> TRACKMATE = Parameter.basic(
            "trackmate",
            "Open in TrackMate",
            Type.flag(),
            false,
            "Opens the tracks in TrackMate, for its tables, plots, TrackScheme and editing.");

    public static final List<Parameter<?>> DISPLAY = Stream.of(
                    ResultWindows.PARAMETERS, List.<Parameter<?>>of(TRACKMATE), Analysis.PARAMETERS)
            .flatMap(List::stream)
            .toList();

    /** A request for the tracker of this key; without a key, for the one that the options name. */
    public static Request of(Optional<String> key, Map<String, ?> given) {
        Options options = new Options(given);
        Likeness tracker = Likeness.tracker(key.or(() -> options.text(TRACKER))
                .orElse(Likeness.trackers().get(0).key()));
        Request request = new Request(
                tracker.set(options.take(tracker.settings().parameters())),
                Source.take(options),
                options.take(DISPLAY),
                options.path(OUT),
                Export.parse(options.text(EXPORT).orElse("")),
                options.path(CORRECTIONS));
        options.requireNoOthers();
        return request;
    }

    public Request {
        if (out.isEmpty() && !exports.isEmpty()) {
            throw new BadInputException(EXPORT + ": needs a folder to save to (" + OUT + "=)");
        }
        if (exports.contains(Export.CONFIDENCE) && source instanceof Source.Stored) {
            throw new BadInputException(EXPORT + ": confidence is a detector's map, and needs one as the source");
        }
    }

    /** Checks what can be checked before any work is done, and returns the folder to save to. */
    Optional<ResultFolder> check(ImagePlus image, Movie movie) {
        source.check(image);
        corrections(nameOf(image.getTitle()), movie, List.of());
        return out(nameOf(image.getTitle()))
                .map(path -> source.describeIn(ResultFolder.check(path, exports, movie, inputs(image)), image));
    }

    private List<Path> inputs(ImagePlus image) {
        return Stream.concat(Source.fileOf(image).stream(), source.files().stream())
                .toList();
    }

    /** A title without its extension, fit for a folder. */
    static String nameOf(String title) {
        return title.replaceFirst("(?i)(?<=.)(\\.ome)?\\.[a-z]\\w{1,3}$", "").replaceAll("[\\\\/:*?\"<>|]", "_");
    }

    private Optional<Path> out(String name) {
        return out.map(path -> named(path, name));
    }

    private static Path named(Path pattern, String name) {
        return Path.of(pattern.toString().replace(NAME, name));
    }

    /** A pattern may match no file for one of the movies that a macro goes through. */
    private List<Correction> corrections(String name, Movie movie, List<Correction> made) {
        if (corrections.isEmpty() || corrections.get().equals(NONE)) {
            return corrections.isEmpty() ? made : List.of();
        }
        Path file = named(corrections.get(), name);
        return file.equals(corrections.get()) || Files.exists(file) ? CorrectionsFile.read(file, movie) : made;
    }

    /** Tracks, measures, saves and shows. */
    public Analysis run(ImagePlus image, Movie given, Progress progress) {
        // A result refers to the image's own file where it can, and else holds a copy.
        Movie movie = Source.fileOf(image).stream()
                .filter(file -> out.isPresent())
                .map(file -> Movies.storedIfSame(given, file, progress))
                .findFirst()
                .orElse(given);
        Optional<ResultFolder> folder = check(image, movie);
        String name = nameOf(image.getTitle());
        Decisions decisions = Decisions.of(image);
        decisions.closeReview();
        Function<Movie, Likeness> obeying = timed -> ready(corrections(name, timed, decisions.corrections()), progress);
        Result result;
        Recording seen;
        if (source instanceof Source.Stored stored) {
            Recording read = stored.recording(image, movie, progress);
            movie = read.movie();
            boolean ownLabels =
                    stored instanceof Source.LabelImage own && own.labels().equals(image);
            result = ownLabels
                    ? obeying.apply(movie).trackLabels(movie, read.detections())
                    : obeying.apply(movie).track(movie, read.detections());
            seen = ownLabels ? new Recording(movie.withoutPixels(), read.detections()) : read;
        } else {
            result = ((Source.Detecting) source).track(obeying.apply(movie), image, movie, progress);
            seen = new Recording(movie, result.found().orElseThrow().detections());
        }
        Analysis analysis = save(result, movie, folder, out(name), progress);
        decisions.set(result.proofs().corrections());
        new Tracked(
                        analysis,
                        Provenance.of(result, Version.current()),
                        new TrackOrigin(Optional.of(seen), inputs(image), out(name)))
                .attachTo(image);
        ResultWindows.show(analysis, image, display);
        show(result, image, movie, progress);
        return analysis;
    }

    /** The same for a table or a file while no image is open. Only tables can be shown. */
    Analysis runAlone(Progress progress) {
        if (!(source instanceof Source.Stored stored)) {
            throw Commands.noImage();
        }
        Recording read = stored.alone(progress);
        String name = nameOf(stored.files().stream()
                .findFirst()
                .map(file -> file.toFile().getName())
                .orElse("tracks"));
        Optional<ResultFolder> folder = out(name)
                .map(path -> stored.describeIn(ResultFolder.check(path, exports, read.movie(), stored.files())));
        Analysis analysis = save(
                ready(corrections(name, read.movie(), List.of()), progress).track(read.movie(), read.detections()),
                read.movie(),
                folder,
                out(name),
                progress);
        if (display.get(ResultWindows.TABLE)) {
            TrackTable.of(analysis.objects()).show("Tracks");
        }
        if (display.get(ResultWindows.SUMMARY)) {
            TrackTable.of(analysis.tracks()).show("Summary of tracks");
        }
        return analysis;
    }

    private Likeness ready(List<Correction> decided, Progress progress) {
        return tracker.corrections(decided).threads(Prefs.getThreads()).progress(progress);
    }

    private Analysis save(
            Result result, Movie movie, Optional<ResultFolder> folder, Optional<Path> place, Progress progress) {
        Analysis analysis = folder.map(
                        checked -> checked.of(movie).measuring(display).write(result, progress))
                .orElseGet(() -> Analysis.of(result.graph(), movie, display, progress));
        place.ifPresent(path -> progress.note("Saved to " + path.toAbsolutePath()));
        return analysis;
    }

    private void show(Result result, ImagePlus image, Movie movie, Progress progress) {
        Pictures.show(result, image);
        if (display.get(ResultWindows.OVERLAY) && image.isVisible() && !IJ.isMacro()) {
            present(image, movie);
        }
        if (display.get(TRACKMATE)) {
            // A recorded line must also run where TrackMate cannot open.
            TrackMatePlugIn.obstacle()
                    .ifPresentOrElse(progress::note, () -> TrackMatePlugIn.open(image, movie, progress));
        }
    }

    /** The tables have opened over the image, and no track has a trail yet in the first frame. */
    private void present(ImagePlus image, Movie movie) {
        image.getWindow().toFront();
        // A selection belongs to the frame that is shown, and the user may want to try again.
        if (TimeAxis.shown(image, movie) == 0 && !(source instanceof Source.Selection)) {
            TimeAxis.show(Math.min(TrackOverlay.TRAIL_LINKS, movie.layout().frames() - 1), image, movie);
        }
    }
}
