package fiji.plugin.likeness.detect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every detector that is trained must get right. Its test extends this class. */
public abstract class TrainableCases {
    @TempDir
    protected Path folder;

    protected abstract Finder detector();

    /** Trained on {@code Scenes.letters(1)} when format 1 was new. It must never be written again. */
    protected abstract Path formatOne() throws IOException;

    /** The error for a trained file with this content. */
    protected String refusal(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("bad"), content);
        String message = assertThrows(
                        BadInputException.class,
                        () -> detector().set("model", file).find(Scenes.letters(2)))
                .getMessage();
        assertTrue(message.startsWith(file.toString()), message);
        return message;
    }

    private static void assertFindsOtherLetters(Finder trained) {
        Movie movie = Scenes.letters(2);
        Found found = trained.find(movie);
        assertEquals(
                1, Matches.byOverlap(Scenes.letterBoxes(2), found.detections()).f1());
        assertTrue(found.detections().areScoredBoxes());
        Point letter = Scenes.letterBoxes(2).all().get(0).position();
        assertTrue(Scenes.confidence(found, movie, 0, letter) > 0.5);
        assertTrue(Scenes.confidence(found, movie, 0, new Point(150, 30)) < 0.3);
    }

    private Finder train(int threads, String file) {
        return detector().threads(threads).train(Scenes.letters(1), Scenes.letterBoxes(1), folder.resolve(file));
    }

    @Test
    protected void learnsAShapeWhateverTheThreads() throws IOException {
        assertFindsOtherLetters(train(1, "a"));
        train(8, "b");
        assertEquals(-1, Files.mismatch(folder.resolve("a"), folder.resolve("b")));
    }

    @Test
    protected void aFileOfTheFirstFormatStillWorks() throws IOException {
        assertFindsOtherLetters(detector().set("model", formatOne()));
    }

    @Test
    protected void saysWhatIsWrongWithAFile() throws IOException {
        byte[] good = Files.readAllBytes(formatOne());
        for (int length : new int[] {12, 14, 30, good.length - 1, good.length + 1}) {
            assertTrue(refusal(Arrays.copyOf(good, length)).contains("damaged"));
        }
        assertTrue(refusal(new byte[0]).contains("not a trained"));
        good[500] ^= 1;
        assertTrue(refusal(good).contains("damaged"));
        good[15] = 2;
        assertTrue(refusal(good).contains("update Likeness"));
    }
}
