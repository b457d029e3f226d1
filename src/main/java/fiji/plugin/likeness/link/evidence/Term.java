package fiji.plugin.likeness.link.evidence;

/**
 * One kind of evidence. Most are log likelihood ratios under a model of this movie, whose weight would be 1 if the
 * model were exact and the terms independent; the others correct for what it leaves out, and start from 0 or a guess.
 * Densities of position are relative to that of all objects, so no term has a unit.
 */
public enum Term {
    /** Where an object is, given only where it was. */
    MOTION(1),
    /** What the courses before and after add to that. */
    COURSE(0.7),
    /** The arrangement of the neighbours stays the same. */
    NEIGHBOURS(0.5),
    OVERLAP(0.5),
    /** Size, brightness, shape and appearance, where they speak for a link, and where against. */
    LOOK_FOR(0.7),
    LOOK_AGAINST(1),
    /** What looks count against for less where the border cuts the object. */
    LOOK_AT_BORDER(-0.4),

    /** A size that jumps, as at the start or the end of a fault. */
    SIZE_JUMP(0),
    /** What is won by taking an outline to be drawn quite anew. */
    REDRAWN(1),
    /** What motion and look count for less where a node was drawn to match its neighbour in time. */
    DRAWN_MOTION(-0.25),
    DRAWN_LOOK(-0.25),
    /** A cut that lasts is paid for once. */
    CUT_LASTS(0.7),
    /** The parts of a clump keep their places in it. */
    MOVES_IN_CLUMP(-2),

    GAP(0),
    GAP_RATE(1),
    GAP_LENGTH(0),
    /** What motion and look count for across a gap, beyond their usual weights. */
    GAP_MOTION(0),
    GAP_LOOK(0),
    /** Another detection hides the way. */
    GAP_COVERED(0.7),
    /** A detection lies on the way that could be the object itself. */
    GAP_PASSES_OVER(-3),
    GAP_AT_BORDER(0),
    /** What makes tracks end and start, such as being small or dim, also makes objects be missed. */
    GAP_FAINT(0.5),

    START(0),
    START_RATE(1),
    /** Many tracks start here, as at a door or a nest. */
    START_PLACE(1),
    END(0),
    END_RATE(1),
    END_PLACE(1),

    FALSE(0),
    FALSE_RATE(1),
    /** A weak box is mostly a second one on an object, and so is placed and looks as well as a true one. */
    FALSE_WEAK(5),
    /** For each further node of a false track: a constant, and how much falser than usual it looks. */
    FALSE_LASTS(-3),
    FALSE_LOOKS(0.3),
    /** A detector gave its boxes low scores. */
    FALSE_SCORES(2),

    DIVISION(0),
    DIVISION_RATE(1),
    /** The daughters lie around their mother's place, and as far apart as daughters do. */
    DAUGHTERS_CENTRE(1),
    DAUGHTERS_APART(1),
    /** They part along her long axis, or across it. */
    DIVISION_AXIS(0.7),
    DAUGHTERS_SIZE(0.7),
    DAUGHTERS_LIGHT(0.5),
    /** They lie on her outline as much as daughters do. */
    DAUGHTERS_OVERLAP(0.7),
    /** They go on to move apart. */
    DAUGHTERS_PART(0),
    /** Neither ends soon. */
    DAUGHTERS_LAST(1),
    /** One of them is missed at first, or lies in one outline with another object. */
    DAUGHTER_LATE(1),
    DAUGHTER_IN_CLUMP(0),
    /** What is won by taking one daughter to look like her mother, and the other to be seen late. */
    CARRIED_ON(1),
    SISTERS_LOOK(0.3),
    MOTHER_LOOK(1),
    NEWBORN_LOOK(0.7),
    /** How often cells of this age divide, for the mother and for her daughters. */
    AGE(1),

    BUD(0),
    BUD_PLACE(1),
    BUD_SIZE(1),
    BUD_LIGHT(1),

    FUSION(0),
    FUSION_FIT(1),

    DEATH(0),
    DEATH_FIT(1),

    JOIN(0),
    JOIN_RATE(1),
    /** How ragged the whole and its pieces are, how long their seam, and how dark. */
    JOIN_WHOLE(-0.5),
    JOIN_PIECES(0.5),
    JOIN_CONTACT(1),
    JOIN_SEAM(1),
    SPLIT(0),
    SPLIT_RATE(1),
    SPLIT_WHOLE(0.5),
    SPLIT_PIECES(-0.5),
    SPLIT_CONTACT(-1),
    SPLIT_SEAM(-1),
    /** A join or a split is suggested from both sides in time. */
    JOIN_BOUNDED(2),
    SPLIT_BOUNDED(5),
    /** The log of the number of frames that a clump lasts. */
    SPLIT_DURATION(-1),
    /** A candidate with more or fewer nodes has more or fewer positions to explain. */
    PIECE_ROOM(1),
    /** How much less like false objects a candidate's nodes look than those that they replace. */
    CANDIDATE_LOOK(0.3),
    /** What the source of an offered candidate says. */
    OFFERED(1),
    /** Its look, which that source has judged already, and what any change to the source's own best costs. */
    OFFERED_LOOK(1),
    OFFERED_CHANGE(-3),

    /** What no labelled movie can teach, and what the user stated. Its weight is never fitted. */
    STATED(1),

    /** The log odds that a chosen link is right: a constant, and its margin over all rivals, in full and up to 3. */
    SURE(0),
    SURE_MARGIN(0.7),
    SURE_SMALL_MARGIN(0),
    /** Its log odds in the solver's relaxation, which sees rivals too many to list. */
    SURE_SHARE(0),
    /** Its own gain: a link that fits badly may lack its true rival. */
    SURE_FIT(0),
    SURE_GAP(-0.5),
    SURE_DIVISION(0),
    /** Neighbours that push each other about make for wrong links in whole groups, which no one rival shows. */
    SURE_UNREST(0),
    /** A box that is half hidden may show either object. */
    SURE_CLARITY(2.5),
    /** The same for an event: a constant, and its margin. */
    EVENT_SURE(0),
    EVENT_MARGIN(0.7);

    private final double guess;

    Term(double guess) {
        this.guess = guess;
    }

    /** Rates are counted from the tracks that they help to make, so more weight would let them run away. */
    public boolean isFitted() {
        return this != STATED && !name().endsWith("_RATE");
    }

    /** The weight before any fit. */
    public double guess() {
        return guess;
    }
}
