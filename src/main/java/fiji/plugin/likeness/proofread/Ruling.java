package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Correction.Action;
import fiji.plugin.likeness.model.Detection;
import java.util.ArrayList;
import java.util.List;

/** A correction with the objects that it means. For an action on one object, both are the same. */
record Ruling(Correction correction, Detection object, Detection other) {
    Action action() {
        return correction.action();
    }

    boolean is(Action action) {
        return action() == action;
    }

    /** Those of the earlier rulings that cannot hold beside this one. */
    List<Ruling> overrules(List<Ruling> earlier) {
        List<Ruling> lost = new ArrayList<>(earlier.stream()
                .filter(one -> excludes(one) || one.excludes(this) || fillsGapOf(one))
                .toList());
        List<Ruling> links = earlier.stream()
                .filter(one -> one.is(Action.LINK) && one.object.equals(object) && !one.other.equals(other))
                .toList();
        List<Detection> targets = links.stream().map(Ruling::other).distinct().toList();
        if (is(Action.LINK) && !links.isEmpty()) {
            earlier.stream()
                    .filter(one -> one.is(Action.NO_DIVISION) && one.object.equals(object))
                    .forEach(lost::add);
        }
        // There is no room for a third daughter, or for a second where the object does not divide.
        if ((is(Action.LINK) || is(Action.NO_DIVISION)) && targets.size() > 1) {
            links.stream().filter(one -> one.other.equals(targets.get(0))).forEach(lost::add);
        }
        return lost;
    }

    /** A link across a clump would keep its object's piece of the clump out of the track. */
    private boolean fillsGapOf(Ruling link) {
        double share = (object.frame() - link.object.frame()) / (double) (link.other.frame() - link.object.frame());
        return is(Action.SPLIT)
                && changesSomething()
                && link.is(Action.LINK)
                && share > 0
                && share < 1
                && object.box().contains(link.object.position().towards(link.other.position(), share));
    }

    private boolean excludes(Ruling that) {
        boolean sameSource = object.equals(that.object);
        boolean sameTarget = other.equals(that.other);
        if (that.is(Action.LINK)) {
            return excludesLink(sameSource, sameTarget);
        }
        return (sameSource || sameTarget)
                && switch (action()) {
                    case END -> that.is(Action.DEATH);
                    case REMOVE ->
                        !List.of(Action.REMOVE, Action.CUT, Action.NO_DIVISION).contains(that.action());
                    case KEEP -> that.action().changesOutlines() && that.changesSomething();
                    case JOIN -> that.is(Action.SPLIT) && that.changesSomething();
                    default -> false;
                };
    }

    private boolean excludesLink(boolean sameSource, boolean sameTarget) {
        return switch (action()) {
            case LINK -> sameTarget && !sameSource;
            case CUT -> sameSource && sameTarget;
            case START -> sameTarget;
            case END, DEATH -> sameSource;
            case REMOVE -> sameSource || sameTarget;
            default -> false;
        };
    }

    /** A new detection may already have the pieces as one, or the objects of a clump apart. */
    boolean changesSomething() {
        return is(Action.JOIN) != object.equals(other);
    }
}
