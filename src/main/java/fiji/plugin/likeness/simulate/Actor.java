package fiji.plugin.likeness.simulate;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** One simulated object: how it looks, where it goes, and when it is seen. Immutable; equal only to itself. */
public final class Actor {
    private final IntFunction<Look> looks;
    private final Route route;
    private final IntPredicate absent;
    private final IntPredicate missed;

    private Actor(IntFunction<Look> looks, Route route, IntPredicate absent, IntPredicate missed) {
        this.looks = looks;
        this.route = route;
        this.absent = absent;
        this.missed = missed;
    }

    /** An object that is drawn and detected whenever its centre is in the field. */
    public static Actor of(Look look, Route route) {
        return changing(frame -> look, route);
    }

    /** An object whose look depends on the frame. */
    public static Actor changing(IntFunction<Look> looks, Route route) {
        return new Actor(looks, route, frame -> false, frame -> false);
    }

    /** Exists from {@code first} to {@code last}, both included. */
    public Actor during(int first, int last) {
        return new Actor(looks, route, absent.or(frame -> frame < first || frame > last), missed);
    }

    /** Neither drawn nor detected from {@code first} to {@code last}, both included; the truth links across. */
    public Actor hidden(int first, int last) {
        return new Actor(looks, route, absent.or(frame -> frame >= first && frame <= last), missed);
    }

    /** Drawn, and part of the truth, but not detected in the frames that pass a test. */
    public Actor missed(IntPredicate frames) {
        return new Actor(looks, route, absent, missed.or(frames));
    }

    public Look look(int frame) {
        return looks.apply(frame);
    }

    /** The path before the field's drift is added. */
    public Route route() {
        return route;
    }

    boolean isPresent(int frame) {
        return !absent.test(frame);
    }

    boolean isMissed(int frame) {
        return missed.test(frame);
    }
}
