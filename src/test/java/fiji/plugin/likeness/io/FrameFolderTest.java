package fiji.plugin.likeness.io;

import static fiji.plugin.likeness.io.Samples.assertRefused;
import static fiji.plugin.likeness.io.Samples.marked;
import static fiji.plugin.likeness.io.Samples.numbered;
import static fiji.plugin.likeness.io.Samples.save;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrameFolderTest {
    @TempDir
    Path folder;

    private static void picture(Path file, String format, int width, int value) throws IOException {
        BufferedImage image = new BufferedImage(width, 40, BufferedImage.TYPE_3BYTE_BGR);
        image.setRGB(2, 3, value << 16);
        assertTrue(ImageIO.write(image, format, file.toFile()));
    }

    @Test
    void ordersByNumberAndSkipsOtherFiles() throws IOException {
        Path frames = Files.createDirectory(folder.resolve("img1"));
        for (int number : new int[] {10, 9, 100}) {
            picture(frames.resolve("t" + number + ".PNG"), "png", 12, number);
        }
        Files.writeString(frames.resolve("._t1.png"), "hidden");
        Files.writeString(frames.resolve("notes.txt"), "text");
        Files.writeString(folder.resolve("seqinfo.ini"), "[Sequence]\r\nframeRate=25\r\n");
        Movie movie = Movies.open(folder);
        assertEquals(new Layout(12, 40, 1, 3, 3), movie.layout());
        assertEquals(
                List.of(9.0, 10.0, 100.0),
                Stream.of(0, 1, 2).map(t -> marked(movie, 0, 0, t)).toList());
        assertEquals(0.04, movie.calibration().frameInterval());
    }

    @Test
    void saysWhatItSkipsAndWhatIsMissing() throws IOException {
        for (String name : List.of("t1.png", "t2.png", "t3.png", "t5.png", "t2 - Copy.png", "overview.png")) {
            picture(folder.resolve(name), "png", 12, 0);
        }
        Movie movie = Movies.open(folder);
        assertEquals(4, movie.layout().frames());
        assertTrue(
                movie.notes().toString().matches(".*Skipping 2 .*from t3.png to t5.png.*"),
                movie.notes().toString());
        for (String name : List.of("mask1.png", "mask2.png", "mask3.png")) {
            picture(folder.resolve(name), "png", 12, 0);
        }
        assertRefused(() -> Movies.open(folder), "two series", "t1.png", "mask1.png");
    }

    @Test
    void stacksMakeA3dMovie() {
        save(numbered(16, 1, 3, 1), folder.resolve("t0.tif"));
        save(numbered(16, 1, 3, 1), folder.resolve("t1.tif"));
        Movie movie = Movies.open(folder);
        assertEquals(new Layout(12, 10, 3, 1, 2), movie.layout());
        assertEquals(3, marked(movie, 0, 2, 1));
    }

    @Test
    void namesTheFrameThatIsAtFault() throws IOException {
        assertRefused(() -> Movies.open(folder), "holds no");
        picture(folder.resolve("1.jpg"), "jpg", 12, 0);
        picture(folder.resolve("2.jpg"), "jpg", 13, 0);
        Path cut = folder.resolve("3.jpg");
        picture(cut, "jpg", 12, 255);
        Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), (int) Files.size(cut) - 12));
        Movie movie = Movies.open(folder);
        assertRefused(() -> movie.raw(1), "2.jpg", "13 x 40", "12 x 40");
        assertRefused(() -> movie.raw(2), "3.jpg", "cut short");
    }
}
