package fiji.plugin.likeness.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.math.Packing.Choice;
import fiji.plugin.likeness.math.Packing.Offer;
import fiji.plugin.likeness.task.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackingTest {
    @Test
    void aForkWinsWhenTheRowThatItDisplacesHasSomewhereElseToGo() {
        Offer fork = new Offer(0, 0, 1, 13);
        Offer elsewhere = new Offer(1, 2, 7);
        List<Offer> singles = List.of(new Offer(0, 0, 10), new Offer(1, 1, 8), fork);
        assertEquals(singles.subList(0, 2), chosen(singles));
        assertEquals(
                List.of(fork, elsewhere),
                chosen(Stream.concat(singles.stream(), Stream.of(elsewhere)).toList()));
    }

    @Test
    void threeMothersExchangeDaughtersInARing() {
        // No single exchange gains on the first three forks.
        List<Offer> ring = List.of(new Offer(0, 1, 2, 9), new Offer(1, 3, 4, 15), new Offer(2, 5, 0, 9));
        List<Offer> first = List.of(new Offer(0, 0, 1, 10), new Offer(1, 2, 3, 10), new Offer(2, 4, 5, 10));
        assertEquals(
                ring,
                solve(3, 6, Stream.concat(first.stream(), ring.stream()).toList()).stream()
                        .map(Choice::offer)
                        .toList());
    }

    @Test
    void confidenceIsTheOddsAgainstTheBestSwap() {
        List<Choice> choices = solve(
                3,
                3,
                List.of(
                        new Offer(0, 0, 10),
                        new Offer(1, 1, 10),
                        new Offer(0, 1, 9),
                        new Offer(1, 0, 10),
                        new Offer(2, 2, 10)));
        assertEquals(Stats.sigmoid(1), choices.get(0).confidence(), 1e-12);
        assertEquals(Stats.sigmoid(10), choices.get(2).confidence(), 1e-12);
    }

    @Test
    void aDoubtfulDaughterLeavesHerSisterSure() {
        Choice fork = solve(1, 2, List.of(new Offer(0, 0, 10), new Offer(0, 0, 1, 11)))
                .get(0);
        assertEquals(Stats.sigmoid(11), fork.confidence(), 1e-12);
        assertEquals(Stats.sigmoid(1), fork.secondConfidence(), 1e-12);
    }

    private static List<Offer> chosen(List<Offer> offers) {
        return solve(2, 3, offers).stream().map(Choice::offer).toList();
    }

    static List<Choice> solve(int rows, int columns, List<Offer> offers) {
        try (Workers workers = new Workers(1)) {
            return Packing.solve(rows, columns, offers, workers);
        }
    }

    @Test
    void threadsDoNotChangeChoicesOrConfidences() {
        Random random = new Random(1);
        int size = 5000;
        List<Offer> offers = new ArrayList<>();
        for (int row = 0; row + 2 < size; row++) {
            offers.add(new Offer(row, row, random.nextDouble(10)));
            offers.add(new Offer(row, row + 1, random.nextDouble(10)));
            offers.add(new Offer(row, row + 1, row + 2, random.nextDouble(12)));
        }
        try (Workers workers = new Workers(3)) {
            assertEquals(solve(size, size, offers), Packing.solve(size, size, offers, workers));
        }
    }
}
