package fiji.plugin.likeness.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;

/** Numbers as plain text. Java 17's own ways to print a double would take most of the time of a large result. */
public final class Decimals {
    /** No number takes more bytes than this. */
    public static final int LONGEST = 350;

    private static final int GROUP_DIGITS = 9;
    private static final long[] POWERS =
            LongStream.iterate(1, power -> 10 * power).limit(19).toArray();

    private Decimals() {}

    /** To so many significant digits, without an exponent or trailing zeros; empty if it is not finite. */
    public static String text(double value, int digits) {
        byte[] text = new byte[LONGEST];
        return new String(text, 0, write(value, digits, text, 0), StandardCharsets.ISO_8859_1);
    }

    /** Writes the same as ASCII from {@code at} on, and returns where it ends. */
    public static int write(double value, int digits, byte[] text, int at) {
        double size = Math.abs(value);
        boolean whole = size < POWERS[digits] && value == (long) value;
        int decimals = whole ? 0 : digits - 1 - (int) Math.floor(Math.log10(size));
        if (!Double.isFinite(value)) {
            return at;
        }
        if (decimals < 0 || decimals >= POWERS.length) {
            byte[] plain = new BigDecimal(value, new MathContext(digits))
                    .stripTrailingZeros()
                    .toPlainString()
                    .getBytes(StandardCharsets.ISO_8859_1);
            System.arraycopy(plain, 0, text, at, plain.length);
            return at + plain.length;
        }
        text[at] = '-';
        long scaled = whole ? (long) size : Math.round(size * (double) POWERS[decimals]);
        int end = writeDigits(scaled, decimals + 1, text, value < 0 ? at + 1 : at);
        int point = end - decimals;
        while (end > point && text[end - 1] == '0') {
            end--;
        }
        if (end == point) {
            return end;
        }
        System.arraycopy(text, point, text, point + 1, end - point);
        text[point] = '.';
        return end + 1;
    }

    /** With zeros in front, up to {@code least} digits. */
    private static int writeDigits(long number, int least, byte[] text, int at) {
        int count = least;
        while (count < POWERS.length && number >= POWERS[count]) {
            count++;
        }
        long rest = number;
        for (int end = at + count; end > at; end -= GROUP_DIGITS) {
            long higher = rest < POWERS[GROUP_DIGITS] ? 0 : rest / POWERS[GROUP_DIGITS];
            long group = rest - higher * POWERS[GROUP_DIGITS];
            for (int i = end - 1; i >= Math.max(at, end - GROUP_DIGITS); i--) {
                // A tenth without dividing, which is slow until Java has optimised this.
                long tenth = (group * 0xCCCCCCCDL) >>> 35;
                text[i] = (byte) ('0' + group - 10 * tenth);
                group = tenth;
            }
            rest = higher;
        }
        return at + count;
    }
}
