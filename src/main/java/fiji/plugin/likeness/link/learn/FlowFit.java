package fiji.plugin.likeness.link.learn;

import fiji.plugin.likeness.link.evidence.LocalFlow;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.Nodes;
import fiji.plugin.likeness.link.learn.SmoothField.Step;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.track.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The local flow: where neighbours move together, as in a tissue, a growing colony or a turning field, the steps of
 * the others say where an object will be. It is a {@link SmoothField} that leaves the object's own step out. A sample
 * decides how many neighbours to ask, and whether to ask at all.
 */
final class FlowFit {
    private static final List<Integer> NEIGHBOURS = List.of(4, 8, 20);
    private static final int SAMPLE = 400;
    /** The flow must shorten the typical unexplained step by this log factor. */
    private static final double WORTHWHILE = 0.08;

    /** Neighbours are restless where their steps scatter this many times more than usual, in the mean square. */
    private static final double RESTLESS = 8;

    private final Explanation explanation;
    private final double noise;
    private final List<SmoothField> steps;

    private FlowFit(Explanation explanation, Job job) {
        this.explanation = explanation;
        noise = 0.2 * job.scene().step();
        steps = new ArrayList<>(Collections.nCopies(explanation.nodes().frameCount(), null));
    }

    static LocalFlow fit(Explanation explanation, LocalFlow earlier, Job job) {
        FlowFit fit = new FlowFit(explanation, job);
        Nodes nodes = explanation.nodes();
        double[] times = Clock.refined(explanation, earlier, job);
        int[] tried = Stats.thin(nodes.frameCount(), (int)
                Math.max(4, 20L * SAMPLE * nodes.frameCount() / (nodes.all().size() + 1)));
        job.workers().forEach(tried.length, i -> fit.index(tried[i]));
        List<Step> sample = Stats.thin(
                Arrays.stream(tried)
                        .boxed()
                        .flatMap(frame -> fit.steps.get(frame).steps().stream())
                        .toList(),
                SAMPLE);
        List<Double> gains = job.workers().map(NEIGHBOURS, count -> fit.gain(sample, count));
        if (Collections.max(gains) < WORTHWHILE + 1 / Math.sqrt(1.0 + sample.size())) {
            return new LocalFlow(new float[0], times);
        }
        int count = NEIGHBOURS.get(gains.indexOf(Collections.max(gains)));
        double calm = RESTLESS
                * Stats.median(sample, step -> fit.forecast(step.node(), count).squaredScatter(), 0);
        float[] shifts = new float[LocalFlow.STRIDE * nodes.all().size()];
        job.workers().forEach(nodes.frameCount(), frame -> {
            fit.index(frame);
            for (Node node : nodes.in(frame)) {
                SmoothField.Forecast forecast = fit.forecast(node, count);
                LocalFlow.put(
                        shifts,
                        node,
                        forecast.shift(),
                        Math.max(0, forecast.squaredScatter() - calm) / job.dimensions());
            }
        });
        return new LocalFlow(shifts, times);
    }

    private void index(int frame) {
        List<Step> found = new ArrayList<>();
        for (Node node : explanation.nodes().in(frame)) {
            Hypothesis next = explanation.at(node, Direction.FUTURE);
            if (next.links() && next.later().stream().allMatch(later -> later.frame() == frame + 1)) {
                Point end = next.target()
                        .position()
                        .towards(next.later().get(next.later().size() - 1).position(), 0.5);
                double chance = Stats.sigmoid(explanation.logOdds(node, Direction.FUTURE));
                found.add(new Step(node, node.position(), end.minus(node.position()), 0.01 + chance));
            }
        }
        steps.set(frame, new SmoothField(found, noise));
    }

    private SmoothField.Forecast forecast(Node node, int count) {
        return steps.get(node.frame()).at(node, count);
    }

    private double gain(List<Step> sample, int count) {
        return sample.stream()
                .mapToDouble(step -> Math.log((step.shift().length() + noise)
                        / (step.shift()
                                        .distance(forecast(step.node(), count)
                                                .shift()
                                                .times(0.9))
                                + noise)))
                .average()
                .orElse(0);
    }
}
