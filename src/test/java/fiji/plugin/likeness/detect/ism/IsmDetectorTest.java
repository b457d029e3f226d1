package fiji.plugin.likeness.detect.ism;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.detect.Found;
import fiji.plugin.likeness.detect.ObjectSize;
import fiji.plugin.likeness.detect.Scenes;
import fiji.plugin.likeness.detect.TrainableCases;
import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.zip.GZIPInputStream;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;

class IsmDetectorTest extends TrainableCases {

    private static final Finder ISM = Likeness.detector("ism");

    private static final Path FORMAT_1 = Path.of("src/test/resources/letters-format-1.ism.gz");

    @Override
    protected Finder detector() {
        return ISM;
    }

    @Override
    protected Path formatOne() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(FORMAT_1))) {
            return Files.write(folder.resolve("letters.ism"), in.readAllBytes());
        }
    }

    @Test
    void theVisiblePartsOfAHiddenObjectStillVoteForItsCentre() throws IOException {
        Box letter = new Box(new Point(60, 60), 30, 42, 0);
        Movie movie =
                Scenes.paint(120, 120, 1, (p, c, t) -> Scenes.isInT(p, letter) && p.x() < 68 && p.y() < 70 ? 1 : 0);
        Found found = ISM.set("model", formatOne()).set("min-score", 0.2).find(movie);
        Detection best = Collections.max(found.detections().all(), Comparator.comparingDouble(Detection::score));
        assertEquals(0, best.position().distance(letter.centre()), 5);
    }

    @Test
    void meanShiftFindsTheMeanOfVotesAndTheMapIsOneMinusExpOfTheirDensity() {
        List<List<ShapeModel.Vote>> votes =
                List.of(List.of(new ShapeModel.Vote(5, 1, 3), new ShapeModel.Vote(7, 1, 3)));
        ShapeModel model = new ShapeModel(new ObjectSize(10, 20, 1, 1), null, votes);
        VotingSpace space = new VotingSpace(
                model, List.of(new Codebook.ScaledPicture(2, 40, 40, List.of(new Codebook.Activation(12, 20, 0)))));
        Detection found = space.objects(0, 0.1, 0.5).get(0);
        assertEquals(0, found.position().distance(new Point(2 * 18, 2 * 21)), 0.1);
        assertEquals(40, found.box().height(), 1e-9);
        // One vote lies in the bin and one beside it, under a Gaussian of 1.2 bins.
        double density = 3 * (1 + Math.exp(-0.5 / 1.44)) / (2 * Math.PI * 1.44);
        assertEquals(1 - Math.exp(-density), found.score(), 0.01);
    }

    @Test
    void refusesAFileOfHog() throws IOException {
        assertTrue(refusal(Files.readAllBytes(Path.of("src/test/resources/letters-format-1.hog")))
                .contains("not a trained ism"));
    }

    @Test
    void refusesExamplesThatShowNothingAndWritesNoFile() {
        Path file = folder.resolve("blank.ism");
        Layout size = Scenes.letters(1).layout();
        Movie blank = Movie.of(ArrayImgs.floats(size.width(), size.height(), 1, 1, size.frames()), Calibration.NONE);
        String message = assertThrows(BadInputException.class, () -> ISM.train(blank, Scenes.letterBoxes(1), file))
                .getMessage();
        assertTrue(message.contains("no edges"), message);
        assertFalse(Files.exists(file));
    }
}
