package fiji.plugin.likeness.detect.hog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.detect.Scenes;
import fiji.plugin.likeness.detect.TrainableCases;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class HogDetectorTest extends TrainableCases {

    private static final Finder HOG = Likeness.detector("hog");

    private static final Path FORMAT_1 = Path.of("src/test/resources/letters-format-1.hog");

    @Override
    protected Finder detector() {
        return HOG;
    }

    @Override
    protected Path formatOne() {
        return FORMAT_1;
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

    @Test
    void refusesTooFewExamplesAndWritesNothing() {
        Path file = folder.resolve("few.hog");
        assertThrows(
                BadInputException.class,
                () -> HOG.set("last-frame", 1).train(Scenes.letters(1), Scenes.letterBoxes(1), file));
        assertFalse(Files.exists(file));
    }
}
