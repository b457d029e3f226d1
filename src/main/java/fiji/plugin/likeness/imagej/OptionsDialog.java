package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.ui.Column;
import fiji.plugin.likeness.ui.Paragraph;
import fiji.plugin.likeness.ui.ParameterForm;
import ij.IJ;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;

/** Asks for a command's options. It stays open until they are allowed, and starts as it was last accepted. */
abstract class OptionsDialog {

    private static final int WIDTH = 420;

    /** By title; used on the event thread only. */
    private static final Map<String, Map<String, Object>> LAST = new HashMap<>();

    /** A line above the buttons. */
    final Paragraph message = new Paragraph("");

    private final String title;
    private final String verb;
    private Map<String, Object> accepted;

    OptionsDialog(String title, String verb) {
        this.title = title;
        this.verb = verb;
    }

    abstract Column content();

    /** The options as they stand; a {@link BadInputException} if they are not allowed. */
    abstract Map<String, Object> options();

    int height() {
        return 600;
    }

    /** Buttons besides those that close the dialog. */
    List<JButton> tools() {
        return List.of();
    }

    /** Called once the dialog has closed, either way. */
    void closed() {}

    final Map<String, Object> last() {
        return LAST.getOrDefault(title, Map.of());
    }

    /** The options, or nothing if the user cancels. */
    final Optional<Map<String, Object>> ask() {
        JDialog dialog = new JDialog(IJ.getInstance(), "Likeness: " + title, true);
        dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
        dialog.add(content().scrolling(), BorderLayout.CENTER);
        dialog.add(footer(dialog), BorderLayout.SOUTH);
        dialog.setSize(WIDTH, height());
        GUI.centerOnImageJScreen(dialog);
        dialog.setVisible(true);
        closed();
        return Optional.ofNullable(accepted);
    }

    static JPanel labelled(String text, JComponent control) {
        JLabel label = new JLabel(text);
        label.setFont(ParameterForm.FONT);
        JPanel line = new JPanel(new BorderLayout(6, 0));
        line.add(label, BorderLayout.WEST);
        line.add(control, BorderLayout.CENTER);
        return line;
    }

    private Column footer(JDialog dialog) {
        JButton ok = new JButton(verb);
        ok.addActionListener(event -> accept(dialog));
        JButton cancel = new JButton("Cancel");
        cancel.addActionListener(event -> dialog.dispose());
        dialog.getRootPane().setDefaultButton(ok);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT));
        tools().forEach(buttons::add);
        buttons.add(ok);
        buttons.add(cancel);
        Column footer = new Column();
        footer.setBorder(BorderFactory.createEmptyBorder(0, 8, 4, 4));
        footer.append(message, 4);
        footer.append(buttons, 0);
        return footer;
    }

    private void accept(JDialog dialog) {
        try {
            accepted = options();
            LAST.put(title, accepted);
            dialog.dispose();
        } catch (BadInputException e) {
            message.complain(e.getMessage());
        }
    }
}
