package fiji.plugin.likeness.ui.review;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import ij.CompositeImage;
import ij.IJ;
import ij.process.LUT;
import java.awt.Color;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;

class ThumbnailTest {
    private static Detection at(int frame, double x, double y, double z) {
        return new Detection(frame, new Ball(new Point(x, y, z), 4, z > 0), 1);
    }

    private static Color middle(BufferedImage picture) {
        return new Color(picture.getRGB(Thumbnail.SIDE / 2, Thumbnail.SIDE / 2));
    }

    @Test
    void showsTheFrameSliceAndChannelsInTheImagesOwnColours() {
        CompositeImage image = (CompositeImage) IJ.createHyperStack("", 40, 40, 2, 3, 2, 16);
        image.setMode(IJ.COMPOSITE);
        for (int channel = 1; channel <= 2; channel++) {
            image.getStack().getProcessor(image.getStackIndex(channel, 3, 2)).set(33_000);
            LUT colour = LUT.createLutFromColor(channel == 1 ? Color.GREEN : Color.BLUE);
            colour.min = 32_000;
            colour.max = 33_000;
            image.setChannelLut(colour, channel);
            image.setC(channel);
            image.setDisplayRange(colour.min, colour.max);
        }
        Thumbnail thumbnail = new Thumbnail(image, 2);
        Detection lit = at(1, 20, 20, 5);
        Detection dark = at(0, 20, 20, 5);
        assertEquals(Color.CYAN, middle(thumbnail.of(lit, dark)));
        assertEquals(Color.BLACK, middle(thumbnail.of(dark, lit)));
        assertEquals(Color.BLACK, middle(thumbnail.of(at(1, 20, 20, 3), dark)));
        image.getActiveChannels()[1] = false;
        assertEquals(Color.GREEN, middle(thumbnail.of(lit, dark)));
    }

    @Test
    void beyondTheImageIsBlack() {
        Thumbnail thumbnail = new Thumbnail(IJ.createImage("", "8-bit white", 40, 40, 1), 0);
        BufferedImage corner = thumbnail.of(at(0, 1, 1, 0), at(0, 1, 1, 0));
        assertEquals(Color.BLACK.getRGB(), corner.getRGB(5, 5));
        assertEquals(Color.WHITE.getRGB(), corner.getRGB(Thumbnail.SIDE - 5, Thumbnail.SIDE - 5));
        assertEquals(Color.BLACK, middle(thumbnail.of(at(0, 500, 1, 0), at(0, 500, 1, 0))));
    }
}
