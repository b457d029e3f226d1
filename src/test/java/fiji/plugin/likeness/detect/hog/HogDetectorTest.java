package fiji.plugin.likeness.detect.hog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.detect.Found;
import fiji.plugin.likeness.detect.Matches;
import fiji.plugin.likeness.detect.Scenes;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HogDetectorTest {

    private static final Finder HOG = Likeness.detector("hog");

    /** Trained on {@code Scenes.letters(1)} by the first release. It must never be written again. */
    private static final Path FORMAT_1 = Path.of("src/test/resources/letters-format-1.hog");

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

    @Test
    void learnsAShapeWhateverTheThreads() throws IOException {
        assertFindsOtherLetters(HOG.threads(1).train(Scenes.letters(1), Scenes.letterBoxes(1), folder.resolve("a")));
        HOG.threads(8).train(Scenes.letters(1), Scenes.letterBoxes(1), folder.resolve("b"));
        assertEquals(-1, Files.mismatch(folder.resolve("a"), folder.resolve("b")));
    }

    @Test
    void aFileOfTheFirstFormatStillWorks() {
        assertFindsOtherLetters(HOG.set("model", FORMAT_1));
    }

    @Test
    void vettingKeepsWhatBothMovesAndHasTheShape() {
        Box still = new Box(new Point(40, 110), 30, 42, 0);
        Movie movie = Scenes.paint(
                240,
                150,
                12,
                (p, c, t) -> Scenes.isInT(p, still) || Scenes.isInT(p, still.centredOn(new Point(30 + 16 * t, 40)))
                        ? 1
                        : Scenes.disc(p, new Point(100 + 10 * t, 110), 12));
        Finder trained = HOG.set("model", FORMAT_1);
        assertEquals(24, trained.find(movie).detections().all().size());
        List<Detection> vetted =
                trained.set("vet-background", true).find(movie).detections().all();
        assertEquals(12, vetted.size());
        vetted.forEach(letter -> assertEquals(40, letter.position().y(), 4));
    }

    private String refusal(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("bad.hog"), content);
        String message = assertThrows(BadInputException.class, () -> TemplateFile.read(file))
                .getMessage();
        assertTrue(message.startsWith(file.toString()), message);
        return message;
    }

    @Test
    void saysWhatIsWrongWithAFile() throws IOException {
        byte[] good = Files.readAllBytes(FORMAT_1);
        for (int length : new int[] {12, 14, 30, good.length - 1, good.length + 1}) {
            assertTrue(refusal(Arrays.copyOf(good, length)).contains("damaged"));
        }
        assertTrue(refusal(new byte[0]).contains("not a trained"));
        good[500] ^= 1;
        assertTrue(refusal(good).contains("damaged"));
        good[15] = 2;
        assertTrue(refusal(good).contains("update Likeness"));
    }

    @Test
    void refusesTooFewExamplesAndWritesNothing() {
        Path file = folder.resolve("few.hog");
        assertThrows(
                BadInputException.class,
                () -> HOG.set("last-frame", 1).train(Scenes.letters(1), Scenes.letterBoxes(1), file));
        assertFalse(Files.exists(file));
    }
}
