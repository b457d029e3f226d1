package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.division.Body;
import fiji.plugin.likeness.track.division.DivisionModel;
import fiji.plugin.likeness.track.division.Family;
import java.util.List;

/** What this movie's divisions are like: the geometry of a family, and the looks of mothers and of daughters. */
record Divisions(DivisionModel model, Mitosis mothers, Mitosis daughters) {
    private static final int POPULATION = 2000;

    /** Only divisions at least this sure are learned from. */
    private static final double SURE = 0.8;

    /** The log share of divisions that are seen late: the mother's last outline already held only one daughter. */
    private static final double LATE = -3;

    /** Size and brightness count in several terms, which overstates the evidence by about this much. */
    private static final double OVERSTATED = 0.7;

    static Divisions learn(Forest forest, Job job) {
        List<Node> mothers = job.workers()
                .filter(
                        forest.nodes(),
                        node -> node.divides()
                                && node.children().stream().allMatch(child -> child.confidence() > SURE));
        List<Family> families = mothers.stream()
                .map(mother -> family(
                        mother, mother.children().get(0), mother.children().get(1)))
                .toList();
        List<Body> population =
                Stats.thin(forest.nodes(), POPULATION).stream().map(Node::body).toList();
        DivisionModel model = new DivisionModel(population, families, job.scene());
        return job.workers()
                .both(
                        () -> new Mitosis(forest, mothers.stream().map(List::of).toList(), Direction.PAST),
                        () -> new Mitosis(
                                forest, mothers.stream().map(Node::children).toList(), Direction.FUTURE),
                        (before, after) -> new Divisions(model, before, after));
    }

    static Family family(Node mother, Node first, Node second) {
        return new Family(mother.body(), first.body(), second.body());
    }

    /**
     * The log density of two daughters' positions, plus the log ratio by which the sizes and looks of all three speak
     * for a division.
     *
     * @param carriedOn the same for the nearer daughter as the mother's plain successor
     */
    double logLikelihood(Family family, Look mother, Look first, Look second, double carriedOn) {
        Node before = mother.node().neighbour(Direction.PAST);
        double prompt = mothers.logRatio(mother.node(), mother) + model.logLikelihood(family);
        double late = LATE
                + (before == null ? 0 : mothers.logRatio(before, mother))
                + carriedOn
                + model.logSisterhood(family);
        // Sisters look alike, so their looks count as one.
        double newborn = (daughters.logRatio(first.node(), first) + daughters.logRatio(second.node(), second)) / 2;
        return Stats.logSum(prompt, late) + newborn - OVERSTATED;
    }
}
