package fiji.plugin.likeness.io.out;

import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.image.Window;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Track;
import fiji.plugin.likeness.model.TrackGraph;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import javax.imageio.ImageIO;

/**
 * Every track over the last frame that has detections, a colour a lineage; 3D is seen along Z. It has no text, since
 * servers often have no fonts.
 */
public final class TrackPicture {
    private static final int SMALLEST_SIDE = 900;
    private static final int LARGEST_SIDE = 2400;
    /** The frame is dimmed, so that tracks stand out on bright ground. */
    private static final float BRIGHTNESS = 0.7f;
    /** Steps of the golden ratio keep the hues of any run of lineages far apart. */
    private static final double HUE_STEP = 0.618_033_988_75;

    private final Graphics2D pen;
    private final double zoom;

    private TrackPicture(Graphics2D pen, double zoom) {
        this.pen = pen;
        this.zoom = zoom;
    }

    /** The colour of a track's lineage, wherever Likeness draws it. */
    public static Color colour(Track track) {
        return Color.getHSBColor((float) (track.lineage() * HUE_STEP % 1), 0.75f, 1);
    }

    static void write(Path file, TrackGraph graph, Movie movie) throws IOException {
        Layout layout = movie.layout();
        int side = Math.max(layout.width(), layout.height());
        double zoom = Math.min((double) LARGEST_SIDE / side, Math.ceil((double) SMALLEST_SIDE / side));
        int width = (int) Math.ceil(layout.width() * zoom);
        int height = (int) Math.ceil(layout.height() * zoom);
        int shown = Math.max(0, graph.detections().frameCount() - 1);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = picture.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.drawImage(background(movie.frame(shown)), 0, 0, width, height, null);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setStroke(new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        TrackPicture drawing = new TrackPicture(pen, zoom);
        graph.tracks().forEach(track -> drawing.draw(track, graph));
        pen.dispose();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            ImageIO.write(picture, "png", out);
        }
    }

    /** A line with a dot at its end, or a ring where it divides. */
    private void draw(Track track, TrackGraph graph) {
        pen.setColor(colour(track));
        for (Detection detection : track.detections()) {
            graph.incoming(detection).ifPresent(link -> {
                Point from = link.source().position().times(zoom);
                Point to = link.target().position().times(zoom);
                pen.draw(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
            });
        }
        Point end = track.last().position().times(zoom);
        if (graph.outgoing(track.last()).isEmpty()) {
            pen.fill(new Ellipse2D.Double(end.x() - 3, end.y() - 3, 6, 6));
        } else {
            pen.draw(new Ellipse2D.Double(end.x() - 5, end.y() - 5, 10, 10));
        }
    }

    private static BufferedImage background(Frame frame) {
        int width = frame.layout().width();
        int height = frame.layout().height();
        int[] rgb = new int[width * height];
        int[] grey = frame.isColour() ? null : brightest(frame, frame::grey);
        for (int band = 0; band < 3; band++) {
            int channel = band;
            int[] levels = frame.isColour() ? brightest(frame, slice -> frame.crop(channel, slice)) : grey;
            Arrays.setAll(rgb, i -> (rgb[i] << Byte.SIZE) | levels[i]);
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, rgb, 0, width);
        return image;
    }

    /** The maximum along Z, in 8 bits. */
    private static int[] brightest(Frame frame, Function<Window, Raster> reader) {
        Layout layout = frame.layout();
        int[] levels = new int[layout.width() * layout.height()];
        for (int z = 0; z < layout.slices(); z++) {
            float[] values = reader.apply(new Window(0, 0, z, layout.width(), layout.height(), 1))
                    .values();
            Arrays.setAll(levels, i -> Math.max(levels[i], Math.round(255 * BRIGHTNESS * Math.min(1, values[i]))));
        }
        return levels;
    }
}
