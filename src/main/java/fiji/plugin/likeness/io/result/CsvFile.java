package fiji.plugin.likeness.io.result;

import fiji.plugin.likeness.measure.DataTable;
import fiji.plugin.likeness.measure.Variable;
import fiji.plugin.likeness.measure.Variable.Numeric;
import fiji.plugin.likeness.measure.Variable.Textual;
import fiji.plugin.likeness.task.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Writes a table with a header. A missing number is an empty cell. */
final class CsvFile {
    private static final double LARGE = 1e6;
    private static final int MOST_DIGITS = 15;

    private CsvFile() {}

    static void write(Path file, DataTable table, Progress progress) throws IOException {
        String stage = "Writing " + file.getFileName();
        try (TextWriter out = new TextWriter(file)) {
            out.add(table.variables().stream().map(Variable::name).collect(Collectors.joining(",")))
                    .endLine();
            for (int row = 0; row < table.rows(); row++) {
                if (row % TextWriter.LINES_IN_A_STEP == 0) {
                    progress.step(stage, row, table.rows());
                }
                for (int i = 0; i < table.variables().size(); i++) {
                    Variable column = table.variables().get(i);
                    if (i > 0) {
                        out.add(',');
                    }
                    if (column instanceof Numeric numbers) {
                        double value = numbers.at(row);
                        out.add(value, digits(value));
                    } else if (column instanceof Textual words) {
                        out.add(words.at(row));
                    }
                }
                out.endLine();
            }
        }
    }

    /** Map coordinates and clock times are large, and differ only in their last digits. */
    private static int digits(double value) {
        return Math.abs(value) < LARGE
                ? TextWriter.DIGITS
                : (int) Math.min(MOST_DIGITS, Math.log10(Math.abs(value) / LARGE) + TextWriter.DIGITS + 1);
    }
}
