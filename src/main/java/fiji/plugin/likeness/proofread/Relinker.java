package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.link.AutoTracker;
import fiji.plugin.likeness.link.Constraint;
import fiji.plugin.likeness.link.Linker;
import fiji.plugin.likeness.link.Pins;
import fiji.plugin.likeness.link.hypothesis.Candidate;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.Nodes;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Correction.Action;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Doubt;
import fiji.plugin.likeness.model.Locator;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Proofs;
import fiji.plugin.likeness.track.finish.Finishing;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Obeys corrections with the engine of {@code auto}. It links the movie without them and then solves again around
 * them, so tracks that a user has already checked elsewhere stay as they were.
 */
public final class Relinker implements Reviser {
    /** A constraint by what it says. The engine knows which ones came or went by their identity. */
    private record Demand(Action action, Node node, Node other) {
        Constraint pin() {
            return switch (action) {
                case LINK -> Pins.link(node, other);
                case CUT -> Pins.cut(node, other);
                case NO_DIVISION -> Pins.noDivision(node);
                case START -> Pins.loose(node, Direction.PAST);
                case END, DEATH -> Pins.loose(node, Direction.FUTURE);
                case REMOVE -> Pins.remove(node);
                case KEEP, JOIN, SPLIT -> Pins.keep(node);
            };
        }
    }

    private final Map<Demand, Constraint> pins = new HashMap<>();
    private final Map<Redrawing, Optional<Candidate>> candidates = new HashMap<>();
    private final double sliceSpacing;
    private final Job job;
    private final Linker linker;
    /** The candidates whose outlines are in the tracks before any correction. */
    private final Set<Candidate> shownAtFirst;

    private TrackGraph unfinished;

    /** Links the movie. Closing this closes the job's workers. */
    public Relinker(Job job) {
        sliceSpacing = job.movie().sliceSpacing();
        this.job = job;
        linker = new Linker(job);
        linker.link(List.of());
        shownAtFirst = nodes().candidates().stream()
                .filter(one -> linker.explanation().uses(one.nodes().get(0))
                        && (one.kind() == Candidate.Kind.OFFERED || job.repairs()))
                .collect(Collectors.toSet());
    }

    private Nodes nodes() {
        return linker.explanation().nodes();
    }

    @Override
    public Revision revise(List<Correction> corrections) {
        Map<Redrawing, Candidate> redrawn = redraw(new Rulings(corrections, (action, place) -> given(place)));
        Set<Candidate> drawn = new HashSet<>(redrawn.values());
        Rulings rulings = new Rulings(
                corrections, (action, place) -> action.changesOutlines() ? given(place) : find(place, drawn));
        Map<Constraint, Ruling> constraints = new LinkedHashMap<>();
        for (Ruling ruling : rulings.all()) {
            List<Demand> demands = demands(ruling, redrawn);
            if (ruling.is(Action.LINK) && !job.allows(ruling.object(), ruling.other())) {
                rulings.refuse(ruling, "the link is longer than max-distance or max-gap allows");
            } else if (demands.isEmpty()) {
                rulings.refuse(ruling, "its places do not part the outline");
            } else {
                demands.forEach(demand -> constraints.put(pins.computeIfAbsent(demand, Demand::pin), ruling));
            }
        }
        linker.constrain(List.copyOf(constraints.keySet()));
        linker.broken().stream()
                .map(constraints::get)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(ruling -> rulings.refuse(ruling, "cannot hold beside the other corrections and the settings"));
        unfinished = rulings.mark(linker.tracks(drawn), sliceSpacing);
        List<Doubt> doubts = new EngineDoubts(linker, job).list(rulings);
        return new Revision(
                Finishing.finish(unfinished, job), new Proofs(corrections, doubts), rulings.misfits(), sliceSpacing);
    }

    /** The candidate for each join and split: never the engine's own, whose pieces it trusts less than objects. */
    private Map<Redrawing, Candidate> redraw(Rulings rulings) {
        Map<Redrawing, Candidate> found = new LinkedHashMap<>();
        for (Redrawing wanted : Redrawing.of(rulings)) {
            candidates
                    .computeIfAbsent(
                            wanted.outcome(),
                            outcome -> outcome.draw(sliceSpacing).map(linker::offer))
                    .ifPresent(candidate -> found.put(wanted, candidate));
        }
        return found;
    }

    private List<Demand> demands(Ruling ruling, Map<Redrawing, Candidate> redrawn) {
        Node node = nodes().of(ruling.object());
        Node other = nodes().of(ruling.other());
        if (!ruling.action().changesOutlines()) {
            return List.of(new Demand(ruling.action(), node, other));
        }
        Stream<Node> kept = ruling.changesSomething()
                ? redrawn.entrySet().stream()
                        .filter(entry -> entry.getKey().rulings().contains(ruling))
                        .flatMap(entry -> entry.getValue().nodes().stream())
                : Stream.of(node, other);
        return kept.map(one -> new Demand(Action.KEEP, one, one)).toList();
    }

    private Optional<Detection> given(Place place) {
        return Locator.at(place.point(), job.detections().in(place.frame()), sliceSpacing);
    }

    /** A place that was written down from a node means that node. Any other means an outline that the user saw. */
    private Optional<Detection> find(Place place, Set<Candidate> drawn) {
        List<Node> possible = nodes().in(place.frame()).stream()
                .filter(node -> drawn.contains(node.candidate())
                        || node.origins().stream()
                                .flatMap(origin -> origin.rivals().stream())
                                .noneMatch(drawn::contains))
                .toList();
        List<Node> seen = possible.stream()
                .filter(node -> node.isGiven()
                        ? node.rivals().stream().noneMatch(shownAtFirst::contains)
                        : drawn.contains(node.candidate()) || shownAtFirst.contains(node.candidate()))
                .toList();
        return Locator.centredOn(place.point(), possible.stream().map(Node::detection))
                .or(() -> Locator.at(place.point(), Choices.detections(seen), sliceSpacing))
                .or(() -> Locator.at(place.point(), Choices.detections(possible), sliceSpacing));
    }

    @Override
    public TrackGraph conclude(Revision latest) {
        TrackGraph concluded = AutoTracker.conclude(unfinished, job);
        return concluded.equals(unfinished) ? latest.graph() : Finishing.finish(concluded, job);
    }

    @Override
    public void close() {
        job.workers().close();
    }
}
