package fiji.plugin.likeness.ui;

import java.awt.Component;
import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** Looks at Swing's components and works them, as a user would. */
public final class Screens {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    private Screens() {}

    /** The components of a type that are not hidden. */
    public static <C> Stream<C> shown(Component root, Class<C> type) {
        if (!root.isVisible()) {
            return Stream.empty();
        }
        Component[] children = root instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(
                Stream.of(root).filter(type::isInstance).map(type::cast),
                Stream.of(children).flatMap(child -> shown(child, type)));
    }

    public static Optional<JComponent> control(Component root, String key) {
        return shown(root, JComponent.class)
                .filter(c -> key.equals(c.getName()))
                .findFirst();
    }

    public static List<String> paragraphs(Component root) {
        return shown(root, Paragraph.class).map(text -> text.getText().strip()).toList();
    }

    /** The button with this label, if it can be pressed. */
    public static Optional<AbstractButton> button(Component root, String label) {
        return shown(root, AbstractButton.class)
                .filter(button -> label.equals(button.getText()) && button.isEnabled())
                .findFirst();
    }

    /** Waits for a button, and presses it. */
    public static void press(Component root, String label) {
        AbstractButton button = await(label, () -> button(root, label));
        run(() -> button.doClick(0));
    }

    /** Presses and releases a key, whether or not a window manager hands out the focus. */
    public static void type(Component target, int key, int modifiers) {
        for (int id : new int[] {KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED}) {
            run(() -> KeyboardFocusManager.getCurrentKeyboardFocusManager()
                    .redispatchEvent(target, new KeyEvent(target, id, 0, modifiers, key, KeyEvent.CHAR_UNDEFINED)));
        }
    }

    public static <W extends Window> W window(Class<W> type) {
        return await(
                type.getSimpleName(),
                () -> Stream.of(Window.getWindows())
                        .filter(window -> type.isInstance(window) && window.isVisible())
                        .map(type::cast)
                        .findFirst());
    }

    public static void closeWindows() {
        run(() -> Stream.of(Window.getWindows()).forEach(Window::dispose));
    }

    /** Asks on the event thread until there is an answer. */
    public static <T> T await(String what, Callable<Optional<T>> question) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < PATIENCE_NANOS) {
            Optional<T> answer = get(question);
            if (answer.isPresent()) {
                return answer.get();
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        throw new AssertionError("Waited in vain for " + what);
    }

    public static void awaitThat(String what, Callable<Boolean> condition) {
        await(what, () -> Optional.of(true).filter(condition.call()::equals));
    }

    public static void run(Runnable action) {
        get(Executors.callable(action));
    }

    /** Computes on the event thread. */
    public static <T> T get(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        SwingUtilities.invokeLater(task);
        try {
            return task.get(PATIENCE_NANOS, TimeUnit.NANOSECONDS);
        } catch (ExecutionException | TimeoutException | InterruptedException e) {
            throw new AssertionError(e.getMessage(), e);
        }
    }

    /** Leaves a picture in target/screenshots, for people to look at. */
    public static void photograph(Component component, String name) {
        get(() -> {
            BufferedImage picture =
                    new BufferedImage(component.getWidth(), component.getHeight(), BufferedImage.TYPE_INT_RGB);
            component.printAll(picture.getGraphics());
            Path folder = Files.createDirectories(Path.of("target", "screenshots"));
            return ImageIO.write(picture, "png", folder.resolve(name + ".png").toFile());
        });
    }
}
