package fiji.plugin.likeness.io.table;

import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.io.common.Limits;
import fiji.plugin.likeness.io.table.Header.Dialect;
import fiji.plugin.likeness.io.text.Line;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a table of detections, checked one by one. A {@link TableMeaning} says what their numbers mean. */
final class Table {
    /** TrackMate adds two rows of names and one of units. */
    private static final int EXTRA_HEADERS = 3;

    static final int TITLE_LINES = 100;
    private static final int ROWS_A_STEP = 20_000;

    /** The rows that ImageJ's Summarize adds, and those that people type below a table. */
    private static final Set<String> TOTALS = Set.of("mean", "sd", "min", "max", "total", "sum", "average");

    private final Header header;
    private final boolean solid;
    private final Features features;
    private final List<int[]> repeats;
    private final boolean headless;
    private final List<TableRow> rows = new TableRows();

    /** The columns that this table's objects are taken from; null where it has none. */
    private final Column time;

    private final Column x;
    private final Column z;
    private final Column size;

    private Table(Header header, boolean headless, boolean solid) {
        this.header = header;
        this.headless = headless;
        this.solid = solid;
        features = new Features(header);
        repeats = header.repeats();
        time = first(Column.FRAME, Column.TIME, Column.SLICE);
        z = first(Column.Z, time == Column.SLICE ? Column.Z : Column.SLICE);
        Column round = first(Column.RADIUS, Column.DIAMETER, Column.AREA);
        boolean boxes = header.hasCorner() && !(solid && round != null && header.has(Column.X, Column.Y));
        x = boxes ? Column.LEFT : Column.X;
        size = boxes || (round == null && header.has(Column.WIDTH, Column.HEIGHT)) ? Column.WIDTH : round;
    }

    /** Reads all lines, for a movie of some layout or for none. Whatever stands above the header is a title. */
    static Table read(Iterator<Line> lines, String name, Optional<Layout> layout, Progress progress) {
        Line top = null;
        boolean onlyTitles = true;
        for (int count = 0; count < TITLE_LINES && lines.hasNext(); count++) {
            Line line = lines.next();
            top = top == null ? line : top;
            boolean numbers = line.isNumber(0) && line.isNumber(1);
            if (numbers && count > 0 && (!onlyTitles || line.cells().size() < MotText.COLUMNS)) {
                break;
            }
            Header header = numbers ? Header.ofMot(line) : new Header(line);
            if (header.placesObjects()) {
                Table table =
                        new Table(header, numbers, layout.map(Layout::is3d).orElse(false));
                table.checkColumns(layout.map(Layout::frames).orElse(Integer.MAX_VALUE));
                table.readRows(numbers ? Optional.of(line) : Optional.empty(), lines, progress);
                return table;
            }
            onlyTitles &= isTitle(line);
        }
        if (top == null) {
            throw new BadInputException(name + ": holds no rows");
        }
        throw top.error("expected MOTChallenge text, or a header with the columns frame, x and y");
    }

    /** Whether a line is too short to name the columns of a table. */
    static boolean isTitle(Line line) {
        return line.cells().stream().filter(cell -> !cell.isEmpty()).count() < MotText.COLUMNS / 2;
    }

    private void checkColumns(int frames) {

        if (time == null && frames > 1) {
            throw header.line()
                    .error("no column is named frame"
                            + (header.dialect() == Dialect.RESULTS ? "; tick Stack position in Set Measurements" : ""));
        }
        if (solid && z == null) {
            throw header.line()
                    .error(
                            header.dialect() == Dialect.MOT
                                    ? "MOTChallenge boxes are 2D, but the movie is 3D"
                                    : "the movie is 3D, so the columns frame and z are needed");
        }
    }

    private void readRows(Optional<Line> first, Iterator<Line> lines, Progress progress) {
        first.ifPresent(this::add);
        int totals = 0;
        for (int count = 0; lines.hasNext(); count++) {
            Line line = lines.next();
            if (count < EXTRA_HEADERS && rows.isEmpty() && isHeading(line)) {
                header.readUnits(line);
            } else if (isTotal(line)) {
                totals++;
            } else if (!line.cells().equals(header.line().cells()) && isVisible(line)) {
                add(line);
            }
            if (count % ROWS_A_STEP == ROWS_A_STEP - 1) {
                Limits.check(line.source() + line.number(), rows.size(), Limits.DETECTIONS, "rows");
                if (progress.isCancelled()) {
                    throw new CancellationException("Cancelled while reading a table");
                }
            }
        }
        if (totals > 0) {
            progress.note("Skipping " + totals + " of the table's rows, which sum it up (Mean, Total and the like)");
        }
    }

