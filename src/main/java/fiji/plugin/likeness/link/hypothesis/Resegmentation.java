package fiji.plugin.likeness.link.hypothesis;

import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Masks;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.model.SpatialIndex;
import fiji.plugin.likeness.task.Workers;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.repair.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Suggests where outlines may be wrong. Wherever one outline matches several of the next or the previous frame better
 * than any single one, either it is a clump or they are fragments. Both become candidates, and are carried on through
 * further frames, since a fault may last. The evidence decides later; this only needs to leave out the hopeless.
 */
final class Resegmentation {
    /** For how many frames a suggestion is carried on in any case. */
    private static final int BRIEF = 4;

    /** Forward in time it is carried on for up to this many, and kept if the fault is then seen to end. */
    private static final int LONGEST = 40;

    /** Faults are the exception. Where suggestions outnumber this share of a frame, most are divisions or chance. */
    private static final double MOST_CARRIED = 0.05;

    private static final int FEW = 20;

    /**
     * A candidate, and for how many frames it has been carried.
     *
     * @param before what it was carried on from, or null
     * @param healing whether it began by undoing a fault of the other kind, and so is most likely none itself
     */
    private record Carried(Candidate candidate, int age, Carried before, boolean healing) {
        static Carried after(Carried before, Candidate candidate, boolean healing) {
            return before == null
                    ? new Carried(candidate, 1, null, healing)
                    : new Carried(candidate, before.age + 1, before, before.healing);
        }

        /** Tells this candidate and all before it how long their fault lasts. */
        void last(int frames, boolean bounded) {
            for (Carried at = this; at != null; at = at.before) {
                at.candidate.last(frames, bounded);
            }
        }
    }

    private final List<List<Node>> given;
    private final Job job;
    private final Pieces matcher;
    private final List<SpatialIndex<Node>> indices;

    private Resegmentation(List<List<Node>> given, Job job) {
        this.given = given;
        this.job = job;
        matcher = new Pieces(job.scene().step());
        indices = job.workers().map(given, frame -> index(frame.stream()));
    }

    /** The candidates that the offered ones lack. */
    static List<Candidate> suggest(List<List<Node>> given, List<Candidate> offered, Job job) {
        if (given.stream().flatMap(List::stream).noneMatch(Node::isOutlined)) {
            return List.of();
        }
        Resegmentation search = new Resegmentation(given, job);
        Map<Node, List<Candidate>> known = new HashMap<>();
        offered.forEach(candidate -> isNew(candidate, known));
        return job.workers()
                .both(() -> search.sweep(Direction.FUTURE), () -> search.sweep(Direction.PAST), search::merged)
                .filter(candidate -> isNew(candidate, known))
                .toList();
    }

    /** Where both sweeps arrive at the same outlines, the fault has a beginning and an end. */
    private Stream<Candidate> merged(List<Carried> forward, List<Carried> back) {
        Map<Set<Node>, Carried> later = new HashMap<>();
        back.forEach(carried -> later.put(Set.copyOf(carried.candidate().replaced()), carried));
        for (Carried carried : forward) {
            Carried met = later.get(Set.copyOf(carried.candidate().replaced()));
            if (met != null) {
                carried.last(carried.age() + met.age() - 1, true);
                met.last(carried.age() + met.age() - 1, true);
            } else if (carried.candidate().kind() == Candidate.Kind.SPLIT
                    && !carried.healing()
                    && carried.candidate().frame() == given.size() - 1) {
                carried.last(carried.age(), false);
            }
        }
        return Stream.concat(forward.stream(), back.stream())
                .filter(carried ->
                        carried.age() <= Math.max(BRIEF, carried.candidate().duration()))
                .map(Carried::candidate);
    }

    private static boolean isNew(Candidate candidate, Map<Node, List<Candidate>> known) {
        if (candidate.replaced().isEmpty()) {
            return true;
        }
        Node first = Collections.min(candidate.replaced(), Comparator.comparing(Node::detection, Detection.ORDER));
        List<Candidate> others = known.computeIfAbsent(first, node -> new ArrayList<>());
        return others.stream().noneMatch(other -> areAlike(candidate, other)) && others.add(candidate);
    }

    private static boolean areAlike(Candidate a, Candidate b) {
        return Set.copyOf(a.replaced()).equals(Set.copyOf(b.replaced()))
                && a.nodes().size() == b.nodes().size()
                && a.nodes().stream()
                        .allMatch(one -> b.nodes().stream()
                                .anyMatch(other -> one.position().distance(other.position()) < 0.2 * one.size()));
    }

