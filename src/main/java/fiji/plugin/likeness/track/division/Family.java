package fiji.plugin.likeness.track.division;

import fiji.plugin.likeness.motion.Scene;

/** A mother and two detections that may be her daughters. */
public record Family(Body mother, Body first, Body second) {
    /** A speck of fewer pixels cannot be seen to divide. */
    private static final double SMALLEST_MOTHER = 6;

    private static final double MOST_UNEQUAL = 20;

    /** How far from her a mother's daughters can appear. */
    public static double reach(Body mother, Scene scene) {
        return 1.5 * Math.max(mother.size(), scene.size()) + 3 * scene.step();
    }

    /** False where no evidence could make this a division. */
    public boolean isPossible() {
        return mother.extent() >= SMALLEST_MOTHER && Math.abs(inequality()) < Math.log(MOST_UNEQUAL);
    }

    /** The log of the daughters' joint extent over the mother's. */
    double growth() {
        return Math.log((first.extent() + second.extent()) / mother.extent());
    }

    /** The log of the daughters' joint intensity over the mother's. */
    double lightGain() {
        return Math.log((first.extent() * first.brightness() + second.extent() * second.brightness())
                / (mother.extent() * mother.brightness()));
    }

    /** The log of the daughters' mean brightness over the mother's. */
    double brightening() {
        return lightGain() - growth();
    }

    double inequality() {
        return Math.log(first.extent() / second.extent());
    }

    /** The log ratio of the daughters' brightness. */
    double unlikeness() {
        return Math.log(first.brightness() / second.brightness());
    }

    /** How far the point between the daughters lies from the mother. */
    double offCentre() {
        return first.position().towards(second.position(), 0.5).distance(mother.position());
    }

    /** The distance between the daughters; at least a pixel. */
    double separation() {
        return Math.max(1, first.position().distance(second.position()));
    }
}
