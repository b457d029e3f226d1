package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Correction.Action;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Masks;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.track.repair.Splitter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Carries a split or a join into the frames before and after, for as long as the outlines there have the same fault. A
 * clump may last for dozens of frames, and a user who says that it is two objects means all of them.
 */
final class Lasting {
    /**
     * An outline is still the same while it shares this much of the union with the one before, centre on centre. On
     * HeLa nuclei, less would carry the split of two sisters on into their mother more often.
     */
    private static final double ALIKE = 0.75;

    /**
     * The least distance of two pieces' centres, in their radii. The halves of a disc have 1.2, and there the objects
     * lie on top of each other, so the outline says nothing of which is where.
     */
    private static final double APART = 1.3;

    private final Revision seen;
    private final Action action;

    private Lasting(Revision seen, Action action) {
        this.seen = seen;
        this.action = action;
    }

    /** The corrections for the other frames; none unless the decision splits or joins. */
    static List<Correction> beyond(List<Correction> decision, Revision seen) {
        Action action = decision.get(0).action();
        List<Place> places = decision.stream()
                .flatMap(one -> Stream.of(one.at(), one.to()))
                .distinct()
                .toList();
        List<Detection> outlines = places.stream()
                .flatMap(place -> seen.objectAt(place).stream())
                .distinct()
                .toList();
        Lasting lasting = new Lasting(seen, action);
        if (!action.changesOutlines() || !lasting.haveTheFault(outlines)) {
            return List.of();
        }
        Mask whole = lasting.union(outlines);
        List<Region> parts = action == Action.SPLIT
                ? Redrawing.cut(whole, places.stream().map(Place::point).toList(), seen.sliceSpacing())
                : List.of(whole);
        return Stream.of(-1, 1)
                .flatMap(step -> lasting.follow(whole, parts, places.get(0).frame(), step).stream())
                .sorted(Comparator.comparingInt(one -> one.at().frame()))
                .toList();
    }

    private List<Correction> follow(Mask first, List<Region> firstParts, int start, int step) {
        List<Correction> further = new ArrayList<>();
        Mask whole = first;
        List<Region> parts = firstParts;
        for (int frame = start + step; !parts.isEmpty(); frame += step) {
            List<Detection> outlines = within(whole, frame);
            if (!haveTheFault(outlines) || isDecided(outlines) || !isAlike(union(outlines), whole)) {
                break;
            }
            Point shift = union(outlines).centre().minus(whole.centre());
            whole = union(outlines);
            parts = carry(parts, shift, whole);
            int at = frame;
            further.addAll(Choices.pairs(
                    action,
                    action == Action.JOIN
                            ? outlines.stream().map(Place::of).toList()
                            : parts.stream()
                                    .map(part -> new Place(at, part.centre()))
                                    .toList()));
        }
        return further;
    }

    /** The objects in the next outline; none if it does not show them side by side. */
    private List<Region> carry(List<Region> parts, Point shift, Mask whole) {
        List<Mask> expected =
                parts.stream().map(part -> mask(part).moved(shift)).toList();
        List<Region> found = Splitter.split(whole, expected, seen.sliceSpacing()).stream()
                .flatMap(Optional::stream)
                .toList();
        return found.size() == parts.size() && areApart(found) ? found : List.of();
    }

    private static boolean areApart(List<Region> pieces) {
        return pieces.stream()
                .allMatch(one -> pieces.stream()
                        .allMatch(other -> one.equals(other)
                                || one.centre().distance(other.centre())
                                        > APART * (one.radius() + other.radius()) / 2));
    }

    /** The outlines of a frame that lie mostly in a mask. */
    private List<Detection> within(Mask mask, int frame) {
        return seen.graph().detections().in(frame).stream()
                .filter(object -> object.box().intersection(mask.bounds()) > 0)
                .filter(object -> 2 * mask(object.region()).shared(mask)
                        > mask(object.region()).pixels())
                .toList();
    }

    private boolean haveTheFault(List<Detection> outlines) {
        return (action == Action.SPLIT ? outlines.size() == 1 : outlines.size() > 1)
                && outlines.stream().allMatch(one -> one.region().isTraced() && !one.isAdded());
    }

    /** What the user has said of an outline itself goes first. */
    private boolean isDecided(List<Detection> outlines) {
        return seen.proofs().corrections().stream()
                .filter(one -> one.at().frame() == outlines.get(0).frame())
                .filter(one -> one.action() == Action.KEEP
                        || one.action() == Action.REMOVE
                        || one.action().changesOutlines())
                .flatMap(one -> seen.objectAt(one.at()).stream())
                .anyMatch(outlines::contains);
    }

    private static boolean isAlike(Mask next, Mask whole) {
        double shared = whole.shared(next.centre().minus(whole.centre()), next);

        return shared >= ALIKE * (whole.pixels() + next.pixels() - shared);
    }

    private Mask union(List<Detection> outlines) {
        return Masks.union(outlines.stream().map(one -> mask(one.region())).toList());
    }

    private Mask mask(Region region) {
        return region.mask(seen.sliceSpacing());
    }
}
