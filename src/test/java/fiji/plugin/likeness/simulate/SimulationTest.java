package fiji.plugin.likeness.simulate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.model.Track;
import fiji.plugin.likeness.model.TrackGraph;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final Actor LEFT = Actor.of(Look.disc(6).brightness(0.3), Route.line(20, 30, 4, 0));
    private static final Actor RIGHT = Actor.of(Look.disc(6).brightness(0.9), Route.line(100, 33, -4, 0));

    private static List<Region> regions(Simulation scene) {
        return scene.detections().all().stream().map(Detection::region).toList();
    }

    private static float[] pixels(Script script, int frame) {
        return script.build().movie().frame(frame).grey().values();
    }

    @Test
    void theSeedAloneDecidesPixelsAndDetections() {
        Script script = Simulation.of(80, 60, 6).crowd(4, 5, 2).scoredBoxes(1, 0.1, 1);
        Movie movie = script.build().movie();
        float[] first = movie.frame(4).grey().values();
        List<Region> found = regions(script.build());
        assertArrayEquals(first, movie.frame(4).grey().values());
        assertArrayEquals(first, pixels(script, 4));
        assertEquals(found, regions(script.build()));
        assertFalse(Arrays.equals(first, pixels(script.seed(2), 4)));
        assertNotEquals(found, regions(script.build()));
    }

    @Test
    void everyPixelTypeShowsTheSameMovie() {
        Script script = Simulation.of(60, 40, 3).crowd(3, 6, 2);
        float[] bytes = pixels(script, 1);
        assertArrayEquals(bytes, pixels(script.pixels(PixelType.FLOAT), 1), 1e-5f);
        assertArrayEquals(bytes, pixels(script.pixels(PixelType.SHORT), 1), 1e-5f);
        assertTrue(script.build().movie().raw(0).get(0).getAt(0, 0, 0).getRealDouble() >= 32_768);
    }

    @Test
    void aMaskLiesOnItsObjectAndFollowsTheDrift() {
        Actor ellipse = Actor.of(Look.disc(8).stretched(4, 90), Route.still(20, 30));
        Simulation scene = Simulation.of(80, 60, 3)
                .add(ellipse)
                .drift(Route.line(0, 0, 15, 0))
                .build();
        Detection last = scene.detectionsOf(ellipse).get(2);
        assertEquals(Box.at(46, 14, 8, 32), last.box());
        assertEquals(8, last.region().radius(), 0.2);
        Raster grey = scene.movie().frame(2).grey();
        assertTrue(grey.at(50, 42, 0) > 0.6 && grey.at(57, 30, 0) < 0.2 && grey.at(20, 30, 0) < 0.2);
    }

    @Test
    void objectsInFrontCoverThoseBehindOrMergeWithThem() {
        Script script = Simulation.of(120, 60, 20).add(LEFT, RIGHT);
        Simulation apart = script.build();
        Mask behind = (Mask) apart.detectionsOf(LEFT).get(10).region();
        Mask front = (Mask) apart.detectionsOf(RIGHT).get(10).region();
        assertEquals(0, behind.shared(front));

        Simulation merged = script.merging().build();
        assertEquals(37, merged.detections().all().size());
        Detection clump = merged.detections().in(10).get(0);
        assertEquals(List.of(LEFT, RIGHT), merged.shownBy(clump));
        assertEquals(behind.extent() + front.extent(), clump.region().extent());
        assertEquals(38, merged.truth().links().size());
    }

    @Test
    void theTruthSkipsHiddenFramesButNotMissedOnes() {
        Actor shy = LEFT.hidden(2, 4).missed(frame -> frame == 7).during(1, 8);
        Simulation scene = Simulation.of(120, 60, 10).add(shy).balls().build();
        assertEquals(List.of(1, 5, 6, 8), scene.detections().frames());
        assertEquals(
                List.of(3, 0, 0, 0),
                scene.truth().links().stream().map(Link::gap).toList());
    }

    @Test
    void daughtersDescendFromTheirMother() {
        TrackGraph truth = Simulation.of(80, 80, 8)
                .dividing(Look.disc(10), Route.still(40, 40), 3)
                .build()
                .truth();
        assertEquals(
                List.of(0, 1, 1), truth.tracks().stream().map(Track::parent).toList());
        assertEquals(4, truth.tracks().get(1).first().frame());
        assertEquals(Math.PI * 50, truth.tracks().get(1).first().region().extent(), 6);
    }

    @Test
    void thickSlicesKeepPositionsAndVolumes() {
        Point centre = new Point(20, 20, 18);
        Simulation scene = Simulation.of(40, 40, 1)
                .slices(12)
                .calibration(new Calibration(0.5, 0.5, 1.5, "micron", 1, "s"))
                .add(Actor.of(Look.disc(9), frame -> centre))
                .build();
        Detection ball = scene.detections().all().get(0);
        assertEquals(0, ball.position().distance(centre), 1e-9);
        assertEquals(9, ball.region().radius(), 0.2);
        Raster grey = scene.movie().frame(0).grey();
        assertTrue(grey.at(20, 20, 6) > 0.6 && grey.at(20, 20, 10) < 0.2);
    }

    @Test
    void boxesAreMissedAndInventedAtTheGivenRates() {
        Simulation scene = Simulation.of(200, 200, 100)
                .crowd(10, 6, 2)
                .scoredBoxes(1, 0.2, 1.5)
                .build();
        Map<Boolean, List<Detection>> byFalse = scene.detections().all().stream()
                .collect(Collectors.partitioningBy(d -> scene.shownBy(d).isEmpty()));
        assertTrue(scene.detections().areScoredBoxes());
        assertEquals(1000, scene.truth().detections().all().size());
        assertEquals(800, byFalse.get(false).size(), 40);
        assertEquals(150, byFalse.get(true).size(), 15);
        assertTrue(byFalse.get(true).stream().allMatch(d -> d.score() < 0.4));
    }

    @Test
    void theDemoDividesAndHides() {
        Simulation demo = Simulation.demo();
        assertEquals(2, demo.truth().divisions());
        assertTrue(demo.truth().links().stream().anyMatch(link -> link.gap() > 4));
        assertTrue(demo.movie().frame(0).isColour());
    }
}
