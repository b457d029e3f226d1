package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Doubt;
import fiji.plugin.likeness.model.Doubt.Choice;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.task.BadInputException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Takes the first doubt and answers it from the truth, as a user would in the window: with one of its choices, or else
 * with the tools. Each key and each use of a tool is one decision. It looks at nothing but that doubt's object.
 */
final class SimulatedReviewer {
    /** How many frames it scrolls through the movie, to see where a cell goes or comes from. */
    private static final int SIGHT = 40;

    /** One use of a tool. */
    private record Use(Tool tool, Detection subject, List<Detection> clicked) {
        List<Correction> decision(Revision seen) {
            return tool.apply(subject, clicked.stream().map(Place::of).toList(), seen);
        }
    }

    private final Deque<Use> planned = new ArrayDeque<>();
    private final Box field;
    private final TrackGraph truth;
    private final Map<Detection, List<Detection>> held = new HashMap<>();
    private final Set<Place> skipped = new HashSet<>();

    /** Nobody makes the same decision twice. */
    private final Set<List<Correction>> made = new HashSet<>();

    private Doubt asked;

    SimulatedReviewer(TrackGraph truth, Box field) {
        this.truth = truth;
        this.field = field;
    }

    /** Makes one decision; a doubt that it must skip counts as one too. Returns what it did, or nothing at the end. */
    Optional<String> decide(Proofreader session) {
        Revision seen = session.now();
        if (planned.isEmpty()) {
            Optional<Doubt> first = seen.proofs().doubts().stream()
                    .filter(doubt -> !skipped.contains(Place.of(doubt.subject())))
                    .findFirst();
            if (first.isEmpty()) {
                return Optional.empty();
            }
            asked = first.get();
            if (isUnlabelled(asked.subject())) {
                return Optional.of(make(List::of, "at the border", session));
            }
            for (Choice choice : asked.choices()) {
                if (isRight(choice, asked.subject(), seen.graph())) {
                    String key = "key " + (asked.choices().indexOf(choice) + 1) + " " + choice.answer();
                    return Optional.of(make(choice::corrections, key, session));
                }
            }
            planned.addAll(byHand(asked, seen));
        }
        Use use = planned.remove();
        return Optional.of(make(() -> use.decision(seen), "tool " + use.tool(), session));
    }

    private String make(Supplier<List<Correction>> decision, String how, Proofreader session) {
        String doubt = String.format(Locale.ROOT, "%s %.2f %s: ", asked.kind(), asked.probability(), asked.subject());
        try {
            if (!decision.get().isEmpty() && made.add(decision.get())) {
                session.decide(decision.get());
                return doubt + how;
            }
        } catch (BadInputException refused) {
            planned.clear();
        }
        skipped.add(Place.of(asked.subject()));
        return doubt + "skipped " + how;
    }

    /** A truth leaves out the cells that the border cuts, so it cannot say that they are false. */
    private boolean isUnlabelled(Detection object) {
        return cellsIn(object).isEmpty()
                && cellOf(object).isEmpty()
                && object.box().widened(1).coveredBy(field) < 1 - 1e-9;
    }

    /** The true cells that lie mostly in an object. */
    private List<Detection> cellsIn(Detection object) {
        return held.computeIfAbsent(
                object,
                key -> near(object, truth)
                        .filter(cell -> share(cell, object) > 0.5)
                        .toList());
    }

    /** The one cell that an object shows, whole or in part. */
    private Optional<Detection> cellOf(Detection object) {
        List<Detection> cells = cellsIn(object);
        return cells.isEmpty()
                ? near(object, truth).filter(cell -> share(object, cell) > 0.5).findFirst()
                : Optional.of(cells.get(0)).filter(cell -> cells.size() == 1);
    }

    private static Stream<Detection> near(Detection object, TrackGraph graph) {
        return graph.detections().in(object.frame()).stream()
                .filter(other -> other.box().intersection(object.box()) > 0);
    }

    private static double share(Detection of, Detection in) {
        return of.region().mask(0).shared(in.region().mask(0))
                / (double) of.region().mask(0).pixels();
    }

    /** The largest object that shows this cell and no other. */
    private Optional<Detection> shown(Detection cell, TrackGraph graph) {
        return near(cell, graph)
                .filter(object -> cellOf(object).equals(Optional.of(cell)))
                .max(Comparator.comparingDouble(object -> object.region().extent()));
    }

