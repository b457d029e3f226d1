package fiji.plugin.likeness.io;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Detections from a table with a header. The header tells the dialect, and so the units and the first frame. */
final class Table {
    /** TrackMate adds two rows of names and one of units. */
    private static final int EXTRA_HEADERS = 3;

    private static final Pattern UNIT = Pattern.compile("[(\\[](.+)[)\\]]$");

    private enum Dialect {
        /** TrackMate's spots, and Likeness's tracks: calibrated, from the centre of the first pixel; frames from 0. */
        TRACKMATE,
        /** ImageJ's Results: calibrated, from the corner of the image; frames and slices from 1. */
        RESULTS,
        /** Pixel and slice indices, as in Python; frames from 0. */
        PLAIN
    }

    /** The names that a column goes by, in order of preference. */
    private enum Column {
        FRAME("frame t timepoint slice"),
        X("positionx x xm centroidx"),
        Y("positiony y ym centroidy"),
        Z("positionz z centroidz"),
        SLICE("slice"),
        LEFT("left bx"),
        TOP("top by"),
        WIDTH("width"),
        HEIGHT("height"),
        RADIUS("radius r"),
        DIAMETER("diameter"),
        AREA("area"),
        SCORE("score quality confidence"),
        VISIBILITY("visibility"),
        LABEL("label id");

        private final String names;

        Column(String names) {
            this.names = names;
        }

        List<String> names() {
            return List.of(names.split(" ", -1));
        }
    }

    private final Movie movie;
    private final Line header;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private final Dialect dialect;
    /** The size of a voxel in the table's unit. */
    private Point voxel;

    private Table(Line header, Movie movie) {
        this.movie = movie;
        this.header = header;
        List<String> names = header.cells().stream().map(Table::normalise).toList();
        for (Column column : Column.values()) {
            column.names().stream().filter(names::contains).findFirst().ifPresent(name -> {
                if (names.indexOf(name) != names.lastIndexOf(name)) {
                    throw header.error("two columns are named " + name);
                }
                columns.put(column, names.indexOf(name));
            });
        }
        boolean measured = !Collections.disjoint(header.cells(), List.of("X", "XM", "BX"));
        // Elsewhere "size" may be anything.
        boolean ownTracks = names.containsAll(List.of("lineage", "size"));
        if (ownTracks) {
            columns.put(Column.DIAMETER, names.indexOf("size"));
        }
        if (ownTracks || names.contains("positionx")) {
            dialect = Dialect.TRACKMATE;
        } else {
            dialect = has(Column.SLICE) || (measured && !header.has(0)) ? Dialect.RESULTS : Dialect.PLAIN;
        }
        useUnits(dialect != Dialect.PLAIN);
    }

    /** The lines must not be empty. Whatever stands above the header is a title. */
    static List<Detection> detections(List<Line> lines, Movie movie) {
        for (int i = 0; i < lines.size() && !lines.get(i).isNumber(0); i++) {
            Table table = new Table(lines.get(i), movie);
            if (table.hasBoxes() || (table.has(Column.X) && table.has(Column.Y))) {
                return table.read(lines.subList(i + 1, lines.size()));
            }
        }
        throw lines.get(0).error("expected MOTChallenge text, or a header with the columns frame, x and y");
    }

