package fiji.plugin.likeness.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrackGraphTest {
    private final Detection mother = at(0, 5);
    private final Detection left = at(1, 1);
    private final Detection right = at(1, 9);
    private final Detection later = at(4, 9);
    private final Link gap = new Link(right, later, 0.5);
    private final TrackGraph graph = new TrackGraph.Builder()
            .link(gap)
            .link(new Link(mother, right, 1))
            .link(new Link(mother, left, 1))
            .build();

    private static Detection at(int frame, double x) {
        return new Detection(frame, Box.at(x, 0, 2, 2), 1);
    }

    @Test
    void aBuilderThatGoesOnLeavesItsGraphAlone() {
        Link link = new Link(new Detection(0, Box.at(0, 0, 1, 1), 1), new Detection(1, Box.at(0, 0, 1, 1), 1), 1);
        TrackGraph.Builder builder = new TrackGraph.Builder().link(link);
        TrackGraph linked = builder.build();
        assertEquals(1, builder.build().tracks().size());
        assertEquals(2, builder.unlink(link).build().tracks().size());
        assertEquals(Optional.of(link), linked.incoming(link.target()));
        assertEquals(List.of(link), linked.outgoing(link.source()));
    }

    @Test
    void aDivisionEndsOneTrackAndStartsTwo() {
        assertEquals(
                List.of(
                        new Track(1, 0, 1, List.of(mother)),
                        new Track(2, 1, 1, List.of(left)),
                        new Track(3, 1, 1, List.of(right, later))),
                graph.tracks());
        assertEquals(1, graph.divisions());
    }

    @Test
    void droppingADaughterJoinsTheOtherToHerMother() {
        assertEquals(
                List.of(mother, right, later),
                graph.keep(d -> !d.equals(left)).tracks().get(0).detections());
    }

    @Test
    void reroutingKeepsTheConfidence() {
        Detection between = at(2, 9);
        TrackGraph rerouted = graph.toBuilder().reroute(gap, List.of(between)).build();
        assertEquals(Optional.of(new Link(between, later, 0.5)), rerouted.incoming(later));
        assertEquals(Optional.of(new Link(right, between, 0.5)), rerouted.incoming(between));
    }

    @Test
    void twinsAndDetectionsInOneColumnAreToldApart() {
        List<Detection> before = new ArrayList<>();
        List<Detection> after = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            Box box = Box.at(i % 3, i % 5, 2, 2);
            before.add(new Detection(0, box, 1));
            after.add(new Detection(1, box, 1));
        }
        TrackGraph.Builder builder = new TrackGraph.Builder(new Detections(before));
        List<Link> links = IntStream.range(0, 30)
                .mapToObj(i -> new Link(before.get(i), after.get(i), 1))
                .toList();
        links.forEach(builder::link);
        TrackGraph linked = builder.build();
        assertEquals(30, linked.tracks().size());
        for (Link link : links) {
            assertEquals(List.of(link), linked.outgoing(link.source()));
            assertEquals(Optional.of(link), linked.incoming(link.target()));
        }
    }

    @Test
    void aStrangerHasNoLinks() {
        for (Detection stranger : List.of(at(1, 9), at(2, 9), at(1, 20))) {
            assertEquals(Optional.empty(), graph.incoming(stranger));
            assertEquals(List.of(), graph.outgoing(stranger));
            assertEquals(Double.NaN, graph.trackletConfidence(stranger));
        }
    }

    @Test
    void mergesAndLinksBackInTimeAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> graph.toBuilder().link(new Link(left, later, 1)));
        assertThrows(IllegalArgumentException.class, () -> new Link(later, left, 1));
    }
}
