package fiji.plugin.likeness.link.learn;

import fiji.plugin.likeness.link.evidence.LocalFlow;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.Nodes;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.track.Job;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The flow to expect before any link is known. A packed colony that grows pushes its outer cells further than the
 * distance to their neighbours, so nearest neighbours mislead; but its spread grows just as its area does.
 */
final class Expansion {
    /** The spread must grow by at least this log factor in a frame. */
    private static final double LEAST_GROWTH = 0.01;

    private record Colony(Point centre, double logSpread, double logSize) {
        static Colony of(List<Node> cells, int dimensions) {
            double extent = 0;
            Point sum = Point.ZERO;
            for (Node cell : cells) {
                extent += cell.extent();
                sum = sum.plus(cell.position().times(cell.extent()));
            }
            Point centre = sum.times(1 / extent);
            double moment = 0;
            for (Node cell : cells) {
                moment += cell.extent()
                        * (Stats.square(cell.position().distance(centre)) + cell.size() * cell.size() / 6);
            }
            return new Colony(centre, Math.log(moment / extent) / 2, Math.log(extent) / dimensions);
        }
    }

    private Expansion() {}

    /** The numbers of a {@link LocalFlow}, or none where there is no such colony. */
    static float[] shifts(Nodes nodes, Job job) {
        List<Colony> colonies =
                job.workers().map(nodes.frameCount(), frame -> Colony.of(nodes.givenIn(frame), job.dimensions()));
        List<Integer> frames = IntStream.range(0, colonies.size() - 1)
                .filter(frame -> nodes.givenIn(frame).size() > 2
                        && nodes.givenIn(frame + 1).size() > 2)
                .boxed()
                .toList();
        ToDoubleFunction<Integer> spreading = frame ->
                colonies.get(frame + 1).logSpread() - colonies.get(frame).logSpread();
        double growth = Stats.median(
                frames,
                frame -> colonies.get(frame + 1).logSize() - colonies.get(frame).logSize(),
                0);
        if (growth < LEAST_GROWTH || Math.abs(Stats.median(frames, spreading, 0) - growth) > growth / 2) {
            return new float[0];
        }
        float[] shifts = new float[LocalFlow.STRIDE * nodes.all().size()];
        for (int frame : frames) {
            Point centre = colonies.get(frame).centre();
            double factor = Math.expm1(spreading.applyAsDouble(frame));
            for (Node node : nodes.in(frame)) {
                LocalFlow.put(
                        shifts,
                        node,
                        colonies.get(frame + 1)
                                .centre()
                                .minus(centre)
                                .plus(node.position().minus(centre).times(factor)),
                        0);
            }
        }
        return shifts;
    }
}