    /** Without case, spaces or a unit in brackets. */
    private static String normalise(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[(\\[].*|[\\s_-]", "");
    }

    private List<Detection> read(List<Line> lines) {
        if (!has(Column.FRAME) && movie.layout().frames() > 1) {
            throw header.error("no column is named frame"
                    + (dialect == Dialect.RESULTS ? "; tick Stack position in Set Measurements" : ""));
        }
        if (movie.layout().is3d() && !has(Column.Z) && !(has(Column.SLICE) && at(Column.SLICE) != at(Column.FRAME))) {
            throw header.error("the movie is 3D, so the columns frame and z are needed");
        }
        int x = hasBoxes() ? at(Column.LEFT) : at(Column.X);
        heedUnit(header, x);
        int start = 0;
        while (start < Math.min(EXTRA_HEADERS, lines.size()) && isHeading(lines.get(start))) {
            heedUnit(lines.get(start++), x);
        }
        return lines.stream()
                .skip(start)
                .filter(this::isVisible)
                .map(this::detection)
                .toList();
    }

    private static boolean isHeading(Line line) {
        return IntStream.range(0, line.cells().size()).noneMatch(line::isNumber);
    }

    /** A unit in brackets, or alone below the header, overrules the dialect's. */
    private void heedUnit(Line line, int column) {
        Matcher bracketed = UNIT.matcher(line.text(column));
        boolean alone = dialect != Dialect.TRACKMATE && line.number() != header.number();
        String bare = alone ? line.text(column) : "";
        String unit = bracketed.find() ? bracketed.group(1) : bare;
        if (unit.chars().noneMatch(Character::isLetter)) {
            return;
        }
        boolean pixels = Calibrations.isPixels(unit);
        if (!pixels && !Calibrations.isSameUnit(unit, movie.calibration().unit())) {
            throw line.error("positions are in " + unit + ", but the movie's unit is "
                    + movie.calibration().unit() + "; set its pixel size in Image > Properties");
        }
        useUnits(!pixels
                || (dialect != Dialect.PLAIN
                        && Calibrations.isPixels(movie.calibration().unit())));
    }

    private void useUnits(boolean calibrated) {
        Calibration size = calibrated ? movie.calibration() : Calibration.NONE;
        voxel = new Point(size.pixelWidth(), size.pixelHeight(), size.sliceDepth());
    }

    private boolean isVisible(Line line) {
        return dialect != Dialect.TRACKMATE || !line.has(at(Column.VISIBILITY)) || number(line, Column.VISIBILITY) != 0;
    }

    private Detection detection(Line line) {
        if (line.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw line.error("has " + line.cells().size() + " values, but the header names "
                    + header.cells().size());
        }
        int first = dialect == Dialect.RESULTS ? 1 : 0;
        int frame = has(Column.FRAME)
                ? line.frame(at(Column.FRAME), first, movie.layout().frames())
                : 0;
        Region region = hasBoxes() && !movie.layout().is3d() ? box(line) : ball(line);
        double score = line.has(at(Column.SCORE)) ? number(line, Column.SCORE) : 1;
        int label = line.isNumber(at(Column.LABEL)) ? (int) number(line, Column.LABEL) : 0;
        return new Detection(frame, region, score).withLabel(Math.max(0, label));
    }

    private Box box(Line line) {
        return Box.at(
                number(line, Column.LEFT) / voxel.x(),
                number(line, Column.TOP) / voxel.y(),
                positive(line, Column.WIDTH) / voxel.x(),
                positive(line, Column.HEIGHT) / voxel.y());
    }

    private Ball ball(Line line) {
        double toCorner = dialect == Dialect.RESULTS ? 0 : 0.5;
        double slice = 0;
        if (movie.layout().is3d()) {
            slice = has(Column.Z) ? number(line, Column.Z) / voxel.z() : number(line, Column.SLICE) - 1;
        }
        Point centre = new Point(
                number(line, Column.X) / voxel.x() + toCorner,
                number(line, Column.Y) / voxel.y() + toCorner,
                (slice + 0.5) * movie.sliceSpacing());
        return new Ball(centre, radius(line), movie.layout().is3d());
    }

    private double radius(Line line) {
        if (has(Column.RADIUS)) {
            return positive(line, Column.RADIUS) / voxel.x();
        }
        if (has(Column.DIAMETER)) {
            return positive(line, Column.DIAMETER) / 2 / voxel.x();
        }
        // ImageJ measures a point as having no area.
        if (!has(Column.AREA) || number(line, Column.AREA) == 0) {
            return Rois.POINT_RADIUS;
        }
        double area = positive(line, Column.AREA) / (voxel.x() * voxel.y());
        // In 3D, Python's tools call the volume an area; ImageJ measures one slice.
        return movie.layout().is3d() && dialect == Dialect.PLAIN
                ? Math.cbrt(0.75 * area / voxel.z() * movie.sliceSpacing() / Math.PI)
                : Math.sqrt(area / Math.PI);
    }

    private boolean hasBoxes() {
        return has(Column.LEFT) && has(Column.TOP) && has(Column.WIDTH) && has(Column.HEIGHT);
    }

    private boolean has(Column column) {
        return columns.containsKey(column);
    }

    private int at(Column column) {
        return columns.getOrDefault(column, -1);
    }

    private double number(Line line, Column column) {
        return line.number(at(column), name(column));
    }

    private double positive(Line line, Column column) {
        return line.positive(at(column), name(column));
    }

    private String name(Column column) {
        return has(column) ? header.text(at(column)) : column.name().toLowerCase(Locale.ROOT);
    }
}
