package fiji.plugin.likeness.simulate;

import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Region;
import fiji.plugin.likeness.model.TrackGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Every actor whose centre is in view, in every frame, with its exact region. */
final class Truth {
    /** The region that stands for a figure, given those in front of it; empty if it does not show. */
    @FunctionalInterface
    interface Shape {
        Optional<? extends Region> of(Figure figure, List<Figure> inFront);
    }

    /** An actor in one frame. */
    record Sighting(Actor actor, Detection detection) {}

    private final List<List<Sighting>> frames;

    Truth(Stage stage, Shape shape) {
        frames = IntStream.range(0, stage.layout().frames())
                .mapToObj(frame -> sightings(stage, shape, frame))
                .toList();
    }

    /** From back to front. */
    List<Sighting> in(int frame) {
        return frames.get(frame);
    }

    /** Each sighting is linked to the actor's one before, or else to its mother's last. */
    TrackGraph graph() {
        TrackGraph.Builder graph = new TrackGraph.Builder();
        Map<Actor, Detection> latest = new HashMap<>();
        for (int frame = 0; frame < frames.size(); frame++) {
            for (Sighting sighting : in(frame)) {
                graph.add(sighting.detection());
                Optional.ofNullable(latest.put(sighting.actor(), sighting.detection()))
                        .or(() -> sighting.actor().mother().map(latest::get))
                        .ifPresent(before -> graph.link(new Link(before, sighting.detection(), Double.NaN)));
            }
        }
        return graph.build();
    }

    private static List<Sighting> sightings(Stage stage, Shape shape, int frame) {
        List<Figure> figures = stage.figures(frame);
        List<List<Integer>> neighbours = Figure.neighbours(figures);
        List<Sighting> sightings = new ArrayList<>();
        for (int i = 0; i < figures.size(); i++) {
            int depth = i;
            Figure figure = figures.get(i);
            List<Figure> inFront = neighbours.get(i).stream()
                    .filter(other -> other > depth)
                    .map(figures::get)
                    .toList();
            if (stage.bounds().contains(figure.box().centre())) {
                shape.of(figure, inFront)
                        .ifPresent(
                                region -> sightings.add(new Sighting(figure.actor(), new Detection(frame, region, 1))));
            }
        }
        return sightings;
    }
}
