package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Track;
import fiji.plugin.likeness.model.TrackGraph;
import ij.measure.ResultsTable;
import java.util.Locale;
import java.util.Optional;

/** The tracks as an ImageJ table, with the rows and columns of {@code tracks.csv}. */
final class TrackTable {
    private TrackTable() {}

    static ResultsTable of(TrackGraph graph, Movie movie) {
        ResultsTable table = new ResultsTable();
        table.setNaNEmptyCells(true);
        for (Track track : graph.tracks()) {
            for (Detection detection : track.detections()) {
                Point position = movie.toCalibrated(detection.position());
                Optional<Link> link = graph.incoming(detection);
                table.incrementCounter();
                table.addValue("track", track.id());
                table.addValue("parent", track.parent());
                table.addValue("lineage", track.lineage());
                table.addValue("frame", detection.frame());
                table.addValue("time", detection.frame() * movie.calibration().frameInterval());
                table.addValue("x", position.x());
                table.addValue("y", position.y());
                table.addValue("z", position.z());
                table.addValue(
                        "size",
                        2 * movie.calibration().toUnits(detection.region().radius()));
                table.addValue("score", detection.score());
                table.addValue("label", detection.label());
                table.addValue("added", detection.isAdded() ? 1 : 0);
                table.addValue("link_confidence", link.map(Link::confidence).orElse(Double.NaN));
                table.addValue(
                        "link_method",
                        link.map(made -> made.method().name().toLowerCase(Locale.ROOT))
                                .orElse(""));
                if (!Double.isNaN(graph.trackletConfidence(detection))) {
                    table.addValue("tracklet_confidence", graph.trackletConfidence(detection));
                }
            }
        }
        return table;
    }
}
