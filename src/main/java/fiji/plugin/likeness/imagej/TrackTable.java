package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.out.Tables;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Track;
import fiji.plugin.likeness.model.TrackGraph;
import ij.measure.ResultsTable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results as ImageJ tables. */
final class TrackTable {

    private TrackTable() {}

    /** The rows and columns of {@code tracks.csv}. */
    static ResultsTable of(TrackGraph graph, Movie movie) {
        return filled(Tables.tracks(graph, movie));
    }

    /** Those of its columns that do not need tracks. */
    static ResultsTable of(Detections detections, Movie movie) {
        return filled(Tables.detections(detections, movie));
    }

    /** A row for each track, in the movie's units. */
    static ResultsTable summary(TrackGraph graph, Movie movie) {
        return filled(graph.tracks().stream().map(track -> summary(track, graph, movie)));
    }

    private static List<Tables.Cell> summary(Track track, TrackGraph graph, Movie movie) {
        List<Point> path = track.detections().stream()
                .map(detection -> movie.toCalibrated(detection.position()))
                .toList();
        double distance = IntStream.range(1, path.size())
                .mapToDouble(i -> path.get(i).distance(path.get(i - 1)))
                .sum();
        double duration = (track.last().frame() - track.first().frame())
                * movie.calibration().frameInterval();
        double weakest = track.detections().stream()
                .flatMap(detection -> graph.incoming(detection).stream())
                .mapToDouble(Link::confidence)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
        return List.of(
                cell("track", track.id()),
                cell("parent", track.parent()),
                cell("lineage", track.lineage()),
                cell("first_frame", track.first().frame()),
                cell("last_frame", track.last().frame()),
                cell("objects", path.size()),
                cell("duration", duration),
                cell("distance", distance),
                cell("displacement", path.get(path.size() - 1).distance(path.get(0))),
                cell("mean_speed", distance / duration),
                cell("weakest_link", weakest));
    }

    private static Tables.Cell cell(String column, double value) {
        return new Tables.Cell(column, value);
    }

    private static ResultsTable filled(Stream<List<Tables.Cell>> rows) {
        ResultsTable table = new ResultsTable();
        table.setNaNEmptyCells(true);
        rows.forEachOrdered(row -> {
            table.incrementCounter();
            for (Tables.Cell cell : row) {
                if (cell.value() instanceof Double number) {
                    table.addValue(cell.column(), number);
                } else {
                    table.addValue(cell.column(), cell.value().toString());
                }
            }
        });
        return table;
    }
}
