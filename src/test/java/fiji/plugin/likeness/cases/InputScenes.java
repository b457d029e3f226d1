package fiji.plugin.likeness.cases;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.simulate.Actor;
import fiji.plugin.likeness.simulate.Look;
import fiji.plugin.likeness.simulate.Route;
import fiji.plugin.likeness.simulate.Script;
import fiji.plugin.likeness.simulate.Simulation;
import java.util.SplittableRandom;

/** Scenes about what goes in: untidy labels, pixel types, stacks and ties. */
final class InputScenes {
    private static final Look SPECK = Look.disc(0.6);

    private InputScenes() {}

    /**
     * The first object divides after frame 7 into the second and third; the fourth never does. In each frame there are
     * five new specks of one pixel, one of them right beside the fourth.
     */
    static Simulation divisionAmongSpecks() {
        Route single = Route.line(100, 45, -1, 0.5).wobbling(0.5, 2);
        Script script = Simulation.of(130, 100, 16)
                .dividing(Look.disc(10).textured(1), Route.line(30, 50, 1, 0).wobbling(0.5, 1), 7)
                .add(Actor.of(Look.disc(9).textured(2), single));
        SplittableRandom random = new SplittableRandom(1);
        for (int frame = 0; frame < 16; frame++) {
            double angle = random.nextDouble(2 * Math.PI);
            script.add(speck(single.at(frame).plus(new Point(Math.cos(angle), Math.sin(angle)).times(12)), frame));
            for (int i = 0; i < 4; i++) {
                script.add(speck(new Point(random.nextDouble(130), random.nextDouble(100)), frame));
            }
        }
        return script.build();
    }

    /** What a person's corrections leave: objects that touch, a cut one, a speck, a giant and one of a single frame. */
    static Simulation correctedLabels() {
        return Simulation.of(140, 110, 8)
                .add(Actor.of(Look.disc(7), Route.line(20, 20, 2, 0)), Actor.of(Look.disc(7), Route.line(30, 22, 2, 0)))
                .add(Actor.of(Look.disc(7).stretched(5, 0), Route.still(40, 70)))
                .add(Actor.of(Look.disc(5).stretched(5, 90), Route.still(40, 70)))
                .add(Actor.of(Look.disc(7), Route.still(1, 100)), Actor.of(Look.disc(24), Route.still(105, 75)))
                .add(Actor.of(Look.disc(6), Route.still(110, 15)).during(4, 4), speck(new Point(80, 30), 7))
                .build();
    }

    /** A crowd with enough overlaps for pixel values to decide links. */
    static Script crowd() {
        return Simulation.of(110, 110, 12).seed(3).crowd(10, 6, 3);
    }

    /** Three nuclei in a stack 48 pixel widths deep; two of them pass over each other, and the third rises. */
    static Simulation stack(int sliceSpacing) {
        return Simulation.of(64, 56, 10)
                .slices(48 / sliceSpacing)
                .calibration(new Calibration(0.25, 0.25, 0.25 * sliceSpacing, "micron", 1, "s"))
                .add(Actor.of(LookScenes.own(0), Route.line(new Point(16, 14, 13), new Point(3, 0, 0))))
                .add(Actor.of(LookScenes.own(1), Route.line(new Point(46, 14, 34), new Point(-3, 0, 0))))
                .add(Actor.of(LookScenes.own(2), Route.line(new Point(30, 42, 10), new Point(0, 0, 3))))
                .build();
    }

    /** Without noise, two identical objects hop between the diagonals of a square: every choice costs the same. */
    static Script ties() {
        Script script = Simulation.of(60, 60, 8).noise(0);
        for (int side : new int[] {-1, 1}) {
            script.add(Actor.of(
                    Look.disc(3), frame -> new Point(30 + 4 * side, 30 + (frame % 2 == 0 ? 4 : -4) * side)));
        }
        return script;
    }

    static Script tiny() {
        return Simulation.of(28, 14, 3)
                .add(Actor.of(Look.disc(3), Route.line(6, 7, 1, 0)), Actor.of(Look.disc(3), Route.line(19, 7, 1, 0)));
    }

    private static Actor speck(Point near, int frame) {
        return Actor.of(SPECK, Route.still(Math.floor(near.x()) + 0.5, Math.floor(near.y()) + 0.5))
                .during(frame, frame);
    }
}
