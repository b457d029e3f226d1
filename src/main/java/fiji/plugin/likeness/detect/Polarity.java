package fiji.plugin.likeness.detect;

import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Type;

/** How objects differ from what lies around them. */
public enum Polarity {
    AUTO,
    BRIGHT,
    DARK,
    BOTH;

    public static final Parameter<Polarity> PARAMETER = Parameter.basic(
            "objects",
            "Objects are",
            Type.choice(Polarity.class),
            AUTO,
            "Whether objects are brighter than their background, darker, or some of each.");

    /** How far a value lies above its background, in the direction of objects. */
    public float contrast(float difference) {
        return this == BRIGHT ? difference : this == DARK ? -difference : Math.abs(difference);
    }
}
