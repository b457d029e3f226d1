package fiji.plugin.likeness.ui.review;

import java.awt.GraphicsConfiguration;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import java.util.stream.Stream;

/** Puts a window where it hides the least of the others. */
final class FreeSpace {
    private static final int STEP = 10;

    /** Hiding one of the windows that must stay in view counts this many times. */
    private static final int NEEDED = 30;

    private FreeSpace() {}

    /** Where the screen has no room for it, the needed windows that it would hide are moved too. */
    static void arrange(Window window, List<Window> needed) {
        GraphicsConfiguration display = (needed.isEmpty() ? window : needed.get(0)).getGraphicsConfiguration();
        Rectangle screen = display.getBounds();
        Insets bars = window.getToolkit().getScreenInsets(display);
        screen.translate(bars.left, bars.top);
        screen.setSize(screen.width - bars.left - bars.right, screen.height - bars.top - bars.bottom);
        List<Window> all = Stream.concat(needed.stream(), Stream.of(window)).toList();
        place(window, all, screen);
        needed.stream()
                .filter(other -> other.getBounds().intersects(window.getBounds()))
                .forEach(other -> place(other, all, screen));
    }

    private static void place(Window window, List<Window> needed, Rectangle screen) {
        List<Window> others = Stream.of(Window.getWindows())
                .filter(other -> !other.equals(window) && (other.isShowing() || needed.contains(other)))
                .toList();
        Point best = window.getLocation();
        double least = Double.POSITIVE_INFINITY;
        for (int y = screen.y; y + window.getHeight() <= screen.y + screen.height; y += STEP) {
            for (int x = screen.x; x + window.getWidth() <= screen.x + screen.width; x += STEP) {
                Rectangle bounds = new Rectangle(x, y, window.getWidth(), window.getHeight());
                double hidden = 0;
                for (Window other : others) {
                    Rectangle both = bounds.intersection(other.getBounds());
                    hidden += both.isEmpty()
                            ? 0
                            : both.getWidth() * both.getHeight() * (needed.contains(other) ? NEEDED : 1);
                }
                if (hidden < least) {
                    least = hidden;
                    best = bounds.getLocation();
                }
            }
        }
        window.setLocation(best);
    }
}
