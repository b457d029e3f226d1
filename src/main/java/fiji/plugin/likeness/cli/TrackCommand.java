package fiji.plugin.likeness.cli;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.io.out.ResultFolder;
import fiji.plugin.likeness.io.out.ResultFolder.Export;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.track.Result;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code likeness track}. Whatever can be checked is checked before the long work starts. */
@Command(name = "track", description = "Tracks the objects of a movie, and writes the result to a folder.")
final class TrackCommand implements Runnable {
    private static final Type<Export> EXPORT = Type.choice(Export.class);

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MOVIE", description = "A TIFF stack, a folder of frames or a video.")
    private Path moviePath;

    @ArgGroup(multiplicity = "1")
    private DetectionSource source;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "Gets tracks.csv, trackmate.xml, tracks.png and run.json.")
    private Path out;

    @Option(
            names = "--export",
            paramLabel = "FORMAT",
            split = ",",
            description = "Also writes any of mot, ctc, labels and, with --detector, confidence.")
    private List<String> formats = new ArrayList<>();

    @Mixin
    private TrackerOptions options;

    @Override
    public void run() {
        Pipeline pipeline = options.pipeline(source);
        Set<Export> exports = formats.stream().map(TrackCommand::export).collect(Collectors.toSet());
        if (exports.contains(Export.CONFIDENCE) && pipeline.detector().isEmpty()) {
            throw new BadInputException("--export: confidence is a detector's map, and needs --detector");
        }
        List<Path> inputs =
                Stream.concat(Stream.of(moviePath), pipeline.inputs().stream()).toList();
        try (Movie movie = Movies.open(moviePath);
                ConsoleProgress progress =
                        new ConsoleProgress(spec.commandLine().getErr())) {
            ResultFolder folder = ResultFolder.check(out, exports, movie, inputs);
            Result result = pipeline.run(movie, progress);
            folder.write(result, progress);
            progress.clear();
            PrintWriter summary = spec.commandLine().getOut();
            result.found()
                    .ifPresent(found -> summary.println(String.format(
                            Locale.ROOT,
                            "%s: %s in %.1f s",
                            found.detector(),
                            count(found.detections().all().size(), "detection"),
                            found.seconds())));
            summary.println(summary(result, movie));
            summary.println("Wrote " + String.join(", ", folder.names(result)) + " to " + out);
        }
    }

    static String summary(Result result, Movie movie) {
        TrackGraph graph = result.graph();
        return String.format(
                Locale.ROOT,
                "%s: %s of %s (%d added), %s; %s in %.1f s",
                result.tracker(),
                count(graph.tracks().size(), "track"),
                count(graph.detections().all().size(), "detection"),
                graph.detections().all().stream().filter(Detection::isAdded).count(),
                count(graph.divisions(), "division"),
                count(movie.layout().frames(), "frame"),
                result.trackingSeconds());
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static Export export(String format) {
        return EXPORT.parse(format)
                .orElseThrow(() -> new BadInputException("--export: '" + format + "' is not " + EXPORT.description()));
    }
}
