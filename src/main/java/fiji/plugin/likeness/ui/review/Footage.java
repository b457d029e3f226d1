package fiji.plugin.likeness.ui.review;

import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.image.Window;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The pixels around some objects in a few frames, in a contrast that suits the first of them.
 *
 * @param field a square in X and Y, with the slices that are shown in 3D
 * @param slab what is seen from the side: the rows of the objects, as deep as the field is wide
 * @param tops a picture for each frame; in 3D the maximum along Z
 * @param sides in 3D, the maximum along Y through the objects
 */
record Footage(List<Integer> frames, Window field, Window slab, List<BufferedImage> tops, List<BufferedImage> sides) {
    static final int FRAMES = 7;

    private static final double FIELD_IN_OBJECTS = 3.5;
    private static final double FIELD_OF_START = 4.5;
    private static final int LEAST_FIELD = 24;

    /** A larger field is shown without pixels: a table's objects may lie very far apart. */
    private static final int LARGEST_FIELD = 4000;

    /** A dim subject is lifted to this brightness. */
    private static final double SUBJECT = 0.6;

    /** The subject comes first among the objects. If its track starts there, more of its past is shown. */
    static Footage of(List<Detection> objects, boolean starts, Movie movie) {
        List<Integer> frames = frames(objects, starts, movie.layout().frames());
        Window field = field(objects, starts, movie);
        Window slab = slab(objects, field, movie.sliceSpacing());
        if (!movie.hasPixels() || field.width() > LARGEST_FIELD) {
            return new Footage(frames, field, slab, List.of(), List.of());
        }
        DoubleUnaryOperator contrast = contrast(objects, field, movie);
        return new Footage(
                frames,
                field,
                slab,
                frames.stream()
                        .map(frame -> project(crop(movie.frame(frame), field), false, contrast))
                        .toList(),
                frames.stream()
                        .filter(frame -> movie.layout().is3d())
                        .map(frame -> project(crop(movie.frame(frame), slab), true, contrast))
                        .toList());
    }

    /** From the background to the brightest object, on a curve that keeps a dim subject in sight. */
    private static DoubleUnaryOperator contrast(List<Detection> objects, Window field, Movie movie) {
        double[] around = sorted(crop(movie.frame(objects.get(0).frame()), field));
        double black = around[around.length / 100];
        double[] levels = objects.stream()
                .map(object ->
                        sorted(crop(movie.frame(object.frame()), Window.around(object.box(), movie.sliceSpacing()))))
                .mapToDouble(within -> within[within.length * 98 / 100] - black)
                .toArray();
        double range = Math.max(
                1e-6, Math.max(DoubleStream.of(levels).max().orElseThrow(), around[around.length * 95 / 100] - black));
        double gamma = Math.log(SUBJECT) / Math.log(Stats.clamp(levels[0] / range, 0.01, SUBJECT));
        return value -> 255 * Math.pow(Stats.clamp((value - black) / range, 0, 1), gamma);
    }

    /** Those of the objects, and then the nearest to the subject's, the later ones first. */
    private static List<Integer> frames(List<Detection> objects, boolean starts, int count) {
        int centre = objects.get(0).frame() - (starts ? 2 : 0);
        return Stream.concat(
                        objects.stream().map(Detection::frame),
                        IntStream.rangeClosed(0, 2 * FRAMES)
                                .mapToObj(i -> centre + (i % 2 == 1 ? (i + 1) / 2 : -i / 2)))
                .filter(frame -> frame >= 0 && frame < count)
                .distinct()
                .limit(FRAMES)
                .sorted()
                .toList();
    }

    private static Window field(List<Detection> objects, boolean starts, Movie movie) {
        Box own = objects.get(0).box();
        DoubleSummaryStatistics x = span(objects, Box::left, Box::width);
        DoubleSummaryStatistics y = span(objects, Box::top, Box::height);
        DoubleSummaryStatistics z = span(objects, Box::front, Box::depth);
        double size = Math.max(own.width(), own.height());
        int side = (int) Math.max(
                Math.max(LEAST_FIELD, (starts ? FIELD_OF_START : FIELD_IN_OBJECTS) * size),
                size + Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
        double spacing = movie.sliceSpacing();
        int front = spacing > 0 ? (int) Math.floor((z.getMin() - size / 2) / spacing) : 0;
        int slices = spacing > 0 ? (int) Math.ceil((z.getMax() + size / 2) / spacing) - front : 1;
        return new Window(
                (int) (x.getMin() + x.getMax() - side) / 2,
                (int) (y.getMin() + y.getMax() - side) / 2,
                front,
                side,
                side,
                slices);
    }

    private static Window slab(List<Detection> objects, Window field, double spacing) {
        DoubleSummaryStatistics y = span(objects, Box::top, Box::height);
        int more = spacing > 0 ? (int) Math.ceil((field.width() / spacing - field.slices()) / 2) : 0;
        int rows = (int) y.getMax() - (int) y.getMin() + 1;
        return new Window(
                field.x(), (int) y.getMin(), field.z() - more, field.width(), rows, field.slices() + 2 * more);
    }

    private static DoubleSummaryStatistics span(
            List<Detection> objects, ToDoubleFunction<Box> start, ToDoubleFunction<Box> length) {
        return objects.stream()
                .map(Detection::box)
                .flatMapToDouble(box ->
                        DoubleStream.of(start.applyAsDouble(box), start.applyAsDouble(box) + length.applyAsDouble(box)))
                .summaryStatistics();
    }

    /** Red, green and blue, or one grey. */
    private static List<Raster> crop(Frame frame, Window window) {
        return frame.isColour()
                ? IntStream.range(0, 3)
                        .mapToObj(channel -> frame.crop(channel, window))
                        .toList()
                : List.of(frame.grey(window));
    }

    private static double[] sorted(List<Raster> channels) {
        return channels.stream()
                .map(Raster::values)
                .flatMapToDouble(values -> IntStream.range(0, values.length).mapToDouble(i -> values[i]))
                .sorted()
                .toArray();
    }

    private static BufferedImage project(List<Raster> channels, boolean side, DoubleUnaryOperator contrast) {
        Raster any = channels.get(0);
        BufferedImage picture =
                new BufferedImage(any.width(), side ? any.slices() : any.height(), BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < picture.getHeight(); row++) {
            for (int x = 0; x < any.width(); x++) {
                int rgb = 0;
                for (int colour = 0; colour < 3; colour++) {
                    Raster channel = channels.get(colour % channels.size());
                    float most = Float.NEGATIVE_INFINITY;
                    for (int depth = 0; depth < (side ? any.height() : any.slices()); depth++) {
                        most = Math.max(most, side ? channel.at(x, depth, row) : channel.at(x, row, depth));
                    }
                    rgb = rgb << 8 | (int) contrast.applyAsDouble(most);
                }
                picture.setRGB(x, row, rgb);
            }
        }
        return picture;
    }
}
