package fiji.plugin.likeness.io;

import fiji.plugin.likeness.task.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One row of a text file, which knows its place for error messages.
 *
 * @param number from 1
 * @param decimalComma whether a comma in a cell can be a decimal mark
 */
record Line(Path file, int number, List<String> cells, boolean decimalComma) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** The cell of a column from 0; empty if the row lacks it. */
    String text(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    boolean has(int column) {
        return !text(column).isEmpty();
    }

    boolean isNumber(int column) {
        return NUMBER.matcher(plain(column)).matches();
    }

    /** A finite number; {@code name} is what the error calls it. */
    double number(int column, String name) {
        double value = isNumber(column) ? Double.parseDouble(plain(column)) : Double.NaN;
        if (!(Math.abs(value) <= Float.MAX_VALUE)) {
            throw error(has(column) ? name + " must be a number, not '" + text(column) + "'" : name + " is missing");
        }
        return value;
    }

    double positive(int column, String name) {
        double value = number(column, name);
        if (value <= 0) {
            throw error(name + " must be above 0, not " + text(column));
        }
        return value;
    }

    int whole(int column, String name) {
        double value = number(column, name);
        if (value != (int) value) {
            throw error(name + " must be a whole number, not " + text(column));
        }
        return (int) value;
    }

    /** A frame from 0, in a file that counts from {@code first}, of a movie of {@code frames}. */
    int frame(int column, int first, int frames) {
        int frame = whole(column, "the frame");
        if (frame < first) {
            throw error("frames count from " + first + " in this format, but this is frame " + frame);
        }
        if (frame - first >= frames) {
            throw error("frame " + frame + " is beyond the movie, whose frames are " + first + " to "
                    + (frames - 1 + first) + " in this format");
        }
        return frame - first;
    }

    BadInputException error(String cause) {
        return new BadInputException(file + ", line " + number + ": " + cause.replace('\n', ' '));
    }

    private String plain(int column) {
        String text = text(column).replace('\u2212', '-');
        return decimalComma ? text.replace(',', '.') : text;
    }
}
