package fiji.plugin.likeness.io.result;

import fiji.plugin.likeness.math.Decimals;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** UTF-8 text with many numbers. */
final class TextWriter implements AutoCloseable {
    /** Further digits of a measurement hold only rounding errors. */
    static final int DIGITS = 10;

    /** How many lines lie between two reports of progress. */
    static final int LINES_IN_A_STEP = 1 << 10;

    private static final int BUFFER = 1 << 16;

    private final OutputStream out;
    private byte[] text = new byte[2 * BUFFER];
    private int length;

    TextWriter(Path file) throws IOException {
        out = Files.newOutputStream(file);
    }

    TextWriter add(String more) {
        return add(more.getBytes(StandardCharsets.UTF_8));
    }

    /** Text that is encoded already, which pays for what every line repeats. */
    TextWriter add(byte[] more) {
        makeRoom(more.length);
        System.arraycopy(more, 0, text, length, more.length);
        length += more.length;
        return this;
    }

    /** One letter of ASCII. */
    TextWriter add(char letter) {
        makeRoom(1);
        text[length++] = (byte) letter;
        return this;
    }

    /** A number without an exponent or trailing zeros; nothing for one that is not finite. */
    TextWriter add(double value, int digits) {
        makeRoom(Decimals.LONGEST);
        length = Decimals.write(value, digits, text, length);
        return this;
    }

    void endLine() throws IOException {
        add('\n');
        if (length > BUFFER) {
            flush();
        }
    }

    private void makeRoom(int bytes) {
        if (length + bytes > text.length) {
            text = Arrays.copyOf(text, 2 * (length + bytes));
        }
    }

    static String number(double value) {
        return Decimals.text(value, DIGITS);
    }

    private void flush() throws IOException {
        out.write(text, 0, length);
        length = 0;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }
}
