package fiji.plugin.likeness.evaluate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.simulate.Actor;
import fiji.plugin.likeness.simulate.Look;
import fiji.plugin.likeness.simulate.Route;
import fiji.plugin.likeness.simulate.Simulation;
import fiji.plugin.likeness.task.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MotEvaluationTest {
    @TempDir
    Path folder;

    private Path file(String name, String... rows) throws IOException {
        return Files.write(folder.resolve(name), List.of(rows));
    }

    /** Boxes of 10 x 10 at the top of the image, in the frames {@code first} to {@code last}. */
    private static String track(int id, int first, int last, double left) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(frame -> frame + "," + id + "," + left + ",0,10,10,1")
                .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"TUD-Stadtmitte", "PETS09-S2L1"})
    void agreesWithTrackEval(String sequence) throws IOException {
        List<String> table = Files.readAllLines(TestData.shared("data/metric-reference/expected.csv"));
        List<String> names = List.of(table.get(0).split(",", -1));
        String[] values = table.stream()
                .filter(line -> line.startsWith(sequence))
                .findFirst()
                .orElseThrow()
                .split(",", -1);
        MotScores scores = MotEvaluation.byOverlap()
                .score(
                        TestData.shared("data/" + sequence + "/truth.txt"),
                        TestData.shared("data/metric-reference/" + sequence + ".txt"));
        Map<String, Number> columns = Map.ofEntries(
                Map.entry("HOTA", scores.hota().score()),
                Map.entry("DetA", scores.hota().detA()),
                Map.entry("AssA", scores.hota().assA()),
                Map.entry("LocA", scores.hota().locA()),
                Map.entry("MOTA", scores.mota()),
                Map.entry("MOTP", scores.clear().motp()),
                Map.entry("CLR_TP", scores.clear().truePositives()),
                Map.entry("CLR_FP", scores.clear().falsePositives()),
                Map.entry("CLR_FN", scores.clear().falseNegatives()),
                Map.entry("IDSW", scores.clear().switches()),
                Map.entry("Frag", scores.clear().fragments()),
                Map.entry("MT", scores.clear().mostlyTracked()),
                Map.entry("PT", scores.clear().partlyTracked()),
                Map.entry("ML", scores.clear().mostlyLost()),
                Map.entry("IDF1", scores.idf1()),
                Map.entry("IDP", scores.identity().precision()),
                Map.entry("IDR", scores.identity().recall()),
                Map.entry("IDTP", scores.identity().truePositives()),
                Map.entry("IDFP", scores.identity().falsePositives()),
                Map.entry("IDFN", scores.identity().falseNegatives()));
        columns.forEach((name, value) ->
                assertEquals(Double.parseDouble(values[names.indexOf(name)]), value.doubleValue(), 1e-6, name));
    }

    @Test
    void aBrokenTrackBesideAFalseOne() throws IOException {
        MotScores scores = MotEvaluation.byOverlap()
                .score(
                        file("truth.txt", track(1, 1, 10, 0)),
                        file("result.txt", track(5, 1, 6, 0), track(6, 9, 10, 0), track(7, 6, 8, 50)));
        assertEquals(new MotScores.Clear(0.4, 1, 8, 3, 2, 1, 1, 0, 1, 0), scores.clear());
        assertEquals(12.0 / 21, scores.idf1(), 1e-12);
        assertEquals(8.0 / 13, scores.hota().detA(), 1e-12);
        assertEquals((6 * 0.6 + 2 * 0.2) / 8, scores.hota().assA(), 1e-12);
        assertEquals(0.6, scores.meanOverlap(), 1e-12);
    }

    @Test
    void aMatchStandsAgainstABetterNewcomer() throws IOException {
        MotScores scores = MotEvaluation.byOverlap()
                .score(file("truth.txt", track(1, 1, 4, 0)), file("result.txt", track(1, 1, 4, 2), track(2, 3, 4, 0)));
        assertEquals(0, scores.clear().switches());
        assertEquals(8.0 / 12, scores.clear().motp(), 1e-12);
    }

    @Test
    void oneResultTrackServesOneObjectInTheMeanOverlap() throws IOException {
        MotScores scores = MotEvaluation.byOverlap()
                .score(
                        file("truth.txt", track(1, 1, 4, 0), track(2, 1, 4, 50)),
                        file("result.txt", track(9, 1, 1, 0), track(9, 2, 4, 50)));
        assertEquals(Map.of(1, 0.0, 2, 0.75), scores.overlaps());
    }

    @Test
    void distanceMatchesBoxesThatDoNotOverlap() throws IOException {
        Path truth = file("truth.txt", track(1, 1, 3, 0));
        Path result = file("result.txt", track(1, 1, 3, 12));
        assertEquals(-1, MotEvaluation.byOverlap().score(truth, result).mota());
        assertEquals(-1, MotEvaluation.byDistance(11).score(truth, result).mota());
        assertEquals(1, MotEvaluation.byDistance(12).score(truth, result).mota());
        assertEquals(
                0.75, MotEvaluation.byDistance(24).score(truth, result).clear().motp());
    }

    @Test
    void unscoredRowsAreNotMissedAndOnlyDistractorsExcuseAResult() throws IOException {
        Path truth = file(
                "truth.txt",
                "1,1,0,0,10,10,1,1,1",
                "1,2,20,0,10,10,0,7,1",
                "1,3,40,0,10,10,0,3,1",
                "1,4,60,0,10,10,1,3,1");
        Path result = file("result.txt", track(1, 1, 1, 0), track(2, 1, 1, 20), track(3, 1, 1, 40));
        assertEquals(
                new MotScores.Identity(1, 2, 1),
                MotEvaluation.byOverlap().score(truth, result).identity());
        assertEquals(
                new MotScores.Identity(1, 1, 0),
                MotEvaluation.byOverlap().withClasses().score(truth, result).identity());
    }

    @Test
    void graphsAreScoredLikeFiles() throws IOException {
        TrackGraph still = Simulation.of(20, 20, 3)
                .add(Actor.of(Look.disc(5), Route.still(5, 5)))
                .build()
                .truth();
        assertEquals(
                1,
                MotEvaluation.byOverlap()
                        .score(file("truth.txt", track(4, 1, 3, 0)), still)
                        .hota()
                        .score());
        assertEquals(1, MotEvaluation.byOverlap().score(still, still).idf1());
        MotScores nothing = MotEvaluation.byOverlap().score(still, new TrackGraph.Builder().build());
        assertEquals(new MotScores.Clear(0, 0, 0, 0, 3, 0, 0, 0, 0, 1), nothing.clear());
        assertEquals(0, nothing.hota().score());
    }

    @Test
    void refusesDetectionsAndAnEmptyTruth() throws IOException {
        Path tracks = file("tracks.txt", track(1, 1, 2, 0));
        Path detections = file("det.txt", track(-1, 1, 2, 0), track(-1, 2, 2, 30));
        Path unscored = file("unscored.txt", "1,1,0,0,10,10,0");
        MotEvaluation evaluation = MotEvaluation.byOverlap();
        assertTrue(assertThrows(BadInputException.class, () -> evaluation.score(tracks, detections))
                .getMessage()
                .contains("det.txt: frame 2 has the id -1 twice"));
        assertTrue(assertThrows(BadInputException.class, () -> evaluation.score(unscored, tracks))
                .getMessage()
                .contains("unscored.txt: has no box"));
    }
}
