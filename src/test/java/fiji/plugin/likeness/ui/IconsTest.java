package fiji.plugin.likeness.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.parameter.Algorithm;
import java.awt.image.BufferedImage;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.ImageIcon;
import org.junit.jupiter.api.Test;

class IconsTest {
    private static List<Integer> pixels(String key) {
        ImageIcon icon = Icons.of(key);
        BufferedImage image = new BufferedImage(icon.getIconWidth(), icon.getIconHeight(), BufferedImage.TYPE_INT_RGB);
        icon.paintIcon(null, image.getGraphics(), 0, 0);
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .boxed()
                .toList();
    }

    @Test
    void everyAlgorithmHasADrawingOfItsOwn() {
        Set<List<Integer>> seen = new HashSet<>(List.of(pixels("unknown")));
        assertTrue(seen.add(pixels(Icons.REVIEW)));
        Stream.<Algorithm>concat(Likeness.trackers().stream(), Likeness.detectors().stream())
                .forEach(algorithm -> assertTrue(seen.add(pixels(algorithm.key())), algorithm.key()));
    }
}
