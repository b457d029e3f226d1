package fiji.plugin.likeness.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.math.Packing.Choice;
import fiji.plugin.likeness.math.Packing.Offer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Seeded problems, small enough to try every answer. */
class SolversPropertyTest {
    private static final int TRIALS = 2000;

    private record Problem(int rows, int columns, List<Offer> offers) {
        static Problem random(int seed, int forks) {
            SplittableRandom random = new SplittableRandom(seed);
            int rows = random.nextInt(7);
            int columns = random.nextInt(7);
            double density = random.nextDouble();
            // Ties, or gains of any scale.
            double scale = Math.pow(10, random.nextInt(10) - 3);
            java.util.function.DoubleSupplier gain =
                    seed % 2 == 0 ? () -> random.nextInt(4) : () -> scale * (random.nextDouble() - 0.2);
            List<Offer> offers = new ArrayList<>();
            for (int place = 0; place < rows * columns; place++) {
                if (random.nextDouble() < density) {
                    offers.add(new Offer(place / columns, place % columns, gain.getAsDouble()));
                }
            }
            for (int row = 0; row < Math.min(rows, forks) && columns > 1; row++) {
                int first = random.nextInt(columns - 1);
                offers.add(new Offer(row, first, random.nextInt(first + 1, columns), 2 * gain.getAsDouble()));
            }
            Collections.shuffle(offers, new Random(seed));
            return new Problem(rows, columns, offers);
        }

        double best(int row, int taken, boolean forks) {
            double best = row == rows ? 0 : best(row + 1, taken, forks);
            for (Offer offer : offers) {
                if (offer.row() == row && (taken & wanted(offer)) == 0 && (forks || !offer.isFork())) {
                    best = Math.max(best, offer.gain() + best(row + 1, taken | wanted(offer), forks));
                }
            }
            return best;
        }
    }

    private static int wanted(Offer offer) {
        return (1 << offer.column()) | (offer.isFork() ? 1 << offer.secondColumn() : 0);
    }

    /** The total gain, once it is sure that no row or column is used twice. */
    private static double gain(List<Offer> chosen) {
        assertEquals(chosen.size(), chosen.stream().map(Offer::row).distinct().count());
        int taken = 0;
        for (Offer offer : chosen) {
            assertEquals(0, taken & wanted(offer));
            assertTrue(offer.gain() > 0);
            taken |= wanted(offer);
        }
        return chosen.stream().mapToDouble(Offer::gain).sum();
    }

    @Test
    void anAssignmentIsTheBestThereIs() {
        for (int seed = 0; seed < TRIALS; seed++) {
            Problem problem = Problem.random(seed, 0);
            Assignment assignment = new Assignment(problem.rows(), problem.columns());
            problem.offers().forEach(offer -> assignment.offer(offer.row(), offer.column(), offer.gain()));
            int[] columns = assignment.solve();
            List<Offer> chosen = problem.offers().stream()
                    .filter(offer -> columns[offer.row()] == offer.column())
                    .toList();
            assertEquals(
                    chosen.size(),
                    Arrays.stream(columns)
                            .filter(column -> column != Assignment.NONE)
                            .count());
            double best = problem.best(0, 0, false);
            assertEquals(best, gain(chosen), 1e-9 * best, "seed " + seed);
        }
    }

    @Test
    void aPackingIsNeverWorseThanWithoutForksAndNearlyAlwaysTheBest() {
        int exact = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Problem problem = Problem.random(seed, seed % 3);
            List<Choice> choices = PackingTest.solve(problem.rows(), problem.columns(), problem.offers());
            for (Choice choice : choices) {
                assertTrue(problem.offers().contains(choice.offer()));
                assertTrue(choice.confidence() >= 0 && choice.confidence() <= 1, "seed " + seed + ": " + choice);
            }
            double gain = gain(choices.stream().map(Choice::offer).toList()) * (1 + 1e-9);
            assertTrue(gain >= problem.best(0, 0, false), "seed " + seed);
            exact += gain >= problem.best(0, 0, true) ? 1 : 0;
        }
        // With forks the problem is NP-hard, and the solver a heuristic.
        assertTrue(exact >= 0.95 * TRIALS, exact + " of " + TRIALS);
    }
}