    /** What a cell is next seen as, on each branch: in an object of its own, or in one of those proposed. */
    private List<Detection> next(Detection cell, int sight, List<Detection> proposed, TrackGraph graph) {
        return truth.outgoing(cell).stream()
                .map(Link::target)
                .flatMap(later -> seen(later, proposed, graph)
                        .map(Stream::of)
                        .orElseGet(
                                () -> sight == 0 ? Stream.empty() : next(later, sight - 1, proposed, graph).stream()))
                .toList();
    }

    private Optional<Detection> seen(Detection cell, List<Detection> proposed, TrackGraph graph) {
        return proposed.stream()
                .filter(object -> cellOf(object).equals(Optional.of(cell)))
                .findFirst()
                .or(() -> shown(cell, graph));
    }

    private Optional<Detection> previous(Detection cell, TrackGraph graph) {
        return Stream.iterate(
                        truth.incoming(cell),
                        Optional::isPresent,
                        link -> truth.incoming(link.get().source()))
                .limit(SIGHT)
                .flatMap(link -> shown(link.get().source(), graph).stream())
                .findFirst();
    }

    private boolean becomes(Detection object, List<Detection> later, TrackGraph graph) {
        return cellOf(object)
                .filter(cell -> Set.copyOf(next(cell, SIGHT, later, graph)).equals(Set.copyOf(later)))
                .isPresent();
    }

    private boolean isWhole(Detection object) {
        return cellsIn(object).size() == 1 && share(cellsIn(object).get(0), object) > 0.8;
    }

    private boolean isRight(Choice choice, Detection subject, TrackGraph graph) {
        List<Detection> objects = choice.objects();
        boolean single = cellOf(subject).isPresent() && pieces(subject, graph).size() < 2;
        return switch (choice.answer()) {
            case GOES_ON, DIVIDES, ENDS, DIES -> single && becomes(subject, objects, graph);
            case COMES_FROM, IS_DAUGHTER ->
                single
                        && becomes(
                                objects.get(0),
                                Stream.concat(
                                                Stream.of(subject),
                                                objects.stream().skip(1))
                                        .toList(),
                                graph);
            case STARTS -> single && previous(cellOf(subject).get(), graph).isEmpty();
            case IS_FALSE -> cellsIn(subject).isEmpty() && cellOf(subject).isEmpty();
            case IS_REAL -> isWhole(subject);
            case IS_PIECE, IS_CLUMP, IS_OUTLINED_AS -> objects.stream().allMatch(this::isWhole);
        };
    }

    /** The objects into which the cell of a piece is cut. */
    private List<Detection> pieces(Detection object, TrackGraph graph) {
        return isWhole(object)
                ? List.of()
                : cellOf(object).stream()
                        .flatMap(cell ->
                                near(cell, graph).filter(other -> cellOf(other).equals(Optional.of(cell))))
                        .toList();
    }

    private List<Use> byHand(Doubt doubt, Revision seen) {
        TrackGraph graph = seen.graph();
        Detection subject = doubt.subject();
        List<Detection> cells = cellsIn(subject);
        if (cells.size() > 1) {
            return cells.stream()
                    .skip(1)
                    .map(other -> new Use(Tool.SPLIT, subject, List.of(cells.get(0), other)))
                    .toList();
        }
        if (cellOf(subject).isEmpty()) {
            return List.of(new Use(Tool.REMOVE, subject, List.of()));
        }
        List<Detection> pieces = pieces(subject, graph);
        if (pieces.size() > 1) {
            return pieces.stream()
                    .skip(1)
                    .map(other -> new Use(Tool.JOIN, pieces.get(0), List.of(other)))
                    .toList();
        }
        Detection cell = cellOf(subject).get();
        Optional<Detection> earlier = previous(cell, graph).filter(one -> doubt.kind() == Doubt.Kind.START);
        return earlier.map(one -> linking(one, next(cellOf(one).orElseThrow(), SIGHT, List.of(subject), graph), seen))
                .orElseGet(() -> linking(subject, next(cell, SIGHT, List.of(), graph), seen));
    }

    /** A division takes two uses, unless the mother goes on as one of her daughters already. */
    private static List<Use> linking(Detection object, List<Detection> later, Revision seen) {
        if (later.size() < 2) {
            return List.of(new Use(later.isEmpty() ? Tool.END : Tool.LINK, object, later));
        }
        List<Detection> now = Lanes.after(object, seen.graph());
        List<Detection> lacking =
                later.stream().limit(2).filter(one -> !now.contains(one)).toList();
        return now.size() == 1 && lacking.size() == 1
                ? List.of(new Use(Tool.DAUGHTER, object, lacking))
                : List.of(
                        new Use(Tool.LINK, object, later.subList(0, 1)),
                        new Use(Tool.DAUGHTER, object, later.subList(1, 2)));
    }
}
