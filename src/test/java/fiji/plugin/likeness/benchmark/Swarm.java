package fiji.plugin.likeness.benchmark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.math.Decimals;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.TrackGraph;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;

/**
 * Bright spots on random walks, a twentieth of their detections missed, at one density however many they are. The
 * spots differ in brightness only. A frame is drawn when it is read, and costs little more than copying it.
 */
public final class Swarm {
    private static final int RADIUS = 3;
    private static final double SPACING = 30;
    private static final double STEP = 1.5;
    private static final int MISSED_ONE_IN = 20;
    private static final int BACKGROUND = 16;
    private static final int NOISE = 8;
    private static final int NOISE_SHIFTS = 1 << 12;
    private static final int DIMMEST = 80;
    private static final int BRIGHTEST = 230;

    /** Frames are at least as large as this in both directions. */
    private static final int SMALLEST_SIDE = 32;

    private final int side;
    private final float[][] xs;
    private final float[][] ys;
    private final int[] brightness;
    private final byte[] noise;
    private final BitSet missed = new BitSet();
    private Detections detections;

    /** The same swarm for the same arguments. 10,000 spots in 100 frames give 950,000 detections. */
    public Swarm(int spots, int frames) {
        this(spots, frames, Math.max(SMALLEST_SIDE, (int) (SPACING * Math.sqrt(spots))));
    }

    /** A swarm in frames of {@code side} x {@code side} pixels. */
    Swarm(int spots, int frames, int side) {
        this.side = side;
        xs = new float[frames][spots];
        ys = new float[frames][spots];
        SplittableRandom random = new SplittableRandom(1);
        brightness = random.ints(spots, DIMMEST, BRIGHTEST).toArray();
        noise = new byte[side * side + NOISE_SHIFTS];
        for (int i = 0; i < noise.length; i++) {
            noise[i] = (byte) (BACKGROUND + random.nextInt(NOISE));
        }
        for (int frame = 0; frame < frames; frame++) {
            for (int spot = 0; spot < spots; spot++) {
                xs[frame][spot] = frame == 0 ? random.nextFloat(side) : step(xs[frame - 1][spot], random);
                ys[frame][spot] = frame == 0 ? random.nextFloat(side) : step(ys[frame - 1][spot], random);
                missed.set(frame * spots + spot, random.nextInt(MISSED_ONE_IN) == 0);
            }
        }
    }

    /** Each is labelled with the number of its spot. */
    public Detections detections() {
        if (detections == null) {
            detections = new Detections(IntStream.range(0, xs.length)
                    .mapToObj(this::seen)
                    .flatMap(List::stream)
                    .toList());
        }
        return detections;
    }

    private List<Detection> seen(int frame) {
        return IntStream.range(0, brightness.length)
                .filter(spot -> !missed.get(frame * brightness.length + spot))
                .mapToObj(spot -> new Detection(
                                frame, new Ball(new Point(xs[frame][spot], ys[frame][spot]), RADIUS, false), 1)
                        .withLabel(spot + 1))
                .toList();
    }

    /** An 8-bit grey movie of every spot, missed or not. */
    public Movie movie() {
        return movie(this::draw);
    }

    /** The same with every frame drawn beforehand, like an image that is open in Fiji. */
    Movie movieInMemory() {
        List<byte[]> frames = IntStream.range(0, xs.length).mapToObj(this::draw).toList();
        return movie(frames::get);
    }

    private Movie movie(IntFunction<byte[]> frames) {
        return new Movie(
                frame -> List.of(ArrayImgs.unsignedBytes(frames.apply(frame), side, side, 1)),
                new Layout(side, side, 1, 1, xs.length),
                Calibration.NONE);
    }

    /** Writes the movie as ImageJ does, a frame at a time. */
    void save(Path tiff) {
        ImagePlus image = new ImagePlus("swarm", new VirtualStack(side, side) {
            @Override
            public ImageProcessor getProcessor(int n) {
                return new ByteProcessor(side, side, draw(n - 1));
            }

            @Override
            public int getSize() {
                return xs.length;
            }

            @Override
            public int size() {
                return xs.length;
            }

            @Override
            public String getSliceLabel(int n) {
                return null;
            }
        });
        image.setDimensions(1, 1, xs.length);
        assertTrue(new FileSaver(image).saveAsTiffStack(tiff.toString()), "could not write " + tiff);
    }

    /** Writes the detections as a table, a frame at a time. */
    void saveDetections(Path csv) throws IOException {
        try (Writer out = Files.newBufferedWriter(csv)) {
            out.write("frame,x,y,radius\n");
            for (int frame = 0; frame < xs.length; frame++) {
                for (Detection spot : seen(frame)) {
                    Point at = spot.position();
                    out.write(frame + "," + Decimals.text(at.x(), 6) + "," + Decimals.text(at.y(), 6) + "," + RADIUS
                            + "\n");
                }
            }
        }
    }

    /** The share of a result's links that join two detections of one spot. */
    public static double shareRight(TrackGraph graph) {
        return graph.links().stream()
                .mapToInt(link -> link.source().label() == link.target().label() ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** Walls reflect. */
    private float step(float from, SplittableRandom random) {
        double to = Math.abs(from + STEP * random.nextGaussian());
        return (float) Math.min(to, 2 * side - to);
    }

    private byte[] draw(int frame) {
        int shift = new SplittableRandom(frame).nextInt(NOISE_SHIFTS);
        byte[] pixels = Arrays.copyOfRange(noise, shift, shift + side * side);
        float reach = RADIUS + 1;
        for (int spot = 0; spot < brightness.length; spot++) {
            float centreX = xs[frame][spot] - 0.5f;
            float centreY = ys[frame][spot] - 0.5f;
            int left = Math.max(0, (int) (centreX - reach + 1));
            int right = Math.min(side - 1, (int) (centreX + reach));
            int bottom = Math.min(side - 1, (int) (centreY + reach));
            for (int y = Math.max(0, (int) (centreY - reach + 1)); y <= bottom; y++) {
                for (int x = left; x <= right; x++) {
                    float squared = (x - centreX) * (x - centreX) + (y - centreY) * (y - centreY);
                    int light = (int) (brightness[spot] * (1 - squared / (reach * reach)));
                    pixels[y * side + x] = (byte) Math.min(255, (pixels[y * side + x] & 0xff) + Math.max(0, light));
                }
            }
        }
        return pixels;
    }
}
