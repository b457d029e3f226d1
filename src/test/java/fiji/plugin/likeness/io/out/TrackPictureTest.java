package fiji.plugin.likeness.io.out;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrackPictureTest {
    @Test
    void aLineageHasOneColourOfItsOwn(@TempDir Path folder) throws IOException {
        TrackPicture.write(folder.resolve("t.png"), Results.family(), Results.movie(30, 30, 1, 4));
        BufferedImage picture = ImageIO.read(folder.resolve("t.png").toFile());
        int zoom = picture.getWidth() / 30;
        int daughter = picture.getRGB(10 * zoom, 12 * zoom);
        assertEquals(daughter, picture.getRGB(18 * zoom, 12 * zoom));
        assertEquals(
                3,
                new HashSet<>(List.of(daughter, picture.getRGB(zoom, zoom), picture.getRGB(25 * zoom, zoom))).size());
    }
}
