package fiji.plugin.likeness.detect.ism;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.detect.Found;
import fiji.plugin.likeness.detect.Matches;
import fiji.plugin.likeness.detect.ObjectSize;
import fiji.plugin.likeness.detect.Scenes;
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
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.zip.GZIPInputStream;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IsmDetectorTest {

    private static final Finder ISM = Likeness.detector("ism");

    /** Trained on {@code Scenes.letters(1)} when format 1 was new, and zipped. It must never be written again. */
    private static final Path FORMAT_1 = Path.of("src/test/resources/letters-format-1.ism.gz");

    @TempDir
    Path folder;

    private static void assertFindsOtherLetters(Finder trained) {
        Movie movie = Scenes.letters(2);
        Found found = trained.find(movie);
        assertEquals(
                1, Matches.byOverlap(Scenes.letterBoxes(2), found.detections()).f1());
        assertTrue(found.detections().areScoredBoxes());
        assertTrue(Scenes.confidence(
                        found, movie, 0, Scenes.letterBoxes(2).all().get(0).position())
                > 0.5);
        assertTrue(Scenes.confidence(found, movie, 0, new Point(150, 30)) < 0.3);
    }

    private Path formatOne() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(FORMAT_1))) {
            return Files.write(folder.resolve("letters.ism"), in.readAllBytes());
        }
    }

    @Test
    void learnsAShapeWhateverTheThreads() throws IOException {
        assertFindsOtherLetters(ISM.threads(1).train(Scenes.letters(1), Scenes.letterBoxes(1), folder.resolve("a")));
        ISM.threads(8).train(Scenes.letters(1), Scenes.letterBoxes(1), folder.resolve("b"));
        assertEquals(-1, Files.mismatch(folder.resolve("a"), folder.resolve("b")));
    }

    @Test
    void aFileOfTheFirstFormatStillWorks() throws IOException {
        assertFindsOtherLetters(ISM.set("model", formatOne()));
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

    private String refusal(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("bad.ism"), content);
        return assertThrows(BadInputException.class, () -> ShapeModelFile.read(file))
                .getMessage();
    }

    @Test
    void saysWhatIsWrongWithAFile() throws IOException {
        byte[] good = Files.readAllBytes(formatOne());
        for (int length : new int[] {12, 14, 30, good.length - 1, good.length + 1}) {
            assertTrue(refusal(Arrays.copyOf(good, length)).contains("damaged"));
        }
        assertTrue(refusal(Files.readAllBytes(Path.of("src/test/resources/letters-format-1.hog")))
                .contains("not a trained ism"));
        good[500] ^= 1;
        assertTrue(refusal(good).contains("damaged"));
        good[15] = 2;
        assertTrue(refusal(good).contains("update Likeness"));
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
