package fiji.plugin.likeness.simulate;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.model.Point;

/** The scene of {@link Simulation#demo}. */
final class Demo {
    private static final int FRAMES = 60;
    private static final double RADIUS = 12;

    private Demo() {}

    static Script script() {
        return Simulation.of(512, 384, FRAMES)
                .seed(7)
                .colour()
                .scenery()
                .calibration(new Calibration(0.5, 0.5, 1, "micron", 2, "min"))
                .drift(frame -> new Point(8 * Math.sin(frame / 12.0), 0.1 * frame))
                // Two that cross, and two that meet and bounce back: motion alone cannot tell which is which.
                .add(Actor.of(cell(1, 0.0), Route.line(60, 40, 4, 1.2)))
                .add(Actor.of(cell(2, 0.5), Route.line(300, 52, -4, 1.2)))
                .add(Actor.of(cell(3, 0.15), Route.line(250, 345, 3.5, -1).turning(24, -3.5, -1)))
                .add(Actor.of(cell(4, 0.7), Route.line(436, 345, -3.5, -1).turning(24, 3.5, -1)))
                .add(Actor.of(cell(5, 0.33), arc(400, 120, 70, 0.05)).hidden(25, 30))
                .dividing(cell(6, 0.85).scaled(1.3), arc(130, 250, 80, 0.035), 19)
                .dividing(cell(7, 0.08).scaled(1.3), arc(250, 210, 60, -0.045), 37)
                .crowd(12, RADIUS, 3);
    }

    private static Look cell(int texture, double hue) {
        return Look.disc(RADIUS)
                .stretched(1.3, 50 * texture)
                .brightness(0.75)
                .textured(texture)
                .hue(hue);
    }

    private static Route arc(double x, double y, double radius, double turn) {
        return frame -> new Point(x + radius * Math.cos(turn * frame), y + radius * Math.sin(turn * frame));
    }
}
