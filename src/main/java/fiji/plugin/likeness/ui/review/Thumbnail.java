package fiji.plugin.likeness.ui.review;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Outline;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.Blitter;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.stream.Stream;

/**
 * Draws one end of a link, in the colours and contrast of the image's window. The object is outlined, and the other
 * end is dotted. Both ends get the same scale, and the same field unless they are far apart.
 */
final class Thumbnail {
    /** In screen pixels. */
    static final int SIDE = 120;

    private static final double FIELD_IN_OBJECTS = 2.5;
    private static final int LEAST_FIELD = 24;
    private static final BasicStroke SOLID = new BasicStroke(1.5f);
    private static final BasicStroke DOTTED =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {2, 3}, 0);

    private final ImagePlus image;
    private final double sliceSpacing;

    /** The spacing is that of {@code Movie.sliceSpacing}. */
    Thumbnail(ImagePlus image, double sliceSpacing) {
        this.image = image;
        this.sliceSpacing = sliceSpacing;
    }

    BufferedImage of(Detection object, Detection other) {
        Rectangle field = field(object, other);
        BufferedImage picture = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = picture.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        AffineTransform view = AffineTransform.getScaleInstance(SIDE / field.getWidth(), SIDE / field.getHeight());
        view.translate(-field.x, -field.y);
        Rectangle inside = field.intersection(new Rectangle(image.getWidth(), image.getHeight()));
        if (!inside.isEmpty()) {
            AffineTransform place = new AffineTransform(view);
            place.translate(inside.x, inside.y);
            canvas.drawImage(pixels(object, inside), place, null);
        }
        canvas.setColor(Color.YELLOW);
        canvas.setStroke(DOTTED);
        canvas.draw(view.createTransformedShape(outline(other.region())));
        canvas.setStroke(SOLID);
        canvas.draw(view.createTransformedShape(outline(object.region())));
        canvas.dispose();
        return picture;
    }

    /** A square about the link's middle, or as near to it as leaves the object well inside. */
    private static Rectangle field(Detection object, Detection other) {
        double longest = Stream.of(object.box(), other.box())
                .mapToDouble(box -> Math.max(box.width(), box.height()))
                .max()
                .orElseThrow();
        int side = (int) Math.max(LEAST_FIELD, FIELD_IN_OBJECTS * longest);
        Point shift = other.position().minus(object.position()).times(0.5);
        Point centre = object.position().plus(shift.times(Math.min(1, side / 4.0 / shift.length())));
        return new Rectangle(
                (int) Math.round(centre.x() - side / 2.0), (int) Math.round(centre.y() - side / 2.0), side, side);
    }

    /** The sum of the channels that the window shows, in the object's frame and slice. */
    private BufferedImage pixels(Detection object, Rectangle area) {
        int slice = sliceSpacing > 0 ? (int) (object.position().z() / sliceSpacing) : 0;
        LUT[] colours = image.getLuts();
        ImageProcessor sum = new ColorProcessor(area.width, area.height);
        for (int channel = 0; channel < image.getNChannels(); channel++) {
            if (isShown(channel)) {
                ImageProcessor plane = image.getImageStack()
                        .getProcessor(image.getStackIndex(channel + 1, slice + 1, object.frame() + 1));
                plane.setRoi(area);
                ImageProcessor part = plane.crop();
                if (colours.length > 0) {
                    part.setLut(colours[Math.min(channel, colours.length - 1)]);
                }
                sum.copyBits(part.convertToRGB(), 0, 0, Blitter.ADD);
            }
        }
        return sum.getBufferedImage();
    }

    private boolean isShown(int channel) {
        if (image instanceof CompositeImage composite && composite.getMode() == IJ.COMPOSITE) {
            return composite.getActiveChannels()[channel];
        }
        return channel == image.getChannel() - 1;
    }

    private static Shape outline(Region region) {
        if (region instanceof Outline outline) {
            Path2D path = new Path2D.Double();
            Point last = outline.corners().get(outline.corners().size() - 1);
            path.moveTo(last.x(), last.y());
            outline.corners().forEach(corner -> path.lineTo(corner.x(), corner.y()));
            return path;
        }
        Box box = region.bounds();
        return new Ellipse2D.Double(box.left(), box.top(), box.width(), box.height());
    }
}
