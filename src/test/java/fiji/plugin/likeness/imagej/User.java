package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.ui.Screens;
import ij.Executer;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.text.JTextComponent;

/** Someone who chooses a command from the menu, with the macro recorder open, and fills in its dialog. */
public final class User {
    private final CompletableFuture<Void> command;
    private final JDialog dialog;
    private final int recordedBefore;

    /** The first of the open images is in front. */
    public User(String label, ImagePlus... open) {
        TestData.assumeDisplay();
        for (int i = open.length - 1; i >= 0; i--) {
            open[i].show();
            WindowManager.setCurrentWindow(open[i].getWindow());
        }
        if (Recorder.getInstance() == null) {
            new Recorder(false);
        }
        Recorder.record = true;
        recordedBefore = Recorder.getInstance().getText().length();
        command = CompletableFuture.runAsync(
                () -> {
                    // Whichever window the window manager has activated by now.
                    Stream.of(open).findFirst().ifPresent(WindowManager::setTempCurrentImage);
                    new Executer(label).run();
                    WindowManager.setTempCurrentImage(null);
                },
                task -> new Thread(task).start());
        dialog = Screens.window(JDialog.class);
    }

    /** Types into the field of an option, or chooses from its list. */
    public User set(String key, Object value) {
        JComponent control = control(key);
        Screens.run(() -> {
            if (control instanceof JComboBox<?> list) {
                list.setSelectedIndex(IntStream.range(0, list.getItemCount())
                        .filter(i -> list.getItemAt(i).toString().equals(value.toString()))
                        .findFirst()
                        .orElseThrow());
            } else {
                ((JTextComponent) control).setText(value.toString());
            }
        });
        return this;
    }

    /** Clicks on the box of an option. */
    User tick(String key) {
        AbstractButton box = (AbstractButton) control(key);
        Screens.run(() -> box.doClick(0));
        return this;
    }

    public User click(String label) {
        Screens.press(dialog, label);
        return this;
    }

    /** Waits until the dialog shows a text. */
    public User reads(String text) {
        Screens.awaitThat(text, () -> Screens.paragraphs(dialog).stream().anyMatch(shown -> shown.contains(text)));
        return this;
    }

    /** Closes the dialog with a button, waits for the command, and returns the commands that were recorded. */
    public String finish(String button) {
        click(button);
        command.orTimeout(60, TimeUnit.SECONDS).join();
        Recorder.record = false;
        return Recorder.getInstance()
                .getText()
                .substring(recordedBefore)
                .lines()
                .filter(line -> line.contains("run("))
                .collect(Collectors.joining("\n"));
    }

    private JComponent control(String key) {
        return Screens.await(key, () -> Screens.control(dialog, key));
    }
}