    private static boolean isHeading(Line line) {
        return IntStream.range(0, line.cells().size()).noneMatch(line::isNumber);
    }

    static boolean isTotal(Line line) {
        return TOTALS.contains(line.text(0).toLowerCase(Locale.ROOT))
                || TOTALS.contains(line.text(1).toLowerCase(Locale.ROOT));
    }

    private boolean isVisible(Line line) {
        return header.dialect() != Dialect.TRACKMATE
                || !line.has(header.at(Column.VISIBILITY))
                || number(line, Column.VISIBILITY) != 0;
    }

    private void add(Line line) {
        checkLength(line);
        checkRepeats(line);
        double when = 0;
        if (time != null) {
            when = time == Column.TIME ? number(line, time) : line.whole(header.at(time), "the frame");
        }
        double left = number(line, x);
        double top = number(line, x == Column.LEFT ? Column.TOP : Column.Y);
        boolean boxes = size == Column.WIDTH;
        int label = header.at(Column.LABEL);
        rows.add(new TableRow(
                line.number(),
                when,
                left,
                top,
                z != null && (solid || line.isNumber(header.at(z))) ? number(line, z) : 0,
                boxes ? side(line, Column.WIDTH, Column.RIGHT, left) : round(line),
                boxes ? side(line, Column.HEIGHT, Column.BOTTOM, top) : 0,
                boxes ? depth(line) : 0,
                line.has(header.at(Column.SCORE)) ? number(line, Column.SCORE) : 1,
                line.isNumber(label) ? Math.max(0, (int) number(line, Column.LABEL)) : 0,
                time != Column.TIME ? line.numerals().parse(line.text(header.at(Column.TIME))) : Double.NaN,
                features.read(line)));
    }

    private double depth(Line line) {
        boolean given = solid ? header.has(Column.DEPTH) : z != null && isPositive(line, Column.DEPTH);
        return given ? positive(line, Column.DEPTH) : 0;
    }

    private void checkRepeats(Line line) {
        for (int[] pair : repeats) {
            if (!line.text(pair[0]).equals(line.text(pair[1]))
                    && line.numerals().parse(line.text(pair[0]))
                            != line.numerals().parse(line.text(pair[1]))) {
                throw line.error("two columns are named " + header.line().text(pair[0]) + ", and they differ");
            }
        }
    }

    private void checkLength(Line line) {
        int named = header.line().cells().size();
        if (headless && line.cells().size() < MotText.COLUMNS) {
            throw MotText.tooShort(line);
        }
        for (int column = named; !headless && column < line.cells().size(); column++) {
            if (line.has(column) && header.dialect() != Dialect.MOT) {
                throw line.error("has " + line.cells().size() + " values, but the header names " + named);
            }
        }
    }

    private double side(Line line, Column length, Column end, double start) {
        if (header.has(Column.WIDTH, Column.HEIGHT)) {
            return positive(line, length);
        }
        double side = number(line, end) - start;
        if (side < Float.MIN_NORMAL) {
            throw line.error(
                    "the box has no size, as it ends at " + header.title(end) + " " + line.text(header.at(end)));
        }
        return side;
    }

    private double round(Line line) {
        // ImageJ measures a point as having no area.
        return size == null || (size == Column.AREA && number(line, size) == 0) ? 0 : positive(line, size);
    }

    private double number(Line line, Column column) {
        return line.number(header.at(column), header.title(column));
    }

    private boolean isPositive(Line line, Column column) {
        return line.numerals().parse(line.text(header.at(column))) > 0;
    }

    private double positive(Line line, Column column) {
        return line.positive(header.at(column), header.title(column));
    }

    private Column first(Column... choices) {
        return Stream.of(choices).filter(header::has).findFirst().orElse(null);
    }

    /** The detection of a row, once its frame and region are known. */
    Detection detection(TableRow row, int frame, Region region) {
        return new Detection(frame, region, row.score())
                .withLabel(row.label())
                .withFeatures(features.varying(row.features()));
    }

    Header header() {
        return header;
    }

    List<TableRow> rows() {
        return rows;
    }

    Optional<Column> timeColumn() {
        return Optional.ofNullable(time);
    }

    /** {@code X}, or {@code LEFT} for boxes by their corner. */
    Column xColumn() {
        return x;
    }

    /** {@code Z} or {@code SLICE}. */
    Optional<Column> zColumn() {
        return Optional.ofNullable(z);
    }

    /** {@code WIDTH} for boxes, else {@code RADIUS}, {@code DIAMETER} or {@code AREA}. */
    Optional<Column> sizeColumn() {
        return Optional.ofNullable(size);
    }
}
