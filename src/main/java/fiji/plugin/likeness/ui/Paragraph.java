package fiji.plugin.likeness.ui;

import java.awt.Color;
import java.awt.Dimension;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;

/** Plain text that wraps to the width it is given, and takes no room while it is empty. */
@SuppressWarnings("serial")
public final class Paragraph extends JTextArea {
    private static final Color PROBLEM = new Color(0xC6, 0x28, 0x28);

    public Paragraph(String text) {
        setEditable(false);
        setFocusable(false);
        setOpaque(false);
        setBorder(null);
        setLineWrap(true);
        setWrapStyleWord(true);
        setFont(Style.FONT);
        // A moving caret would scroll the form to this text.
        if (getCaret() instanceof DefaultCaret caret) {
            caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        }
        say(text);
    }

    public void say(String text) {
        display(text, UIManager.getColor("Label.foreground"));
    }

    public void complain(String text) {
        display(text, PROBLEM);
    }

    private void display(String text, Color colour) {
        setForeground(colour);
        // TrackMate lays out a page off the event thread as it slides in, taking this lock and then the text's.
        // Taking them in the other order here could freeze Fiji.
        synchronized (getTreeLock()) {
            setText(text);
        }
        setVisible(!text.isEmpty());
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(1, super.getPreferredSize().height);
    }

    @Override
    public Dimension getMinimumSize() {
        return getPreferredSize();
    }
}
