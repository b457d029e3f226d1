package fiji.plugin.likeness.accuracy;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.benchmark.Table;
import fiji.plugin.likeness.evaluate.CtcScores;
import fiji.plugin.likeness.evaluate.MotScores;
import fiji.plugin.likeness.track.Tracker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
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
        Table boxes = table();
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
        Table cells = table();
        for (Cells sequence : Cells.values()) {
            row(cells, sequence, likeness -> {
                CtcScores scores = sequence.score(sequence.track(likeness));
                return String.format(Locale.ROOT, "%d / %.2f", scores.linkErrors(), scores.divisionF1());
            });
        }
        boxes.writeInto(PAGE, "boxes");
        cells.writeInto(PAGE, "cells");
    }

    private static Table table() {
        return new Table(Stream.concat(Stream.of("Sequence"), TRACKERS.stream().map(key -> "`" + key + "`"))
                .toArray(String[]::new));
    }

    private static void row(Table table, Object sequence, Function<Likeness, String> cell) {
        table.row(Stream.concat(
                        Stream.of(sequence),
                        TRACKERS.stream().map(Likeness::tracker).map(cell))
                .toArray());
    }
}
