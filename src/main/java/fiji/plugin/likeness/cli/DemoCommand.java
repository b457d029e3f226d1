package fiji.plugin.likeness.cli;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.evaluate.Evaluation;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.result.ResultFolder;
import fiji.plugin.likeness.report.Page;
import fiji.plugin.likeness.simulate.Culture;
import fiji.plugin.likeness.simulate.Simulation;
import fiji.plugin.likeness.track.Linking;
import fiji.plugin.likeness.track.Result;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code likeness demo}: the whole way from a movie to scores, with no data at hand. */
@Command(
        name = "demo",
        description = "Simulates a movie, outlines and tracks its cells, scores the tracks and draws them.")
final class DemoCommand implements Runnable {

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            defaultValue = "out/demo",
            description = "Gets the result and the movie; ${DEFAULT-VALUE} by default.")
    private Path out;

    @Mixin
    private TrackerOptions options;

    @Override
    public void run() {
        Likeness tracker = options.applyTo(TrackerOptions.defaultRecipe().set(Linking.DIVISIONS.key(), true))
                .likeness();
        Simulation scene = Culture.simulate();
        PrintWriter text = spec.commandLine().getOut();
        try (Movie movie = scene.movie();
                ConsoleProgress progress = new ConsoleProgress(spec)) {
            ResultFolder folder = ResultFolder.check(out, Set.of(), movie, List.of());
            progress.note("Simulating " + movie.layout().frames() + " frames of nuclei that jostle and divide");
            Result result = tracker.progress(progress).track(movie, Likeness.detector("nuclei"));
            folder.write(result, progress);
            progress.clear();
            text.println(TrackCommand.summary(result, movie.layout().frames()));
            text.println();
            text.println(Evaluation.score(scene.truth(), result.graph()).text());
            text.println("TrackMate can load " + out.resolve("trackmate.xml"));
            text.println("Open the report in a browser: " + out.resolve(Page.FILE));
        }
    }
}
