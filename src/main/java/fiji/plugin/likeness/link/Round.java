package fiji.plugin.likeness.link;

import fiji.plugin.likeness.link.evidence.Evidence;
import fiji.plugin.likeness.link.hypothesis.Candidate;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.solve.Problem;
import fiji.plugin.likeness.link.solve.Solution;
import fiji.plugin.likeness.task.Workers;
import fiji.plugin.likeness.track.Job;
import java.util.ArrayList;
import java.util.List;

/** One choice among all hypotheses on the open ports. Its items are those ports, and a flag for each candidate. */
final class Round {
    private final Explanation explanation;
    private final Evidence evidence;
    private final List<Hypothesis> hypotheses = new ArrayList<>();
    private final List<Node> nodes;
    private final OpenPorts ports;
    private final Problem problem;
    private final Solution solution;

    /**
     * Proposes and solves.
     *
     * @param events whether to try more than links, starts, ends and single false objects
     */
    Round(
            Explanation explanation,
            OpenPorts ports,
            Evidence evidence,
            Constraints constraints,
            Job job,
            int longestGap,
            boolean events) {
        this.explanation = explanation;
        this.evidence = evidence;
        this.ports = ports;
        nodes = ports.nodes();
        Targets targets = new Targets(ports, explanation, evidence.model().descriptions(), job);
        LinkProposer links = new LinkProposer(evidence, targets, explanation, job, longestGap, !events);
        EventProposer others = new EventProposer(evidence, targets, ports, explanation, constraints, job);
        List<List<Proposal>> proposals = job.workers().map(nodes, node -> {
            List<Proposal> own = new ArrayList<>();
            if (ports.has(node, Direction.FUTURE)) {
                links.propose(node, own);
                if (events) {
                    others.propose(node, own);
                }
            }
            addPlain(node, events, constraints, own);
            return own;
        });
        problem = problem(proposals, constraints);
        solution = Solution.of(problem, job.workers());
    }

    /** What is always possible, what was chosen before, and what a constraint needs. */
    private void addPlain(Node node, boolean candidates, Constraints constraints, List<Proposal> own) {
        List<Hypothesis> more = new ArrayList<>(constraints.neededFrom(node));
        for (Direction side : Direction.values()) {
            if (ports.has(node, side)) {
                own.add(new Proposal(Hypothesis.loose(node, side), evidence.looseGain(node, side)));
            }
        }
        if (ports.hasBoth(node)) {
            more.add(Hypothesis.falseObject(node));
        }
        if (candidates
                && !node.isGiven()
                && node.equals(node.candidate().nodes().get(0))
                && ports.decide(node.candidate())) {
            more.add(Hypothesis.take(node.candidate()));
            more.add(Hypothesis.leave(node.candidate()));
        }
        Hypothesis former = explanation.at(node, Direction.FUTURE);
        if (former.links() && former.kind() != Hypothesis.Kind.FUSION) {
            more.add(former);
        }
        for (Hypothesis hypothesis : more) {
            if (ports.admit(hypothesis)
                    && own.stream().noneMatch(known -> known.hypothesis().usesSameAs(hypothesis))) {
                own.add(new Proposal(hypothesis, evidence.gain(hypothesis)));
            }
        }
    }

    private Problem problem(List<List<Proposal>> proposals, Constraints constraints) {
        // Items are numbered by the order of the open nodes, which keeps the solver's arrays short.
        int[] places = new int[explanation.nodes().all().size()];
        for (int i = 0; i < nodes.size(); i++) {
            places[nodes.get(i).id()] = i;
        }
        Problem.Builder builder = new Problem.Builder();
        for (List<Proposal> own : proposals) {
            Workers.checkpoint(hypotheses.size());
            for (Proposal proposal : own) {
                Hypothesis hypothesis = proposal.hypothesis();
                Candidate candidate = hypothesis.candidate();
                int[] items =
                        new int[hypothesis.earlier().size() + hypothesis.later().size() + (candidate == null ? 0 : 1)];
                int at = 0;
                for (Node node : hypothesis.earlier()) {
                    items[at++] = item(places[node.id()], Direction.FUTURE);
                }
                for (Node node : hypothesis.later()) {
                    items[at++] = item(places[node.id()], Direction.PAST);
                }
                if (candidate != null) {
                    items[at] = 3 * places[candidate.nodes().get(0).id()] + 2;
                }
                hypotheses.add(hypothesis);
                builder.add(proposal.gain() - constraints.penalty(hypothesis), candidate != null, items);
            }
        }
        return builder.build();
    }

    private static int item(int place, Direction side) {
        return 3 * place + (side == Direction.PAST ? 0 : 1);
    }

    /** Writes the choice into the explanation, with each open port's likely partners. Returns how many are new. */
    int adopt(Workers workers) {
        Partners partners = new Partners(hypotheses, solution, evidence, explanation.nodes(), workers);
        int changed = 0;
        for (int i = 0; i < nodes.size(); i++) {
            for (Direction side : Direction.values()) {
                if (ports.has(nodes.get(i), side)) {
                    explanation.reset(nodes.get(i).port(side), solution.price(item(i, side)));
                }
            }
        }
        for (int column = 0; column < hypotheses.size(); column++) {
            Hypothesis hypothesis = hypotheses.get(column);
            if (solution.isChosen(column)) {
                changed += isNew(hypothesis) ? 1 : 0;
                explanation.choose(hypothesis, problem.gain(column), solution.logOdds(column));
            }
        }
        partners.note(explanation);
        return changed;
    }

    /** Whether it makes a link that was not there, or breaks one. */
    private boolean isNew(Hypothesis hypothesis) {
        if (hypothesis.earlier().isEmpty()) {
            return false;
        }
        Hypothesis former = explanation.at(hypothesis.source(), Direction.FUTURE);
        return (hypothesis.links() || former.links()) && !hypothesis.equals(former);
    }

    /** Whether all the ports of a rival were open. */
    boolean covers(Rival rival) {
        return rival.added().stream().allMatch(ports::admit);
    }

    /** By column. */
    List<Hypothesis> hypotheses() {
        return hypotheses;
    }

    Evidence evidence() {
        return evidence;
    }

    Problem problem() {
        return problem;
    }

    Solution solution() {
        return solution;
    }
}
