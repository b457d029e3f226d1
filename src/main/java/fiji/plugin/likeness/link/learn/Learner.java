package fiji.plugin.likeness.link.learn;

import fiji.plugin.likeness.link.evidence.Arrangement;
import fiji.plugin.likeness.link.evidence.CellCycle;
import fiji.plugin.likeness.link.evidence.Descriptions;
import fiji.plugin.likeness.link.evidence.Divisions;
import fiji.plugin.likeness.link.evidence.LocalFlow;
import fiji.plugin.likeness.link.evidence.Model;
import fiji.plugin.likeness.link.evidence.Motion;
import fiji.plugin.likeness.link.evidence.Places;
import fiji.plugin.likeness.link.evidence.Rates;
import fiji.plugin.likeness.link.evidence.Resemblance;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.task.Workers;
import fiji.plugin.likeness.track.Job;
import java.util.List;
import java.util.Optional;

/** Adapts the model to this movie. Every part starts from a general guess, which few examples hardly move. */
public final class Learner {
    /** Looks are learned from the sure links, which hardly change after this many passes. */
    private static final int LOOKING_PASSES = 3;

    private Learner() {}

    /** The model before any link is made. */
    public static Model guess(Explanation blank, Descriptions descriptions, Job job) {
        float[] shifts = PixelFlow.shifts(blank.nodes(), descriptions, job)
                .orElseGet(() -> Expansion.shifts(blank.nodes(), job));
        Motion motion =
                new MotionFit(blank, descriptions, job).guess(new LocalFlow(shifts, Clock.stated(blank.nodes(), job)));
        return new Model(
                descriptions,
                motion,
                new Resemblance(List.of(), descriptions, job.workers()),
                new Arrangement(List.of()),
                RateFit.guess(blank, descriptions, job),
                new Places(List.of(), List.of(), descriptions, job),
                new Divisions(List.of(), List.of(), blank, descriptions, motion),
                new CellCycle(List.of(), List.of(), 1));
    }

    /**
     * The model that an explanation teaches. The camera's shake is taken out of the nodes first.
     *
     * @param pass how many have gone before; the first round, which comes before them all, says nothing of rates
     */
    public static Model refine(Model earlier, Explanation explanation, int pass, Job job) {
        boolean complete = pass > 0;
        Workers workers = job.workers();
        Descriptions descriptions = earlier.descriptions();
        explanation.nodes().steady(Shake.measure(explanation, workers));
        Shadows.cast(explanation, descriptions, workers);
        Census census = new Census(explanation, workers);
        Darts darts = new Darts(explanation, earlier.motion(), workers);
        Rates rates = complete ? RateFit.count(census, darts, explanation, descriptions, job) : earlier.rates();
        return workers.both(
                () -> pass < LOOKING_PASSES
                        ? Optional.of(TrackCuts.learnLooks(explanation, descriptions, workers))
                        : Optional.<List<Resemblance.Triplet>>empty(),
                () -> new MotionFit(explanation, descriptions, job)
                        .refine(
                                earlier.motion()
                                        .with(FlowFit.fit(
                                                explanation, earlier.motion().flow(), job)),
                                census,
                                darts.rate(),
                                !complete),
                (examples, motion) -> new Model(
                        descriptions,
                        motion,
                        examples.map(cuts -> new Resemblance(cuts, descriptions, workers))
                                .orElse(earlier.resemblance()),
                        examples.map(Arrangement::new).orElse(earlier.arrangement()),
                        rates,
                        new Places(census.loose(Direction.PAST), census.loose(Direction.FUTURE), descriptions, job),
                        new Divisions(
                                census.families(Hypothesis.Kind.DIVISION),
                                census.families(Hypothesis.Kind.BUD),
                                explanation,
                                descriptions,
                                motion),
                        complete ? census.cycle() : earlier.cycle()));
    }
}
