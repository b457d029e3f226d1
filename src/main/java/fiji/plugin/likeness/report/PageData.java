package fiji.plugin.likeness.report;

import com.google.gson.stream.JsonWriter;
import fiji.plugin.likeness.math.Decimals;
import fiji.plugin.likeness.math.Stats;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** JSON for a page's script: numbers are short, and no text can end the element that holds it. */
final class PageData {
    /** More than any figure can show. */
    private static final int DIGITS = 5;

    private final StringWriter text = new StringWriter();
    private final JsonWriter json = new JsonWriter(text);

    PageData() throws IOException {
        json.setHtmlSafe(true);
        json.beginObject();
    }

    /** Starts a member that is an object, which {@link #end} ends. */
    PageData begin(String name) throws IOException {
        json.name(name).beginObject();
        return this;
    }

    PageData end() throws IOException {
        json.endObject();
        return this;
    }

    PageData text(String name, String value) throws IOException {
        json.name(name).value(value);
        return this;
    }

    PageData flag(String name, boolean value) throws IOException {
        json.name(name).value(value);
        return this;
    }

    PageData texts(String name, List<String> values) throws IOException {
        json.name(name).beginArray();
        for (String value : values) {
            json.value(value);
        }
        json.endArray();
        return this;
    }

    /** Null if it is not finite. */
    PageData number(String name, double value) throws IOException {
        json.name(name).jsonValue(Double.isFinite(value) ? Decimals.text(value, 2 * DIGITS) : "null");
        return this;
    }

    /** Whole numbers are exact. Others keep as many digits as it takes to tell them apart, however far from 0. */
    PageData numbers(String name, double[] values) throws IOException {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        double offset = high > low ? Math.max(high, -low) / (high - low) : 1;
        int digits = DIGITS + (int) Stats.clamp(Math.log10(offset), 0, 2 * DIGITS);
        StringBuilder list = new StringBuilder("[");
        byte[] number = new byte[Decimals.LONGEST];
        for (double value : values) {
            list.append(list.length() > 1 ? "," : "");
            if (!Double.isFinite(value)) {
                list.append("null");
            } else if (value == (long) value) {
                list.append((long) value);
            } else {
                int length = Decimals.write(Math.abs(value) < 1e-9 * (high - low) ? 0 : value, digits, number, 0);
                list.append(new String(number, 0, length, StandardCharsets.ISO_8859_1));
            }
        }
        json.name(name).jsonValue(list.append(']').toString());
        return this;
    }

    PageData numbers(String name, int[] rows, IntToDoubleFunction value) throws IOException {
        double[] values = new double[rows.length];
        Arrays.setAll(values, i -> value.applyAsDouble(rows[i]));
        return numbers(name, values);
    }

    /** The whole object, on one line. */
    String finish() throws IOException {
        json.endObject().close();
        return text.toString();
    }
}
