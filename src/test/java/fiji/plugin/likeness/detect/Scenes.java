package fiji.plugin.likeness.detect;

import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Point;
import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;

/** Small movies that are drawn by a formula, with a little noise. */
public final class Scenes {

    /** The value at a voxel's centre, in pixels. */
    @FunctionalInterface
    public interface Painter {
        double at(Point place, int channel, int frame);
    }

    private static final int LETTER_FRAMES = 6;

    private Scenes() {}

    public static Movie paint(Layout layout, Calibration calibration, double noise, Painter painter) {
        var image =
                ArrayImgs.floats(layout.width(), layout.height(), layout.slices(), layout.channels(), layout.frames());
        double spacing = layout.is3d() ? calibration.toPixels(calibration.sliceDepth()) : 0;
        Random random = new Random(1);
        for (var pixel = image.localizingCursor(); pixel.hasNext(); ) {
            pixel.fwd();
            Point place = new Point(
                    pixel.getIntPosition(0) + 0.5,
                    pixel.getIntPosition(1) + 0.5,
                    (pixel.getIntPosition(2) + 0.5) * spacing);
            pixel.get()
                    .setReal(painter.at(place, pixel.getIntPosition(3), pixel.getIntPosition(4))
                            + noise * random.nextGaussian());
        }
        return Movie.of(image, calibration);
    }

    /** One channel in 2D. */
    public static Movie paint(int width, int height, int frames, Painter painter) {
        return paint(new Layout(width, height, 1, 1, frames), Calibration.NONE, 0.02, painter);
    }

    /** 1 inside a disc or a sphere and 0 outside, with an edge one pixel wide. */
    public static double disc(Point place, Point centre, double radius) {
        return Stats.clamp(radius + 0.5 - place.distance(centre), 0, 1);
    }

    /** Two letters T of different sizes in each frame, beside a disc and a bar that are not to be found. */
    public static Movie letters(int seed) {
        Detections letters = letterBoxes(seed);
        return paint(200, 90, LETTER_FRAMES, (place, channel, frame) -> {
            boolean lit = letters.in(frame).stream().anyMatch(letter -> isInT(place, letter.box()));
            return lit || Box.at(180, 20, 9, 45).contains(place) ? 1 : disc(place, new Point(150, 30 + 5 * frame), 15);
        });
    }

    public static Detections letterBoxes(int seed) {
        Random random = new Random(seed);
        return new Detections(IntStream.range(0, 2 * LETTER_FRAMES)
                .mapToObj(i -> {
                    Point centre = new Point(30 + 60 * (i % 2) + random.nextInt(10), 32 + random.nextInt(25));
                    return new Detection(i / 2, new Box(centre, 30, 42, 0).scaled(random.nextDouble(0.85, 1.2)), 1);
                })
                .toList());
    }

    public static boolean isInT(Point place, Box box) {
        return box.contains(place)
                && (place.y() < box.top() + box.height() / 5
                        || Math.abs(place.x() - box.centre().x()) < box.width() / 7);
    }

    public static ImagePlus image(Movie movie) {
        ImagePlus image = Movies.toImagePlus(movie, "scene").duplicate();
        image.setTitle("scene");
        return image;
    }

    public static void save(Movie movie, Path file) {
        IJ.saveAsTiff(image(movie), file.toString());
    }

    /** The map's value at a place. */
    public static float confidence(Found found, Movie movie, int frame, Point place) {
        int slice = movie.layout().is3d() ? (int) (place.z() / movie.sliceSpacing()) : 0;
        Raster map = found.confidence().of(movie.frame(frame));
        for (float value : map.values()) {
            assertTrue(value >= 0 && value <= 1);
        }
        return map.at((int) place.x(), (int) place.y(), slice);
    }
}
