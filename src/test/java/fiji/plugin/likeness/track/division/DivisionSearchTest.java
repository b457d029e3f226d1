package fiji.plugin.likeness.track.division;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.simulate.Actor;
import fiji.plugin.likeness.simulate.Look;
import fiji.plugin.likeness.simulate.Route;
import fiji.plugin.likeness.simulate.Script;
import fiji.plugin.likeness.simulate.Simulation;
import org.junit.jupiter.api.Test;

class DivisionSearchTest {
    private static int divisions(Script script) {
        Simulation scene = script.crowd(3, 7, 1).build();
        return Likeness.tracker("sparse")
                .set("divisions", true)
                .track(scene.movie(), scene.detections())
                .graph()
                .divisions();
    }

    @Test
    void twoHalvesOnEitherSideAreADivision() {
        assertEquals(1, divisions(Simulation.of(300, 300, 14).dividing(Look.disc(10), Route.line(140, 150, 1, 0), 6)));
    }

    @Test
    void aNewcomerBesideAnUnchangedCellIsNone() {
        assertEquals(
                0,
                divisions(Simulation.of(300, 300, 14)
                        .add(Actor.of(Look.disc(10), Route.line(140, 150, 1, 0)))
                        .add(Actor.of(Look.disc(10).brightness(0.3), Route.line(140, 172, 1, 0))
                                .during(7, 13))));
    }
}
