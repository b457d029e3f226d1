package fiji.plugin.likeness.io.result;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Doubt;
import fiji.plugin.likeness.model.Locator;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.Track;
import fiji.plugin.likeness.model.TrackGraph;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code doubts.csv}: a row an event that may be wrong, the most harmful first. */
final class DoubtsFile {
    static final String NAME = "doubts.csv";

    private DoubtsFile() {}

    static void write(Path file, List<Doubt> doubts, TrackGraph graph, Movie movie) throws IOException {
        Map<Detection, Integer> tracks = new HashMap<>();
        Set<Detection> subjects = doubts.stream()
                .flatMap(doubt -> shown(doubt, graph, movie).stream())
                .collect(Collectors.toSet());
        for (Track track : graph.tracks()) {
            track.detections().stream().filter(subjects::contains).forEach(object -> tracks.put(object, track.id()));
        }
        try (TextWriter out = new TextWriter(file)) {
            out.add("doubt,frame,x,y,z,to_frame,to_x,to_y,to_z,track,probability,harm,now,alternative")
                    .endLine();
            for (Doubt doubt : doubts) {
                Place place = Place.of(doubt.subject());
                Doubt.Choice now = doubt.choices().get(0);
                String track = shown(doubt, graph, movie)
                        .map(tracks::get)
                        .map(String::valueOf)
                        .orElse("");
                out.add(String.join(
                                ",",
                                word(doubt.kind()),
                                CorrectionsFile.cells(place, movie),
                                now.objects().isEmpty()
                                        ? ",,,"
                                        : CorrectionsFile.cells(
                                                Place.of(now.objects().get(0)), movie),
                                track,
                                number(doubt.probability()),
                                number(doubt.harm()),
                                word(now.answer()),
                                word(doubt.choices().get(1).answer())))
                        .endLine();
            }
        }
    }

    /** The subject may be a join or a piece that only the tracker sees. */
    private static Optional<Detection> shown(Doubt doubt, TrackGraph graph, Movie movie) {
        Detection subject = doubt.subject();
        if (graph.detections().indexOf(subject) >= 0) {
            return Optional.of(graph.whole(subject));
        }
        return Locator.at(subject.position(), graph.detections().in(subject.frame()), movie.sliceSpacing())
                .map(graph::whole);
    }

    /** With four decimals. {@code String.format} would take most of the time of a long list. */
    private static String number(double value) {
        return Double.isNaN(value)
                ? ""
                : BigDecimal.valueOf(Math.round(value * 1e4), 4).toPlainString();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
