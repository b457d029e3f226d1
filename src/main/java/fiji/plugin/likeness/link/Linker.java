package fiji.plugin.likeness.link;

import fiji.plugin.likeness.link.evidence.Arena;
import fiji.plugin.likeness.link.evidence.Descriptions;
import fiji.plugin.likeness.link.evidence.Evidence;
import fiji.plugin.likeness.link.evidence.Model;
import fiji.plugin.likeness.link.evidence.Term;
import fiji.plugin.likeness.link.evidence.Weights;
import fiji.plugin.likeness.link.hypothesis.Candidate;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.Nodes;
import fiji.plugin.likeness.link.learn.Learner;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Alternative;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.parameter.Report;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The linking engine. It asks one question: which explanation of all the detections is the most probable? A first
 * round links by general guesses. Each further one learns the model from the explanation so far, and chooses anew
 * among all hypotheses where anything is in doubt.
 *
 * <p>It keeps its state, so that constraints can be added and only their surroundings are solved again. It is for one
 * thread at a time, and its job's workers must stay open.
 */
public final class Linker {
    /** From this many detections on, further passes would learn from much the same tracks. */
    private static final int PLENTY = 50_000;

    /** The open ports that are solved at once, which bounds the memory of a round. */
    private static final int WINDOW = 150_000;

    private static final int OVERLAP = 2;
    /** The fitted weight is low because the flow says the same, but the first round has no flow yet. */
    private static final double FIRST_NEIGHBOURS = 1.5;

    /** The most passes are as many as go through this number of detections, within limits. */
    private static final double PASS_BUDGET = 40_000;

    private static final int FEW_PASSES = 4;
    private static final int MANY_PASSES = 10;
    /** Learning ends once a pass changes no more than this share of the links. */
    private static final double STABLE = 0.004;

    /** Fitting must see the true hypotheses even where today's weights make them hopeless. */
    private static final double OPEN_MINDED = 2;

    /** A constraint opens this many frames on both sides. */
    private static final int NEARBY = 5;

    private final Job job;
    private final Weights weights;
    private final Explanation explanation;
    private final Descriptions descriptions;
    private final Probabilities probabilities;
    private final Optional<Arena> arena;
    private final ClumpEdges clumpEdges = new ClumpEdges();
    private final List<Constraint> limits = new ArrayList<>();
    private List<Constraint> stated = List.of();
    private Model model;
    private double gap;

    /** Reads the frames and describes the detections. Nothing is linked yet. */
    public Linker(Job job) {
        this(job, Weights::fitted);
    }

    Linker(Job job, Function<Weights.Input, Weights> table) {
        this.job = job;
        if (Linking.count(job).isPresent() && (Linking.divides(job) || job.get(Linking.FUSIONS))) {
            throw new BadInputException(
                    "count: objects that divide, bud or fuse have no fixed number; leave it at auto");
        }
        Nodes nodes = Nodes.of(job);
        arena = Arena.of(nodes, job);
        explanation = new Explanation(nodes);
        descriptions = new Descriptions(nodes, job);
        weights = Weights.of(Weights.Input.of(job.detections()), descriptions.population(), table);
        probabilities = new Probabilities(explanation, descriptions, weights);
    }

    /** Links the whole movie, once. */
    public void link(List<Constraint> constraints) {
        stated = List.copyOf(constraints);
        boolean plenty = job.detections().all().size() >= PLENTY;
        Optional<Integer> wanted = job.get(AutoTracker.PASSES);
        int most = wanted.orElse(
                plenty
                        ? 2
                        : (int) Stats.clamp(PASS_BUDGET / job.detections().all().size(), FEW_PASSES, MANY_PASSES));
        model = Learner.guess(explanation, descriptions, job);
        ObviousSteps.settle(explanation, descriptions, new Constraints(stated), job);
        sweep(OpenPorts.unlinked(explanation), Math.min(1, longestGap()), false, round -> {});
        int passes = 0;
        List<Round> rounds = new ArrayList<>();
        for (boolean changing = true; passes < most && changing; passes++) {
            job.progress().step("Linking", passes + 1, most + 1);
            model = Learner.refine(model, explanation, passes, job);
            rounds.clear();
            // A large movie's rounds are too large to keep, so it has a fixed number of passes.
            Consumer<Round> done = !plenty ? rounds::add : passes + 1 == most ? this::rate : round -> {};
            int changed = sweep(
                    OpenPorts.unsettled(explanation, descriptions, passes == 0, job.workers()),
                    longestGap(),
                    true,
                    done);
            changing = plenty
                    || wanted.isPresent()
                    || passes == 0
                    || changed > STABLE * job.detections().all().size();
        }
        job.report().chose(AutoTracker.PASSES, Optional.of(passes));
        rounds.forEach(this::rate);
        job.report().figure("optimality_gap", Report.rounded(gap));
        keepLimits();
        job.maxGap(longestGap());
        job.progress().step("Linking", most + 1, most + 1);
    }

