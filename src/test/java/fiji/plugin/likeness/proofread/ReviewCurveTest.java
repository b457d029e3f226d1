package fiji.plugin.likeness.proofread;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.evaluate.LineageScores;
import org.junit.jupiter.api.Test;

class ReviewCurveTest {
    /** In shares of the tracker's errors, less the truth's own breaks, so that it holds for a better tracker too. */
    @Test
    void theDoubtsLeadToTheErrorsOfARealSegmentationAndTheDecisionsReplay() {
        ReviewCurve curve = new ReviewCurve("watershed");
        LineageScores before = curve.scores.get(0);
        LineageScores after = curve.scores.get(ReviewCurve.DECISIONS);
        assertTrue(
                after.linkErrors() - curve.trueStarts <= 0.65 * (before.linkErrors() - curve.trueStarts),
                before + " to " + after);
        assertTrue(1 - after.cyclesF1() <= 0.65 * (1 - before.cyclesF1()), before + " to " + after);
        assertEquals(after.linkErrors(), curve.replayed.linkErrors(), 0.1 * before.linkErrors());
    }
}
