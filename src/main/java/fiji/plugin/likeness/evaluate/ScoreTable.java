package fiji.plugin.likeness.evaluate;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Scores under their usual names and on their usual scales: MOTChallenge's in percent, the cell challenge's to 1. */
public final class ScoreTable {
    /** One score, and its format in a line of text. */
    public record Row(String name, Number value, String format, String meaning) {}

    private final List<Row> rows;

    private ScoreTable(Row... rows) {
        this.rows = List.of(rows);
    }

    static ScoreTable of(MotScores scores) {
        MotScores.Clear clear = scores.clear();
        return new ScoreTable(
                percent("HOTA", scores.hota().score(), "detection and association together"),
                percent("DetA", scores.hota().detA(), "detection"),
                percent("AssA", scores.hota().assA(), "association"),
                percent("MOTA", clear.mota(), "100 less the errors for each 100 true boxes"),
                percent("MOTP", clear.motp(), "how well matched boxes agree"),
                percent("IDF1", scores.idf1(), "boxes with the right identity"),
                percent("mean_overlap", scores.meanOverlap(), "of each object with its one track"),
                count("IDSW", clear.switches(), "identity switches"),
                count("Frag", clear.fragments(), "interruptions"),
                count("FP", clear.falsePositives(), "false boxes"),
                count("FN", clear.falseNegatives(), "missed boxes"),
                count("MT", clear.mostlyTracked(), "objects mostly tracked"),
                count("PT", clear.partlyTracked(), "objects partly tracked"),
                count("ML", clear.mostlyLost(), "objects mostly lost"));
    }

    public static ScoreTable of(CtcScores scores) {
        return new ScoreTable(
                share("TRA", scores.tra(), "objects and links together; 1 is perfect"),
                share("DET", scores.det(), "objects"),
                share("LNK", scores.lnk(), "links"),
                count("link_errors", scores.linkErrors(), "wrong and missed links"),
                share("division_F1", scores.divisionF1(), "divisions with the right mother, frame and daughters"),
                count("divisions", scores.divisions(), "true divisions"));
    }

    public List<Row> rows() {
        return rows;
    }

    public String text() {
        return rows.stream()
                .map(row -> String.format(
                        Locale.ROOT, "%-13s" + row.format() + "  %s%n", row.name(), row.value(), row.meaning()))
                .collect(Collectors.joining());
    }

    /** One line, with every digit. */
    public String json() {
        JsonObject json = new JsonObject();
        rows.forEach(
                row -> json.addProperty(row.name(), Double.isFinite(row.value().doubleValue()) ? row.value() : null));
        return json + System.lineSeparator();
    }

    private static Row percent(String name, double share, String meaning) {
        return new Row(name, 100 * share, "%8.1f", meaning);
    }

    private static Row share(String name, double share, String meaning) {
        return new Row(name, share, "%8.4f", meaning);
    }

    private static Row count(String name, int count, String meaning) {
        return new Row(name, count, "%8d", meaning);
    }
}
