package fiji.plugin.likeness.io.result;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * XML with one indented element a line. Attributes follow the call that starts their element. StAX is several times
 * slower, and lets through the control characters that no reader takes.
 */
final class XmlWriter {
    /** Nearly all that a double holds. */
    private static final int DIGITS = 15;

    private final TextWriter out;
    private final Deque<String> open = new ArrayDeque<>();
    private final Map<String, byte[]> attributes = new HashMap<>();

    /** What the tag that is still taking attributes will end with. */
    private String tagEnd = "";

    XmlWriter(TextWriter out) {
        this.out = out.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    }

    /** Starts an element that {@link #close} or {@link #closeWith} ends. */
    XmlWriter open(String name) throws IOException {
        newLine().add("<").add(name);
        open.push(name);
        tagEnd = ">";
        return this;
    }

    /** Starts an element without content. */
    XmlWriter empty(String name) throws IOException {
        newLine().add("<").add(name);
        tagEnd = "/>";
        return this;
    }

    XmlWriter with(String attribute, Object value) {
        start(attribute).add(escaped(String.valueOf(value))).add('"');
        return this;
    }

    XmlWriter with(String attribute, double value) {
        start(attribute);
        (Double.isFinite(value) ? out.add(value, DIGITS) : out.add(String.valueOf(value))).add('"');
        return this;
    }

    private TextWriter start(String attribute) {
        return out.add(
                attributes.computeIfAbsent(attribute, name -> (" " + name + "=\"").getBytes(StandardCharsets.UTF_8)));
    }

    void closeWith(String text) {
        out.add(tagEnd).add(escaped(text)).add("</").add(open.pop());
        tagEnd = ">";
    }

    /** The same for numbers of so many digits, with spaces between them. */
    void closeWith(double[] numbers, int digits) {
        out.add(tagEnd);
        for (int i = 0; i < numbers.length; i++) {
            (i > 0 ? out.add(' ') : out).add(numbers[i], digits);
        }
        out.add("</").add(open.pop());
        tagEnd = ">";
    }

    void close() throws IOException {
        String name = open.pop();
        newLine().add("</").add(name).add(">");
        if (open.isEmpty()) {
            out.endLine();
        }
    }

    private TextWriter newLine() throws IOException {
        out.add(tagEnd).endLine();
        tagEnd = "";
        return out.add("  ".repeat(open.size()));
    }

    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            switch (letter) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\t', '\n', '\r' -> safe.append("&#").append((int) letter).append(';');
                default -> safe.append(letter < ' ' || letter > '\uFFFD' ? '\uFFFD' : letter);
            }
        }
        return safe.toString();
    }
}
