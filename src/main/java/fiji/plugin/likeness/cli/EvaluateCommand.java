package fiji.plugin.likeness.cli;

import fiji.plugin.likeness.evaluate.CtcEvaluation;
import fiji.plugin.likeness.evaluate.MotEvaluation;
import fiji.plugin.likeness.task.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code likeness evaluate}. The truth decides the scores: a file is MOTChallenge's, a folder the cell challenge's. */
@Command(name = "evaluate", description = "Scores a result against the truth.")
final class EvaluateCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "TRUTH",
            description = "MOTChallenge text, or a folder of masks with man_track.txt.")
    private Path truth;

    @Parameters(
            index = "1",
            paramLabel = "RESULT",
            description = "The same kind, or the folder that 'likeness track' exported it to.")
    private Path result;

    @Option(
            names = "--radius",
            paramLabel = "PIXELS",
            description = "Matches boxes by the distance of their centres, not by overlap.")
    private Double radius;

    @Option(
            names = "--classes",
            description = "The truth has MOT16's classes: scores pedestrians, and ignores distractors.")
    private boolean classes;

    @Option(names = "--json", description = "Prints JSON, with every digit.")
    private boolean json;

    @Override
    public void run() {
        for (Path path : List.of(truth, result)) {
            if (!Files.exists(path)) {
                throw new BadInputException(path + ": no such file or folder");
            }
        }
        ScoreTable table = Files.isDirectory(truth) ? scoreCells() : scoreBoxes();
        spec.commandLine().getOut().print(json ? table.json() : table.text());
    }

    private ScoreTable scoreBoxes() {
        Path file = Files.isDirectory(result) ? result.resolve("mot.txt") : result;
        if (!Files.exists(file)) {
            throw new BadInputException(result + ": has no mot.txt; track with --export mot");
        }
        MotEvaluation evaluation = radius == null ? MotEvaluation.byOverlap() : MotEvaluation.byDistance(radius);
        return ScoreTable.of((classes ? evaluation.withClasses() : evaluation).score(truth, file));
    }

    private ScoreTable scoreCells() {
        if (radius != null || classes) {
            throw new BadInputException(truth + ": is a folder, but --radius and --classes are for MOTChallenge text");
        }
        Path masks = Files.isDirectory(result.resolve("ctc")) ? result.resolve("ctc") : result;
        if (!Files.isDirectory(masks)
                || (Files.exists(masks.resolve("run.json")) && !Files.exists(masks.resolve("res_track.txt")))) {
            throw new BadInputException(
                    result + ": is not a folder of masks, as the truth is; track with --export ctc");
        }
        return ScoreTable.of(new CtcEvaluation().score(truth, masks));
    }
}
