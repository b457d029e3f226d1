package fiji.plugin.likeness.cases;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.simulate.Actor;
import fiji.plugin.likeness.simulate.Look;
import fiji.plugin.likeness.simulate.Route;
import fiji.plugin.likeness.simulate.Script;
import fiji.plugin.likeness.simulate.Simulation;
import java.util.List;

/** Scenes in which what objects look like matters, or misleads. */
final class LookScenes {
    private LookScenes() {}

    /**
     * Two objects of one size and brightness, one striped and one spotted, meet between frames 9 and 10. The positions
     * are the same whether they cross or bounce, so only the texture tells.
     */
    static Simulation meeting(boolean bounce) {
        Route left = frame -> new Point(80 + 6 * offset(frame, bounce), 20 + 2 * frame);
        Route right = frame -> new Point(80 - 6 * offset(frame, bounce), 20 + 2 * frame);
        return Simulation.of(160, 80, 20)
                .add(
                        Actor.of(Look.disc(8).textured(6), left),
                        Actor.of(Look.disc(8).textured(4), right))
                .build();
    }

    private static double offset(int frame, boolean bounce) {
        return bounce ? -Math.abs(frame - 9.5) : frame - 9.5;
    }

    /** A dim and a bright nucleus are one detection in frames 9 to 11, and then go on or turn back. */
    static Simulation sharedDetection(boolean bounce) {
        double onward = bounce ? -3 : 3;
        return Simulation.of(120, 60, 21)
                .add(Actor.of(
                        Look.disc(7).brightness(0.35), Route.line(30, 26, 3, 0).turning(10, onward, 0)))
                .add(Actor.of(
                        Look.disc(7).brightness(0.85), Route.line(90, 34, -3, 0).turning(10, -onward, 0)))
                .merging()
                .build();
    }

    /** An ellipse steps 8 px aside just as a disc of its area and brightness appears 5 px to the other side. */
    static Simulation discAndEllipse() {
        Route lane = Route.line(20, 40, 5, 0).wobbling(1.5, 1);
        return Simulation.of(130, 110, 16)
                .add(Actor.of(Look.disc(7).stretched(3, 0), lane.jumping(8, 0, 8)))
                .add(Actor.of(Look.disc(7), lane.jumping(8, 0, -5)).during(8, 15))
                .add(Actor.of(Look.disc(7), Route.line(110, 90, -5, 0).wobbling(1.5, 2)))
                .build();
    }

    /** One of three slow objects is out of sight in frames 15 to 54. */
    static Simulation longAbsence() {
        return Simulation.of(130, 110, 70)
                .add(Actor.of(own(0), Route.line(25, 55, 1, 0).wobbling(0.5, 1)).hidden(15, 54))
                .add(Actor.of(own(1), Route.line(105, 18, -1, 0).wobbling(0.5, 2)))
                .add(Actor.of(own(2), Route.line(30, 92, 1, 0).wobbling(0.5, 3)))
                .build();
    }

    /** An object leaves on the right and is back 13 frames later, beside a stranger who is nearer to where it left. */
    static Simulation returnBesideStranger() {
        Route outAndBack = Route.line(62, 50, 4, 0).turning(21, -4, 0).wobbling(0.5, 1);
        return Simulation.of(120, 120, 42)
                .add(Actor.of(own(0), outAndBack.jumping(21, 0, 14)))
                .add(Actor.of(own(1), outAndBack.jumping(21, 0, -8)).during(21, 41))
                .add(Actor.of(own(2), Route.line(15, 102, 2, 0).wobbling(0.5, 2)))
                .build();
    }

    /** Two objects 80 px apart take each other's look in frame 10. */
    static Simulation exchangedLooks() {
        return Simulation.of(110, 120, 20)
                .add(Actor.changing(
                        frame -> own(frame < 10 ? 0 : 1),
                        Route.line(20, 20, 3, 0).wobbling(0.5, 1)))
                .add(Actor.changing(
                        frame -> own(frame < 10 ? 1 : 0),
                        Route.line(20, 100, 3, 0).wobbling(0.5, 2)))
                .build();
    }

    /** Twenty identical spots that wander through each other. */
    static Simulation identicalCrowd() {
        Script script = Simulation.of(150, 150, 30).balls();
        Box room = Box.at(10, 10, 130, 130);
        for (int i = 0; i < 20; i++) {
            Point start = new Point(22 + 26 * (i % 5), 28 + 30 * Math.floorDiv(i, 5));
            script.add(
                    Actor.of(Look.disc(4), Route.wander(start, 3, room, 30, i).wobbling(0.5, i)));
        }
        return script.build();
    }

    /** Two identical spots meet between frames 9 and 10, slowly and unsteadily; the third stays far from both. */
    static Simulation ambiguousCrossing() {
        return Simulation.of(120, 120, 20)
                .add(Actor.of(Look.disc(5), Route.line(20, 20.5, 4, 1).wobbling(1, 1)))
                .add(Actor.of(Look.disc(5), Route.line(20, 39.5, 4, -1).wobbling(1, 2)))
                .add(Actor.of(Look.disc(5), Route.line(20, 100, 4, 0).wobbling(1, 3)))
                .balls()
                .build();
    }

    /** One of three looks that anyone would tell apart. */
    static Look own(int index) {
        return Look.disc(7).brightness(List.of(0.75, 0.35, 0.55).get(index)).textured(index + 1);
    }
}
