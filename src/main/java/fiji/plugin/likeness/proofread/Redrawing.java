package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.model.Alternative;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Correction.Action;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Mask;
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
                centres(rulings));
    }

    /** A split from a known centre adds an object. Any other moves the nearest centres, or parts one in two. */
    private static List<Point> centres(List<Ruling> rulings) {
        Set<Point> centres = new LinkedHashSet<>();
        rulings.stream()
                .filter(one -> one.is(Action.SPLIT))
                .map(Ruling::correction)
                .forEach(split -> {
                    List<Point> places = List.of(split.at().point(), split.to().point());
                    if (!centres.contains(places.get(0))) {
                        places.stream()
                                .flatMap(place ->
                                        centres.stream().min(Comparator.comparingDouble(place::distance)).stream())
                                .toList()
                                .forEach(centres::remove);
                    }
                    centres.addAll(places);
                });
        return List.copyOf(centres);
    }

    /** What tells it from others, whichever lines said it. */
    Redrawing outcome() {
        return new Redrawing(List.of(), replaced, centres);
    }

    private Detection first() {
        return replaced.iterator().next();
    }

    /** The new outlines; nothing if the centres do not part the old one. */
    Optional<Alternative> draw(double sliceSpacing) {
        List<Region> regions =
                centres.isEmpty() ? List.of(union(sliceSpacing)) : cut(first().region(), centres, sliceSpacing);
        List<Detection> drawn = regions.stream()
                .map(region -> Detection.added(first().frame(), region))
                .toList();
        return drawn.isEmpty()
                ? Optional.empty()
                : Optional.of(new Alternative(List.copyOf(replaced), drawn, UNWANTED));
    }

    private Region union(double sliceSpacing) {
        Mask union = Masks.union(replaced.stream()
                .map(piece -> piece.region().mask(sliceSpacing))
                .toList());
        return first().region().isTraced() ? union : new Ball(union.centre(), union.radius(), sliceSpacing > 0);
    }

    /** A piece for each centre, or none at all. */
    static List<Region> cut(Region whole, List<Point> centres, double sliceSpacing) {
        double radius = whole.radius() / Math.sqrt(centres.size());
        List<Ball> expected = centres.stream()
                .map(centre -> new Ball(centre, radius, sliceSpacing > 0))
                .toList();
        List<Region> pieces = Splitter.split(whole, expected, sliceSpacing).stream()
                .flatMap(Optional::stream)
                .toList();
        return pieces.size() == centres.size() && centres.size() > 1 ? pieces : List.of();
    }
}
