package fiji.plugin.likeness.io.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** How a file writes its numbers. The computer's locale has no say. */
public enum Numerals {
    /** A point is the decimal mark, and a comma may group thousands. */
    POINT("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?", ","),
    /** A comma is the decimal mark, and a point may group thousands. */
    COMMA("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?", "."),
    /** Either is a decimal mark. */
    EITHER("", "");

    private static final int EXACT_DIGITS = 15;
    private static final Pattern SPACED = Pattern.compile("[+-]?\\d{1,3}([ '\u2019\u202F\u00A0]\\d{3})+([.,]\\d*)?");

    @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
    private final Pattern grouped;

    private final String groupMark;

    Numerals(String grouped, String groupMark) {
        this.grouped = Pattern.compile(grouped);
        this.groupMark = groupMark;
    }

    /** By the cells that can be read in one way only, such as 0,5 or 12.25; empty if there are none. */
    public static Optional<Numerals> of(List<List<String>> rows) {
        List<String> cells = rows.stream().flatMap(List::stream).toList();
        boolean points = cells.stream().anyMatch(cell -> isDecimal(cell, '.', POINT, COMMA));
        boolean commas = cells.stream().anyMatch(cell -> isDecimal(cell, ',', COMMA, POINT));
        if (points == commas) {
            return points ? Optional.of(EITHER) : Optional.empty();
        }
        return Optional.of(points ? POINT : COMMA);
    }

    private static boolean isDecimal(String cell, char mark, Numerals own, Numerals other) {
        return cell.indexOf(mark) >= 0
                && cell.indexOf(mark) < cell.length() - 1
                && !Double.isNaN(own.parse(cell))
                && !other.grouped.matcher(cell).matches();
    }

    /** The number, or NaN if the text is none. */
    public double parse(String text) {
        if (isPlain(text) && !(this == COMMA && text.indexOf('.') >= 0)) {
            return parsePlain(text);
        }
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
            return Double.NaN;
        }
        String plain = western(text);
        if (grouped.matcher(plain).matches()) {
            plain = plain.replace(groupMark, "");
        } else if (SPACED.matcher(plain).matches()) {
            plain = plain.replaceAll("[^-\\d.,]", "");
        }
        plain = plain.replace(',', '.');
        return isPlain(plain) ? parsePlain(plain) : Double.NaN;
    }

    /** With the digits and signs of ASCII in place of those of other scripts. */
    private static String western(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            switch (letter) {
                case '\u2212', '\u2013' -> plain.append('-');
                case '\u066B' -> plain.append('.');
                default ->
                    plain.append(Character.isDigit(letter) ? (char) ('0' + Character.digit(letter, 10)) : letter);
            }
        }
        return plain.toString();
    }

    /** Keeps out what only Java takes for a number, such as 1d, 0x1p3 or Infinity. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if ((letter < '0' || letter > '9') && ".-+eE".indexOf(letter) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** A whole number that a double holds exactly, over such a power of ten, is rounded as Java's slow parser does. */
    private static double parsePlain(String text) {
        boolean negative = text.charAt(0) == '-';
        long digits = 0;
        long scale = 0;
        int count = 0;
        for (int i = negative ? 1 : 0; i < text.length() && count <= EXACT_DIGITS; i++) {
            char letter = text.charAt(i);
            if (letter == '.' && scale == 0) {
                scale = 1;
            } else if (letter >= '0' && letter <= '9') {
                digits = 10 * digits + (letter - '0');
                scale *= 10;
                count++;
            } else {
                return parseAny(text);
            }
        }
        if (count == 0 || count > EXACT_DIGITS) {
            return parseAny(text);
        }
        double size = (double) digits / (double) Math.max(1, scale);
        return negative ? -size : size;
    }

    private static double parseAny(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
