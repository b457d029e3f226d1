package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Doubt;

/** What an error does to the lineages. */
final class Harm {
    /** A less probable error is not listed. */
    static final double NEGLIGIBLE = 0.01;

    /** So many loose ends in mid-field are taken to be errors that the tracker has no explanation for. */
    private static final double UNEXPLAINED = 2;

    /**
     * The share of the harm that counts for an object that is partly out of view, whose lineage is broken off anyway.
     */
    static final double CUT_BY_BORDER = 0.25;

    private Harm() {}

    /**
     * The probability of an error, times about how many tracks it spoils. A division has a mother and two daughters, a
     * link or a break two tracks, a false object one; a wrong outline mostly spoils only its own measurements.
     */
    static double of(Doubt.Kind kind, double probability) {
        return probability
                * switch (kind) {
                    case DIVISION, MISSED_DIVISION -> 3;
                    case LINK, START, END -> 2;
                    case FALSE_OBJECT -> 1;
                    case OUTLINE -> 0.25;
                };
    }

    /**
     * The least probability that a start or an end in mid-field is wrong, in a movie that has this many. Where objects
     * seldom appear or vanish, each time is worth a look; where they often do, it says nothing.
     */
    static double leastOfLooseEnd(long count) {
        return UNEXPLAINED / (UNEXPLAINED + count);
    }

    /** Whether a start or an end is not simply that of the movie. */
    static boolean isInMidMovie(Detection object, boolean starts, Detections all) {
        return object.frame() != (starts ? all.frames().get(0) : all.frameCount() - 1);
    }
}
