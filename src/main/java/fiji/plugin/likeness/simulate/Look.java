package fiji.plugin.likeness.simulate;

import java.awt.Color;
import java.util.random.RandomGenerator;

/**
 * The shape and surface of a simulated object.
 *
 * @param radius that of the disc of the same area, in pixels
 * @param elongation the long axis over the short one
 * @param angle of the long axis, in degrees from X towards Y
 * @param brightness from 0 to 1
 * @param texture which pattern the object wears; 0 for none
 * @param tint shows in colour movies only
 */
public record Look(double radius, double elongation, double angle, double brightness, int texture, Color tint) {
    public Look {
        if (!(radius > 0 && elongation >= 1)) {
            throw new IllegalArgumentException("Not a shape: radius " + radius + ", elongation " + elongation);
        }
    }

    /** A plain white disc, or a sphere in 3D, of brightness 0.6. */
    public static Look disc(double radius) {
        return new Look(radius, 1, 0, 0.6, 0, Color.WHITE);
    }

    /** A textured object of about this radius, with a shape, brightness and hue of its own. */
    static Look random(double radius, RandomGenerator random) {
        return disc(radius * random.nextDouble(0.85, 1.15))
                .stretched(random.nextDouble(1, 1.6), random.nextDouble(180))
                .brightness(random.nextDouble(0.35, 0.8))
                .textured(random.nextInt(1, Integer.MAX_VALUE))
                .hue(random.nextDouble());
    }

    /** An ellipse of the same area. */
    public Look stretched(double ratio, double degrees) {
        return new Look(radius, ratio, degrees, brightness, texture, tint);
    }

    public Look scaled(double factor) {
        return new Look(radius * factor, elongation, angle, brightness, texture, tint);
    }

    public Look brightness(double level) {
        return new Look(radius, elongation, angle, level, texture, tint);
    }

    /** Each number gives another pattern, which moves and turns with the object. */
    public Look textured(int pattern) {
        return new Look(radius, elongation, angle, brightness, pattern, tint);
    }

    /** A colour of the wheel: 0 is red, 1/3 green, 2/3 blue. */
    public Look hue(double hue) {
        return new Look(radius, elongation, angle, brightness, texture, Color.getHSBColor((float) hue, 0.7f, 1));
    }
}
