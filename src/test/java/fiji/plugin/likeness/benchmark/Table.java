package fiji.plugin.likeness.benchmark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown table that is printed as it grows, and then takes the place of an older one in a page. */
public final class Table {
    private final StringBuilder text = new StringBuilder();

    public Table(String... headings) {
        row((Object[]) headings);
        row(Collections.nCopies(headings.length, "---").toArray());
    }

    /** Adds a row. A {@code Double} gets three digits. */
    public void row(Object... cells) {
        String row = Stream.of(cells).map(Table::format).collect(Collectors.joining(" | ", "| ", " |"));
        System.out.println(row);
        text.append(row).append('\n');
    }

    /** Adds a line below the table. */
    public void note(String line) {
        text.append('\n').append(line).append('\n');
    }

    /** Writes it between the page's comments {@code <!-- name -->} and {@code <!-- /name -->}. */
    public void writeInto(Path page, String name) throws IOException {
        String old = Files.readString(page);
        String start = "<!-- " + name + " -->\n";
        int from = old.indexOf(start);
        int to = old.indexOf("<!-- /" + name + " -->");
        assertTrue(from >= 0 && to > from, page + " lacks the markers of the table '" + name + "'");
        Files.writeString(page, old.substring(0, from + start.length()) + text + old.substring(to));
    }

    /** The same, but the older table's rows stay unless this one has a row that starts alike. It must have no note. */
    void mergeInto(Path page, String name, String note) throws IOException {
        Map<String, String> rows = new LinkedHashMap<>();
        Stream.concat(
                        Files.readString(page)
                                .lines()
                                .dropWhile(line -> !line.equals("<!-- " + name + " -->"))
                                .skip(1)
                                .takeWhile(line -> line.startsWith("|")),
                        text.toString().lines())
                .forEach(row -> rows.put(row.substring(0, row.indexOf('|', 1)), row));
        text.setLength(0);
        rows.values().forEach(row -> text.append(row).append('\n'));
        note(note);
        writeInto(page, name);
    }

    private static String format(Object cell) {
        return cell instanceof Double number
                ? String.format(Locale.ROOT, number >= 100 ? "%,.0f" : number >= 10 ? "%.1f" : "%.2f", number)
                : cell.toString();
    }
}
