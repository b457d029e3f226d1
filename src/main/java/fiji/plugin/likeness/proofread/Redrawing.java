package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.link.hypothesis.Candidate;
import fiji.plugin.likeness.link.hypothesis.Nodes;
import fiji.plugin.likeness.model.Alternative;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Correction.Action;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Locator;
import fiji.plugin.likeness.model.Masks;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.track.repair.Splitter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A user's join of several outlines, or split of one, from all the rulings that speak of them.
 *
 * @param centres where the objects of a split are; none for a join
 */
record Redrawing(List<Ruling> rulings, Set<Detection> replaced, List<Point> centres) {
    /** No evidence outweighs this, so an outline that a user drew is taken only while a correction asks for it. */
    private static final double UNWANTED = -40;

    static List<Redrawing> of(Rulings all) {
        List<Redrawing> groups = new ArrayList<>();
        for (Ruling ruling : all.of(Action.JOIN, Action.SPLIT)) {
            if (ruling.changesSomething()) {
                List<Ruling> members = new ArrayList<>();
                for (Redrawing group : List.copyOf(groups)) {
                    if (group.replaced.contains(ruling.object()) || group.replaced.contains(ruling.other())) {
                        groups.remove(group);
                        members.addAll(group.rulings);
                    }
                }
                members.add(ruling);
                groups.add(together(members));
            }
        }
        return groups;
    }

    private static Redrawing together(List<Ruling> rulings) {
        return new Redrawing(
                rulings,
                rulings.stream()
                        .flatMap(one -> Stream.of(one.object(), one.other()))
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                rulings.stream()
                        .filter(one -> one.is(Action.SPLIT))
                        .flatMap(one -> Stream.of(
                                one.correction().at().point(),
                                one.correction().to().point()))
                        .distinct()
                        .toList());
    }

    private Detection first() {
        return replaced.iterator().next();
    }

    /** The engine's own candidate that does this, if it has one. */
    Optional<Candidate> among(Nodes nodes, double sliceSpacing) {
        return nodes.of(first()).rivals().stream()
                .filter(rival ->
                        Set.copyOf(Choices.detections(rival.replaced())).equals(replaced)
                                && rival.nodes().size() == Math.max(1, centres.size())
                                && separates(Choices.detections(rival.nodes()), sliceSpacing))
                .min(Comparator.comparingDouble(rival -> centres.stream()
                        .mapToDouble(centre -> rival.nodes().stream()
                                .mapToDouble(node -> node.detection().position().distance(centre))
                                .min()
                                .orElseThrow())
                        .sum()));
    }

    private boolean separates(List<Detection> parts, double sliceSpacing) {
        return centres.stream()
                        .flatMap(centre -> Locator.at(centre, parts, sliceSpacing).stream())
                        .distinct()
                        .count()
                == centres.size();
    }

    /** The new outlines; nothing if the centres do not part the old one. */
    Optional<Alternative> draw(double sliceSpacing) {
        Region whole = first().region();
        List<Region> regions = centres.isEmpty()
                ? List.of(Masks.union(replaced.stream()
                        .map(piece -> piece.region().mask(sliceSpacing))
                        .toList()))
                : Splitter.split(
                                whole,
                                centres.stream()
                                        .map(centre -> new Ball(
                                                centre, whole.radius() / Math.sqrt(centres.size()), sliceSpacing > 0))
                                        .toList(),
                                sliceSpacing)
                        .stream()
                        .flatMap(Optional::stream)
                        .toList();
        List<Detection> drawn = regions.stream()
                .map(region -> whole.isTraced() || !centres.isEmpty()
                        ? region
                        : new Ball(region.centre(), region.radius(), sliceSpacing > 0))
                .map(region -> Detection.added(first().frame(), region))
                .toList();
        return separates(drawn, sliceSpacing)
                ? Optional.of(new Alternative(List.copyOf(replaced), drawn, UNWANTED))
                : Optional.empty();
    }
}
