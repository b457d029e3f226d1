package fiji.plugin.likeness.ui;

import java.awt.BorderLayout;
import java.awt.Insets;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** A text field for a path, with a button that browses for one. */
@SuppressWarnings("serial")
public final class PathField extends JPanel {
    private final JTextField field = new JTextField(6);

    /** The mode is one of {@link JFileChooser}'s, such as {@code FILES_ONLY}. */
    public PathField(int selectionMode) {
        super(new BorderLayout(4, 0));
        JButton browse = new JButton("Browse...");
        browse.setFont(Style.FONT);
        browse.setMargin(new Insets(1, 4, 1, 4));
        browse.addActionListener(event -> {
            JFileChooser chooser = new JFileChooser(field.getText());
            chooser.setFileSelectionMode(selectionMode);
            if (chooser.showDialog(this, "Choose") == JFileChooser.APPROVE_OPTION) {
                field.setText(chooser.getSelectedFile().getPath());
            }
        });
        field.setFont(Style.FONT);
        add(field, BorderLayout.CENTER);
        add(browse, BorderLayout.EAST);
    }

    public JTextField field() {
        return field;
    }
}
