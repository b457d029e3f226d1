package fiji.plugin.likeness.cases;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.simulate.Actor;
import fiji.plugin.likeness.simulate.Look;
import fiji.plugin.likeness.simulate.Route;
import fiji.plugin.likeness.simulate.Script;
import fiji.plugin.likeness.simulate.Simulation;
import java.util.List;

/** Scenes of unusual motion and of missing detections. Their objects look alike, so looks cannot help. */
final class MotionScenes {
    private static final Look CELL = Look.disc(6);

    private MotionScenes() {}

    /** One cell is last seen in frame 9, and its like is first seen in frame 10, over 100 px away. */
    static Simulation deathAndBirth() {
        return Simulation.of(180, 120, 20)
                .add(Actor.of(CELL, lane(0, 2)).during(0, 9))
                .add(Actor.of(CELL, Route.line(170, 100, -2, 0).wobbling(0.5, 9))
                        .during(10, 19))
                .add(Actor.of(CELL, lane(2, 2)))
                .build();
    }

    /** Spots of radius 2 px take steps of 12 px, each in its own direction. */
    static Simulation smallAndFast() {
        Script script = Simulation.of(240, 240, 12).balls();
        List<Route> routes = List.of(
                Route.line(20, 20, 12, 0),
                Route.line(220, 30, 0, 12),
                Route.line(210, 220, -12, 0),
                Route.line(20, 190, 9.6, -7.2));
        for (int i = 0; i < routes.size(); i++) {
            script.add(Actor.of(Look.disc(2), routes.get(i).wobbling(0.5, i)));
        }
        return script.build();
    }

    /** Objects about 20 px apart flow by 15 px a frame, so the nearest one in the next frame is the wrong one. */
    static Simulation commonFlow() {
        return patch(Simulation.of(250, 100, 10), Look.disc(4), 20, 2)
                .drift(Route.line(0, 0, 15, 0))
                .build();
    }

    /** The field jumps by 25 px before frame 6, under objects about 28 px apart. */
    static Simulation fieldJump() {
        return patch(Simulation.of(160, 150, 12), CELL, 28, 4)
                .drift(Route.still(0, 0).jumping(6, 20, 15))
                .build();
    }

    /** The middle object's step into frame 8 is 15 px; every other step is 5 px. */
    static Simulation longStep() {
        return Simulation.of(130, 120, 16)
                .add(
                        Actor.of(CELL, lane(0, 5)),
                        Actor.of(CELL, lane(1, 5).jumping(8, 10, 0)),
                        Actor.of(CELL, lane(2, 5)))
                .build();
    }

    /** A spot that shows in even frames only, alone or beside a steady one. */
    static Simulation blinking(boolean alone) {
        Script script = Simulation.of(100, 80, 21).balls();
        Actor spot = Actor.of(Look.disc(3), lane(0, 2));
        for (int frame = 1; frame < 21; frame += 2) {
            spot = spot.hidden(frame, frame);
        }
        script.add(spot);
        return (alone ? script : script.add(Actor.of(Look.disc(3), lane(1, 2)))).build();
    }

    /** Three objects in lanes 40 px apart, none of which is detected in the frames listed. */
    static Simulation lanes(int frames, Integer... empty) {
        Script script = Simulation.of(90, 120, frames);
        for (int i = 0; i < 3; i++) {
            script.add(Actor.of(CELL, lane(i, 3)).missed(List.of(empty)::contains));
        }
        return script.build();
    }

    /**
     * In pixels of half a micron: the first object steps by 1 micron and is missed in frames 8 and 9, the second does
     * the same and is missed in frames 8 to 10, and the third takes one step of 5 microns.
     */
    static Script beyondLimits() {
        return Simulation.of(90, 120, 20)
                .calibration(new Calibration(0.5, 0.5, 1, "micron", 1, "s"))
                .add(Actor.of(CELL, Route.line(20, 20, 2, 0)).missed(frame -> frame == 8 || frame == 9))
                .add(Actor.of(CELL, Route.line(20, 60, 2, 0)).missed(frame -> frame >= 8 && frame <= 10))
                .add(Actor.of(CELL, Route.line(20, 100, 2, 0).jumping(10, 8, 0)));
    }

    private static Route lane(int index, double step) {
        return Route.line(20, 20 + 40 * index, step, 0).wobbling(0.5, index);
    }

    /** Four rows of four, each up to {@code disorder} off its place. */
    private static Script patch(Script script, Look look, double spacing, double disorder) {
        for (int row = 0; row < 4; row++) {
            for (int column = 0; column < 4; column++) {
                int seed = 4 * row + column;
                Point home = Route.still(20 + spacing * column, 20 + spacing * row)
                        .wobbling(disorder, 100 + seed)
                        .at(0);
                script.add(Actor.of(look, Route.still(home.x(), home.y()).wobbling(0.7, seed)));
            }
        }
        return script;
    }
}