    /** Takes other constraints in place of the earlier ones, and solves again around those that came or went. */
    public void constrain(List<Constraint> constraints) {
        List<Constraint> changed = Stream.concat(
                        constraints.stream().filter(constraint -> !stated.contains(constraint)),
                        stated.stream().filter(constraint -> !constraints.contains(constraint)))
                .toList();
        stated = List.copyOf(constraints);
        solveAround(changed);
        keepLimits();
    }

    /** Learns of other outlines for some detections. They are considered when a constraint opens their place. */
    public Candidate offer(Alternative outlines) {
        Candidate candidate = explanation.nodes().add(outlines);
        explanation.grow();
        descriptions.add(candidate);
        return candidate;
    }

    /** The constraints that the tracks break, because they contradict each other. */
    public List<Constraint> broken() {
        Constraints all = new Constraints(stated);
        return stated.stream()
                .flatMap(constraint -> constraint.nodes().stream())
                .flatMap(node ->
                        Stream.concat(Stream.of(node), node.rivals().stream().flatMap(rival -> rival.nodes().stream())))
                .flatMap(node -> Arrays.stream(Direction.values()).map(side -> explanation.at(node, side)))
                .flatMap(all::brokenBy)
                .distinct()
                .toList();
    }

    public Explanation explanation() {
        return explanation;
    }

    public Probabilities probabilities() {
        return probabilities;
    }

    /** The tracks, before finishing. */
    public TrackGraph tracks() {
        return tracks(Set.of());
    }

    /** The same with the outlines of some candidates, which a user asked for, in place of the given ones. */
    public TrackGraph tracks(Set<Candidate> drawn) {
        return clumpEdges.follow(Decoder.decode(explanation, probabilities, drawn, job), explanation, job);
    }

    /** The round that would come next, for fitting the weights. */
    Round nextRound() {
        explanation.lowerPrices(OPEN_MINDED);
        return round(OpenPorts.unsettled(explanation, descriptions, false, job.workers()), longestGap(), true);
    }

    /** A cell that is gone for much of a cycle may have divided unseen, and nothing then says which cell it is. */
    private int longestGap() {
        int patience = arena.isPresent() ? explanation.nodes().frameCount() : AutoTracker.patience(job.scene());
        return job.get(Linking.MAX_GAP)
                .orElse(Linking.divides(job) ? (int) Stats.clamp(model.cycle().length() / 2, 4, patience) : patience);
    }

    /**
     * Solves the open ports, in overlapping windows of frames if they are many. Returns how many links have changed.
     *
     * @param done receives each window's round, once it is adopted
     */
    private int sweep(OpenPorts ports, int longestGap, boolean events, Consumer<Round> done) {
        int[] seams = ports.seams(job.detections().all().size() < PLENTY ? Integer.MAX_VALUE : WINDOW);
        int changed = 0;
        for (int i = 1; i < seams.length; i++) {
            // Each window solves the last frames of the one before again, now with their future in view.
            OpenPorts own =
                    seams.length == 2 ? ports : ports.window(Math.max(0, seams[i - 1] - OVERLAP), seams[i], longestGap);
            Round round = round(own, longestGap, events);
            changed += round.adopt(job.workers());
            done.accept(round);
        }
        return changed;
    }

    private void rate(Round round) {
        probabilities.update(round, job.workers());
        gap += round.solution().gap();
    }

    private Round round(OpenPorts ports, int longestGap, boolean events) {
        Constraints constraints =
                new Constraints(Stream.concat(stated.stream(), limits.stream()).toList());
        return new Round(
                explanation,
                ports,
                new Evidence(
                        model,
                        explanation,
                        events
                                ? weights
                                : weights.with(Term.NEIGHBOURS, FIRST_NEIGHBOURS)
                                        .with(Term.LOOK_FOR, Term.LOOK_FOR.guess()),
                        arena.filter(known -> events),
                        job),
                constraints,
                job,
                longestGap,
                events);
    }

    /** Twice, since the second round sees the tracks that the first has changed. */
    private void solveAround(List<Constraint> changed) {
        List<Node> centres = changed.stream()
                .flatMap(constraint -> constraint.nodes().stream())
                .distinct()
                .toList();
        if (!centres.isEmpty()) {
            sweep(reopen(centres), longestGap(), true, round -> {});
            Constraints all = new Constraints(stated);
            sweep(reopen(centres), longestGap(), true, round -> probabilities.revise(round, all, job.workers()));
        }
    }

    private OpenPorts reopen(List<Node> centres) {
        OpenPorts ports = OpenPorts.around(centres, explanation, NEARBY, longestGap());
        for (Node node : ports.nodes()) {
            Stream.of(Direction.values())
                    .filter(side -> ports.has(node, side))
                    .forEach(side -> explanation.forgetPrice(node, side));
        }
        return ports;
    }

    /** No hypothesis sees a whole cell cycle, so the shortest one is enforced where it is broken. */
    private void keepLimits() {
        for (List<Constraint> more = ShortestCycle.broken(explanation, job);
                !limits.containsAll(more);
                more = ShortestCycle.broken(explanation, job)) {
            limits.addAll(more);
            solveAround(more);
        }
    }
}
