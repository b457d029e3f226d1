package fiji.plugin.likeness.proofread;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Correction.Action;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Masks;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.TrackGraph;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A cell divides after frame 3. Its daughters share one outline until frame 24, and then part. */
class LastingTest {
    private static final int FRAMES = 30;
    private static final int BORN = 4;
    private static final int APART = 25;

    private final Movie movie = Movie.blank(new Layout(200, 140, 1, 1, FRAMES), Calibration.NONE);
    private final Likeness auto =
            Likeness.tracker("auto").set("divisions", true).threads(1);

    private static Place place(int frame, double aside) {
        return new Place(frame, new Point(60 + frame + frame % 2, 60 + aside));
    }

    private static Mask disc(int frame, double aside, double radius) {
        return new Ball(place(frame, aside).point(), radius, false).mask(0);
    }

    private static Detections cells(IntFunction<List<Mask>> outlines) {
        return new Detections(IntStream.range(0, FRAMES)
                .boxed()
                .flatMap(frame -> outlines.apply(frame).stream().map(mask -> new Detection(frame, mask, 1)))
                .toList());
    }

    private static List<Mask> family(int frame) {
        List<Mask> sisters = List.of(disc(frame, -8, 8), disc(frame, 8, 8));
        return frame < BORN ? List.of(disc(frame, 0, 11)) : frame < APART ? List.of(Masks.union(sisters)) : sisters;
    }

    private static void split(Proofreader session, int frame, double one, double other) {
        session.decide(List.of(Correction.of(Action.SPLIT, place(frame, one), place(frame, other))));
    }

    /** The last frame of each track. */
    private static List<Integer> ends(TrackGraph graph) {
        return graph.tracks().stream()
                .map(track -> track.last().frame())
                .sorted()
                .toList();
    }

    @Test
    void aSplitHoldsForAsLongAsItsOutlineAndIsUndoneAtOnce() {
        Detections cells = cells(LastingTest::family);
        try (Proofreader session = auto.proofread(movie, cells)) {
            split(session, 20, -7, 9);
            TrackGraph split = session.now().graph();
            assertEquals(2 * FRAMES - BORN, split.detections().all().size());
            assertEquals(List.of(BORN - 1, FRAMES - 1, FRAMES - 1), ends(split));
            assertEquals(1, split.divisions());
            assertEquals(
                    Lanes.links(split),
                    Lanes.links(auto.corrections(session.now().proofs().corrections())
                            .track(movie, cells)
                            .graph()));

            session.undo();
            assertEquals(cells.all(), session.now().graph().detections().all());
        }
    }

    @Test
    void aPieceCanBeSplitAgainAndThePiecesJoined() {
        try (Proofreader session = auto.proofread(movie, cells(LastingTest::family))) {
            split(session, 20, -8, 8);
            split(session, 20, 4, 12);
            assertEquals(3, session.now().graph().detections().in(20).size());
            session.decide(List.of(Correction.of(Action.JOIN, place(10, -8), place(10, 8))));
            assertEquals(1, session.now().graph().detections().in(10).size());
        }
    }

    @Test
    void aSplitTakesThePlaceOfALinkAcrossTheClump() {
        try (Proofreader session = auto.proofread(movie, cells(LastingTest::family))) {
            session.decide(List.of(Correction.of(Action.LINK, place(BORN - 1, 0), place(APART, 8))));
            split(session, 20, -8, 8);
            assertEquals(
                    List.of(BORN - 1, FRAMES - 1, FRAMES - 1),
                    ends(session.now().graph()));
        }
    }

    @Test
    void aJoinHoldsForAsLongAsThePieces() {
        Detections cut = cells(frame -> frame < BORN || frame >= APART
                ? List.of(Masks.union(List.of(disc(frame, -8, 8), disc(frame, 8, 8))))
                : List.of(disc(frame, -8, 8), disc(frame, 8, 8)));
        try (Proofreader session = auto.proofread(movie, cut)) {
            session.decide(List.of(Correction.of(Action.JOIN, place(12, -8), place(12, 8))));
            assertEquals(List.of(FRAMES - 1), ends(session.now().graph()));
        }
    }
}
