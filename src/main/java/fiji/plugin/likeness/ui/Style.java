package fiji.plugin.likeness.ui;

import java.awt.Font;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JLabel;

/** How text looks in every dialog and panel. */
public final class Style {
    /** The plain font of every control, small enough for TrackMate's wizard. */
    public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    private Style() {}

    public static JLabel label(String text) {
        JLabel label = new JLabel(text);
        label.setFont(FONT);
        return label;
    }

    /** A title for a form or a part of a dialog. */
    public static JLabel heading(String text) {
        JLabel label = new JLabel(text);
        label.setFont(FONT.deriveFont(Font.BOLD, 12f));
        return label;
    }

    /** Plain text as it is written in Swing's HTML. */
    public static String html(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** A tooltip of these paragraphs of {@link #html}. Without a width, Swing would not wrap them. */
    public static String tooltip(String... paragraphs) {
        return Stream.of(paragraphs)
                .collect(Collectors.joining("</p><p width=280>", "<html><p width=280>", "</p></html>"));
    }
}
