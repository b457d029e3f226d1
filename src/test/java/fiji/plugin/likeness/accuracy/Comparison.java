package fiji.plugin.likeness.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.evaluate.CtcScores;
import fiji.plugin.likeness.evaluate.MotScores;
import fiji.plugin.likeness.track.Tracker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs every linking tracker on every real sequence, and rewrites the tables of docs/comparison.md. */
@EnabledIfSystemProperty(named = "likeness.compare", matches = "true", disabledReason = "run by scripts/compare")
class Comparison {
    private static final Path PAGE = Path.of("docs", "comparison.md");
    private static final List<String> TRACKERS = Likeness.trackers().stream()
            .filter(Tracker::linksDetections)
            .map(Tracker::key)
            .toList();

    @Test
    void rewriteTheTables() throws IOException {
        StringBuilder boxes = heading();
        for (Boxes sequence : Boxes.values()) {
            row(boxes, sequence, likeness -> {
                MotScores scores = sequence.score(sequence.track(likeness));
                return String.format(
                        Locale.ROOT,
                        "%.1f / %.1f / %.1f / %d",
                        100 * scores.hota().score(),
                        100 * scores.mota(),
                        100 * scores.idf1(),
                        scores.clear().switches());
            });
        }
        StringBuilder cells = heading();
        for (Cells sequence : Cells.values()) {
            row(cells, sequence, likeness -> {
                CtcScores scores = sequence.score(sequence.track(likeness));
                return String.format(Locale.ROOT, "%d / %.2f", scores.linkErrors(), scores.divisionF1());
            });
        }
        Files.writeString(PAGE, replace(replace(Files.readString(PAGE), "boxes", boxes), "cells", cells));
    }

    private static StringBuilder heading() {
        return new StringBuilder("| Sequence | `" + String.join("` | `", TRACKERS) + "` |\n|"
                + " --- |".repeat(TRACKERS.size() + 1) + "\n");
    }

    private static void row(StringBuilder table, Object sequence, Function<Likeness, String> cell) {
        String row = "| " + sequence + " | "
                + TRACKERS.stream().map(Likeness::tracker).map(cell).collect(Collectors.joining(" | ")) + " |";
        System.out.println(row);
        table.append(row).append('\n');
    }

    private static String replace(String page, String name, CharSequence table) {
        String start = "<!-- " + name + " -->\n";
        int from = page.indexOf(start);
        int to = page.indexOf("<!-- /" + name + " -->");
        assertTrue(from >= 0 && to > from, PAGE + " lacks the markers of the table '" + name + "'");
        return page.substring(0, from + start.length()) + table + page.substring(to);
    }
}
