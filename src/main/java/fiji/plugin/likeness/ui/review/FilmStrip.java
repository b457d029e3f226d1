package fiji.plugin.likeness.ui.review;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Window;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Outline;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.proofread.Revision;
import fiji.plugin.likeness.ui.Style;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.UIManager;

/**
 * An object and its surroundings over a few frames. Its track is yellow, and the objects of the choices have letters.
 */
@SuppressWarnings("serial")
final class FilmStrip extends JComponent {
    private static final int TILE = 112;
    private static final int GAP = 3;
    private static final int CAPTION = 15;
    private static final Color OTHER = new Color(0x6F9BB8);
    private static final List<Color> LETTERED =
            List.of(new Color(0x56B4E9), new Color(0xFF7BD5), new Color(0x3DDC97), new Color(0xFF9E40));

    private final transient Movie movie;
    private transient Footage footage;
    private transient TrackGraph graph;
    private transient List<Detection> objects = List.of();
    private transient Set<Detection> track = Set.of();

    FilmStrip(Movie movie, Consumer<Place> clicks) {
        this.movie = movie;
        setPreferredSize(new Dimension(
                Footage.FRAMES * (TILE + GAP), CAPTION + (movie.layout().is3d() ? 2 : 1) * (TILE + GAP)));
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                placeAt(event.getX(), event.getY()).ifPresent(clicks);
            }
        });
    }

    static String letter(int index) {
        return String.valueOf((char) ('A' + index));
    }

    /** The subject comes first among the objects; with none, the strip is empty. */
    void display(List<Detection> shown, Revision revision) {
        TrackGraph tracks = revision.graph();
        objects = shown;
        graph = tracks;
        track = new HashSet<>();
        shown.stream()
                .limit(1)
                .flatMap(subject -> revision.objectAt(Place.of(subject)).stream())
                .map(tracks::whole)
                .forEach(subject -> {
                    Stream.iterate(
                                    tracks.incoming(subject),
                                    Optional::isPresent,
                                    link -> tracks.incoming(link.get().source()))
                            .limit(Footage.FRAMES)
                            .forEach(link -> track.add(link.get().source()));
                    follow(subject, Footage.FRAMES);
                });
        footage = shown.isEmpty()
                ? null
                : Footage.of(
                        shown,
                        track.stream()
                                .noneMatch(one -> one.frame() < shown.get(0).frame()),
                        movie);
        repaint();
    }

    private void follow(Detection object, int links) {
        graph.outgoing(object).stream().filter(link -> links > 0).forEach(link -> {
            track.add(link.target());
            follow(link.target(), links - 1);
        });
    }

    private int tile() {
        return Math.max(
                1,
                Math.min(
                                getWidth() / Footage.FRAMES,
                                (getHeight() - CAPTION) / (movie.layout().is3d() ? 2 : 1))
                        - GAP);
    }

    /** From the movie's X and Y, or for the side its X and Z, to the screen. */
    private AffineTransform view(int column, boolean side) {
        Window field = footage.field();
        double scale = tile() / (double) field.width();
        AffineTransform view =
                AffineTransform.getTranslateInstance(column * (tile() + GAP), CAPTION + (side ? tile() + GAP : 0));
        view.scale(scale, scale);
        view.translate(
                -field.x(),
                side ? field.width() / 2.0 - (field.z() + field.slices() / 2.0) * movie.sliceSpacing() : -field.y());
        return view;
    }

    /** In 3D, the coordinate that a view lacks is that of the object under the pointer, or else the subject's. */
    private Optional<Place> placeAt(int x, int y) {
        int column = x / (tile() + GAP);
        if (footage == null || column >= footage.frames().size() || y < CAPTION) {
            return Optional.empty();
        }
        boolean side = movie.layout().is3d() && y > CAPTION + tile();
        AffineTransform view = view(column, side);
        double across = (x - view.getTranslateX()) / view.getScaleX();
        double down = (y - view.getTranslateY()) / view.getScaleY();
        int frame = footage.frames().get(column);
        Point subject = objects.get(0).position();
        Point behind = inView(frame, side)
                .filter(object -> shape(object, side).contains(across, down))
                .map(Detection::position)
                .min(Comparator.comparingDouble(subject::distance))
                .orElse(subject);
        return Optional.of(
                new Place(frame, side ? new Point(across, behind.y(), down) : new Point(across, down, behind.z())));
    }

    private Stream<Detection> inView(int frame, boolean side) {
        Window field = side ? footage.slab() : footage.field();
        double depth = field.slices() * movie.sliceSpacing();
        Box box = new Box(
                new Point(
                        field.x() + field.width() / 2.0,
                        field.y() + field.height() / 2.0,
                        field.z() * movie.sliceSpacing() + depth / 2),
                field.width(),
                field.height(),
                depth);
        return graph.detections().in(frame).stream()
                .filter(object -> object.box().intersection(box) > 0);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        for (int column = 0; footage != null && column < footage.frames().size(); column++) {
            Graphics2D canvas = (Graphics2D) graphics.create();
            canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            int frame = footage.frames().get(column);
            canvas.setFont(frame == objects.get(0).frame() ? Style.FONT.deriveFont(Font.BOLD) : Style.FONT);
            canvas.setColor(UIManager.getColor("Label.foreground"));
            canvas.drawString("Frame " + (frame + 1), column * (tile() + GAP), CAPTION - 4);
            paintTile(canvas, column, false);
            if (movie.layout().is3d()) {
                paintTile(canvas, column, true);
            }
            canvas.dispose();
        }
    }

    private void paintTile(Graphics2D strip, int column, boolean side) {
        Graphics2D canvas = (Graphics2D) strip.create();
        canvas.clipRect(column * (tile() + GAP), CAPTION + (side ? tile() + GAP : 0), tile(), tile());
        canvas.setColor(Color.BLACK);
        canvas.fill(canvas.getClip());
        AffineTransform view = view(column, side);
        if (!footage.tops().isEmpty()) {
            paintPixels(canvas, column, side);
        }
        int frame = footage.frames().get(column);
        inView(frame, side).forEach(object -> {
            canvas.setColor(track.contains(object) ? Color.YELLOW : OTHER);
            canvas.draw(view.createTransformedShape(shape(object, side)));
        });
        if (column == 0 && movie.layout().is3d()) {

            canvas.setColor(Color.WHITE);
            canvas.drawString(side ? "XZ" : "XY", 3, CAPTION + (side ? tile() + GAP : 0) + 12);
        }
        canvas.setFont(Style.FONT.deriveFont(Font.BOLD, 13f));
        canvas.setStroke(new BasicStroke(2));
        for (int i = 0; i < objects.size(); i++) {
            if (objects.get(i).frame() == frame) {
                Color colour = i == 0 ? Color.YELLOW : LETTERED.get((i - 1) % LETTERED.size());
                mark(
                        canvas,
                        view.createTransformedShape(shape(objects.get(i), side)),
                        i == 0 ? "" : letter(i - 1),
                        colour);
            }
        }
        canvas.dispose();
    }

    private void paintPixels(Graphics2D canvas, int column, boolean side) {
        Graphics2D pixels = (Graphics2D) canvas.create();
        pixels.transform(view(column, side));
        Box bounds = movie.bounds();
        pixels.clip(new Rectangle2D.Double(0, 0, bounds.width(), side ? bounds.depth() : bounds.height()));
        pixels.scale(1, side ? movie.sliceSpacing() : 1);
        Window field = footage.field();
        pixels.drawImage(
                (side ? footage.sides() : footage.tops()).get(column),
                field.x(),
                side ? footage.slab().z() : field.y(),
                null);
        pixels.dispose();
    }

    private static void mark(Graphics2D canvas, Shape outline, String letter, Color colour) {
        canvas.setColor(colour);
        canvas.draw(outline);
        Rectangle bounds = outline.getBounds();
        int x = (int) bounds.getCenterX() - 4;
        int y = (int) bounds.getCenterY() + 5;
        if (!letter.isEmpty()) {
            canvas.setColor(new Color(0, 0, 0, 170));
            canvas.fillOval(x - 3, y - 12, 15, 15);
            canvas.setColor(colour);
            canvas.drawString(letter, x, y);
        }
    }

    private Shape shape(Detection object, boolean side) {
        Box box = object.box();
        List<Point> corners = movie.layout().is3d() ? List.of() : Outline.cornersOf(object.region());
        if (corners.isEmpty()) {
            return new Ellipse2D.Double(
                    box.left(), side ? box.front() : box.top(), box.width(), side ? box.depth() : box.height());
        }
        Path2D path = new Path2D.Double();
        path.moveTo(corners.get(0).x(), corners.get(0).y());
        corners.forEach(corner -> path.lineTo(corner.x(), corner.y()));
        path.closePath();
        return path;
    }
}
