package fiji.plugin.likeness.link;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.accuracy.Boxes;
import fiji.plugin.likeness.accuracy.Doubts;
import fiji.plugin.likeness.accuracy.Floor;
import fiji.plugin.likeness.accuracy.Lineages;
import fiji.plugin.likeness.accuracy.LinkOdds;
import fiji.plugin.likeness.accuracy.ShakyCamera;
import fiji.plugin.likeness.evaluate.LineageScores;
import fiji.plugin.likeness.evaluate.MotEvaluation;
import fiji.plugin.likeness.evaluate.MotScores;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.track.Result;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoAccuracyTest {
    private static final Likeness AUTO = Likeness.tracker("auto");
    private static final Map<Boxes, Double> HOTAS = new EnumMap<>(Boxes.class);
    private static final Map<Object, Doubts.Count> DOUBTS = new LinkedHashMap<>();

    @ParameterizedTest
    @CsvSource({"PETS_ACF, 0.64", "PETS_FRCNN, 0.55", "PETS_MILAN, 0.6", "TUD_ACF, 0.48", "TUD_FRCNN, 0.66"})
    void followsPeople(Boxes sequence, double hota) {
        HOTAS.put(sequence, track(sequence).hota().score());
        Floor.atLeast(hota, HOTAS.get(sequence), "auto, " + sequence + ", HOTA");
    }

    /** One occlusion moves a single sequence by several points, so it is the mean that must stay near 0.3.0's 0.621. */
    @AfterAll
    static void keepsTheMeanOnPeople() {
        if (HOTAS.size() == 5) {
            Floor.atLeast(
                    0.611,
                    HOTAS.values().stream().mapToDouble(hota -> hota).average().orElseThrow(),
                    "auto, people, mean HOTA");
        }
    }

    @Test
    void followsPeopleUnderAShakyCamera() {
        TrackGraph tracks = Boxes.TUD_FRCNN.use((movie, boxes) -> ShakyCamera.track(AUTO, movie, boxes));
        Floor.atLeast(
                0.66,
                MotEvaluation.byOverlap()
                        .score(Boxes.TUD_FRCNN.truth(), tracks)
                        .hota()
                        .score(),
                "auto, shaky camera, HOTA");
    }

    @Test
    void followsZebrafish() {
        Floor.atLeast(0.9, track(Boxes.ZEBRAFISH).idf1(), "auto, zebrafish, IDF1");
    }

    /** A bound of 0 stands where a case has no divisions, or too few cycles. */
    @ParameterizedTest
    @CsvSource({
        "HELA_LABELS, 34, 0.96, 0.96",
        "HELA_FAULTS, 50, 0.96, 0.95",
        "HELA_WATERSHED, 52, 0.89, 0.80",
        "SIM_LABELS, 5, 0.98, 0",
        "SIM_FAULTS, 6, 0.95, 0",
        "SIM_WATERSHED, 11, 0.96, 0",
        "DIC_LABELS, 9, 0.94, 0",
        "DIC_FAULTS, 15, 0.93, 0",
        "WORM, 25, 0.98, 0.95",
        "WORM_HARD, 175, 0.89, 0.81",
        "ASCIDIAN, 4, 0.99, 0.99",
        "EPIDERMIS, 250, 0.82, 0.57",
        "BACTERIA, 15, 0.93, 0.88",
        "MYOBLASTS, 880, 0.93, 0.83",
        "YEAST, 110, 0, 0",
        "VESICLES, 2850, 0, 0",
        "RECEPTORS, 800, 0, 0",
        "MICROTUBULES, 400, 0, 0",
        "BEES, 50, 0, 0",
        "ANTS, 10, 0, 0",
        "SOWBUGS, 1, 0, 0"
    })
    void followsLineagesAndKnowsItsErrors(Lineages sequence, int linkErrors, double divisionF1, double cyclesF1) {
        Lineages.Tracked tracked = sequence.track(AUTO);
        LineageScores scores = tracked.match().scores();
        String name = "auto, " + sequence;
        Floor.atMost(linkErrors, scores.linkErrors(), name + ", link errors");
        if (divisionF1 > 0) {
            Floor.atLeast(divisionF1, scores.divisions().f1(), name + ", division F1");
        }
        if (cyclesF1 > 0) {
            Floor.atLeast(cyclesF1, scores.cyclesF1(), name + ", cycles F1");
        }
        LinkOdds odds = LinkOdds.of(tracked);
        // Fewer sure links cannot show a rate of one in 500.
        if (odds.sure().links() >= 1000) {
            Floor.atMost(
                    0.002, odds.sure().wrong() / (double) odds.sure().links(), name + ", wrong among the sure links");
        }
        if (odds.wrong() >= 30) {
            Floor.atMost(
                    Math.log(1.5),
                    Math.abs(Math.log(odds.predicted() / odds.wrong())),
                    name + ", log of predicted over wrong");
        }
    }

    @ParameterizedTest
    @CsvSource({"ANTS, 6", "SOWBUGS, 5"})
    void keepsTheStatedNumberOfAnimals(Lineages sequence, int count) {
        assertEquals(
                count, sequence.track(AUTO.set("count", count)).graph().tracks().size());
    }

    @Test
    void repairsBringFaultyLabelsBackToTheCleanOnes() {
        LineageScores scores =
                Lineages.HELA_FAULTS.track(AUTO.set("repair", true)).match().scores();
        Floor.atLeast(0.976, scores.recall(), "auto, repaired HeLa, recall");
        Floor.atLeast(0.985, scores.precision(), "auto, repaired HeLa, precision");
    }

    @AfterAll
    static void theLeastConfidentLinksHoldMostOfTheWrongOnes() {
        DOUBTS.forEach((sequence, count) -> System.out.println("auto, " + sequence + ": " + count));
        List<Object> people =
                List.of(Boxes.PETS_ACF, Boxes.PETS_FRCNN, Boxes.PETS_MILAN, Boxes.TUD_ACF, Boxes.TUD_FRCNN);
        pooled(List.of(Boxes.ZEBRAFISH), 0.7, "zebrafish");

        pooled(Stream.concat(people.stream(), Stream.of(Boxes.ZEBRAFISH)).toList(), 0.65, "people and zebrafish");
        pooled(people, 0.5, "people");
    }

    /** Most sequences alone have too few wrong links for a share. */
    private static void pooled(List<?> sequences, double floor, String name) {
        if (DOUBTS.keySet().containsAll(sequences)) {
            Doubts.Count count = sequences.stream()
                    .map(DOUBTS::get)
                    .reduce(Doubts.Count::plus)
                    .orElseThrow();
            Floor.atLeast(floor, count.share(), "auto, " + name + ", wrong links among the least confident 5%");
        }
    }

    private static MotScores track(Boxes sequence) {
        Result result = sequence.track(AUTO);
        DOUBTS.put(sequence, Doubts.inBoxes(result.graph(), sequence.truth()));
        return sequence.score(result);
    }
}
