package fiji.plugin.likeness.evaluate;

import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.task.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Scores against a truth of either kind: a file is MOTChallenge text, a folder the Cell Tracking Challenge's masks.
 *
 * @param radius boxes match if their centres are this near, in pixels; without it, by their overlap
 * @param classes whether the truth has MOT16's classes
 */
public record Evaluation(Optional<Double> radius, boolean classes) {
    /** The result is of the truth's kind, or a result folder with that export. */
    public ScoreTable score(Path truth, Path result) {
        requirePresent(truth);
        requirePresent(result);
        return isCells(truth)
                ? ScoreTable.of(new CtcEvaluation().score(truth, masks(result)))
                : ScoreTable.of(ofBoxes().score(truth, boxes(result)));
    }

    /** The same for tracks of a movie whose slices are this many pixel widths apart. */
    public ScoreTable score(Path truth, TrackGraph result, double sliceSpacing) {
        requirePresent(truth);
        return isCells(truth)
                ? ScoreTable.of(new CtcEvaluation(sliceSpacing).score(truth, result))
                : ScoreTable.of(ofBoxes().score(truth, result));
    }

    private static void requirePresent(Path path) {
        if (!Files.exists(path)) {
            throw new BadInputException(path + ": no such file or folder");
        }
    }

    private boolean isCells(Path truth) {
        if (Files.isDirectory(truth) && (radius.isPresent() || classes)) {
            throw new BadInputException(
                    truth + ": is a folder, but the options radius and classes are for MOTChallenge text");
        }
        return Files.isDirectory(truth);
    }

    private MotEvaluation ofBoxes() {
        MotEvaluation evaluation = radius.map(MotEvaluation::byDistance).orElseGet(MotEvaluation::byOverlap);
        return classes ? evaluation.withClasses() : evaluation;
    }

    private static Path boxes(Path result) {
        Path file = Files.isDirectory(result) ? result.resolve("mot.txt") : result;
        if (!Files.exists(file)) {
            throw new BadInputException(result + ": has no mot.txt; track with the export mot");
        }
        return file;
    }

    private static Path masks(Path result) {
        Path masks = Files.isDirectory(result.resolve("ctc")) ? result.resolve("ctc") : result;
        if (!Files.isDirectory(masks)
                || (Files.exists(masks.resolve("run.json")) && !Files.exists(masks.resolve("res_track.txt")))) {
            throw new BadInputException(
                    result + ": is not a folder of masks, as the truth is; track with the export ctc");
        }
        return masks;
    }
}