    private List<Carried> sweep(Direction direction) {
        List<Carried> all = new ArrayList<>();
        List<Carried> before = List.of();
        for (int i = 1; i < given.size(); i++) {
            Workers.checkpoint();
            int frame = direction == Direction.FUTURE ? i : given.size() - 1 - i;
            List<Carried> young = before.stream()
                    .filter(c -> c.age() < (direction == Direction.FUTURE && !c.healing() ? LONGEST : BRIEF))
                    .sorted(Comparator.comparingInt(Carried::age))
                    .limit(FEW + (long) (MOST_CARRIED * given.get(frame).size()))
                    .toList();
            List<Carried> found = new ArrayList<>();
            addJoins(frame, frame - direction.sign(), young, found);
            addSplits(frame, frame - direction.sign(), young, found);
            all.addAll(found);
            before = found;
        }
        return all;
    }

    /** The given nodes that are probably at fault, by the candidates of a kind. */
    private static Set<Node> suspects(List<Carried> carried, Candidate.Kind kind) {
        return carried.stream()
                .filter(one -> one.candidate().kind() == kind && !one.healing())
                .flatMap(one -> one.candidate().replaced().stream())
                .collect(Collectors.toSet());
    }

    private void addJoins(int frame, int from, List<Carried> carried, List<Carried> found) {
        Set<Node> clumps = suspects(carried, Candidate.Kind.SPLIT);
        Set<Set<Node>> seen = new HashSet<>();
        BiConsumer<Node, Carried> attempt =
                (whole, before) -> matcher.of(whole, indices.get(frame), Pieces::areConnected)
                        .filter(pieces -> seen.add(Set.copyOf(pieces)))
                        .ifPresent(pieces -> found.add(Carried.after(before, join(pieces), clumps.contains(whole))));
        indices.get(from).items().forEach(whole -> attempt.accept(whole, null));
        carried.stream()
                .filter(one -> one.candidate().kind() == Candidate.Kind.JOINED)
                .forEach(one -> attempt.accept(one.candidate().nodes().get(0), one));
    }

    private void addSplits(int frame, int from, List<Carried> carried, List<Carried> found) {
        Set<Node> fragments =
                suspects(carried.stream().filter(one -> one.age() <= BRIEF).toList(), Candidate.Kind.JOINED);
        Map<Node, Carried> parts = new LinkedHashMap<>();
        Set<Node> clumps = new HashSet<>();
        for (Carried one : carried) {
            if (one.candidate().kind() == Candidate.Kind.SPLIT) {
                clumps.addAll(one.candidate().replaced());
                one.candidate().nodes().forEach(part -> parts.put(part, one));
            }
        }
        SpatialIndex<Node> finest = parts.isEmpty()
                ? indices.get(from)
                : index(Stream.concat(
                        given.get(from).stream().filter(node -> !clumps.contains(node)), parts.keySet().stream()));
        for (Node whole : indices.get(frame).items()) {
            matcher.of(whole, finest, pieces -> true).ifPresent(pieces -> {
                Carried before = parts.keySet().containsAll(pieces) ? parts.get(pieces.get(0)) : null;
                split(whole, pieces)
                        .ifPresent(candidate ->
                                found.add(Carried.after(before, candidate, fragments.containsAll(pieces))));
            });
        }
    }

    private static SpatialIndex<Node> index(Stream<Node> nodes) {
        return new SpatialIndex<>(nodes.filter(Node::isOutlined).toList(), Node::position);
    }

    private Candidate join(List<Node> pieces) {
        Mask union = Masks.union(pieces.stream().map(Node::mask).toList());
        return new Candidate(Candidate.Kind.JOINED, pieces, List.of(drawn(pieces.get(0), union)), 0);
    }

    private Optional<Candidate> split(Node whole, List<Node> like) {
        Point shift = whole.detection().position().minus(Pieces.centre(like));
        List<Mask> expected = like.stream()
                .map(one -> one.mask()
                        .moved(shift.plus(one.position()).minus(one.mask().centre())))
                .toList();
        List<Node> parts = Splitter.split(whole.mask(), expected, job.movie().sliceSpacing()).stream()
                .flatMap(Optional::stream)
                .map(part -> drawn(whole, part))
                .toList();
        return parts.size() < 2
                ? Optional.empty()
                : Optional.of(new Candidate(Candidate.Kind.SPLIT, whole.alone(), parts, 0));
    }

    private Node drawn(Node origin, Region region) {
        Detection detection = Detection.added(origin.frame(), region);
        return new Node(detection, job.scene().drift().steady(detection));
    }
}
