package fiji.plugin.likeness.io;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** MOTChallenge text: {@code frame,id,left,top,width,height[,score[,class,...]]}, with frames from 1. */
public final class MotText {
    private static final Pattern HEADER = Pattern.compile("(?i)frame,id,(bb_)?left,(bb_)?top,(bb_)?width,");
    private static final int SCORE = 6;
    private static final int CATEGORY = 7;
    private static final int WORLD_Z = 9;

    /**
     * One line.
     *
     * @param frame from 0
     * @param score column 7, or 1 if absent; in a truth, 0 marks a row that is not scored
     * @param category column 8; -1 if it is absent, or is a world coordinate as in the files of 2015
     */
    public record Row(int frame, int id, Box box, double score, int category) {}

    private MotText() {}

    /** The rows in the file's order. */
    public static List<Row> rows(Path file) {
        return body(TextFile.lines(file))
                .map(line -> row(line, Integer.MAX_VALUE))
                .toList();
    }

    /** Whether the lines have no header, or MOTChallenge's own. */
    static boolean matches(List<Line> lines) {
        return lines.isEmpty() || lines.get(0).isNumber(0) || isHeader(lines.get(0));
    }

    static List<Detection> detections(List<Line> lines, Movie movie) {
        if (movie.layout().is3d() && !lines.isEmpty()) {
            throw lines.get(0).error("MOTChallenge boxes are 2D, but the movie is 3D");
        }
        return body(lines)
                .map(line -> row(line, movie.layout().frames()))
                .map(row -> new Detection(row.frame(), row.box(), row.score()).withLabel(Math.max(0, row.id())))
                .toList();
    }

    private static boolean isHeader(Line line) {
        return HEADER.matcher(String.join(",", line.cells())).lookingAt();
    }

    private static Stream<Line> body(List<Line> lines) {
        return lines.stream().filter(line -> !isHeader(line));
    }

    private static Row row(Line line, int frames) {
        if (line.cells().size() < SCORE) {
            throw line.error("expected frame,id,left,top,width,height, but found "
                    + line.cells().size() + " values; any other table needs a header, such as frame,x,y");
        }
        int frame = line.frame(0, 1, frames);
        int id = line.whole(1, "the id");
        Box box = Box.at(
                line.number(2, "left"),
                line.number(3, "top"),
                line.positive(4, "the width"),
                line.positive(5, "the height"));
        return new Row(frame, id, box, line.has(SCORE) ? line.number(SCORE, "the score") : 1, category(line));
    }

    private static int category(Line line) {
        if (!line.isNumber(CATEGORY) || (line.isNumber(WORLD_Z) && line.number(WORLD_Z, "z") != -1)) {
            return -1;
        }
        double value = line.number(CATEGORY, "the class");
        return value == (int) value ? (int) value : -1;
    }
}
