package fiji.plugin.likeness.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LogisticTest {
    @Test
    void recoversTheWeightsThatMadeTheExamples() {
        Random random = new Random(1);
        double[] truth = {-1, 2};
        List<Logistic.Example> examples = Stream.generate(() -> new double[] {1, random.nextGaussian()})
                .limit(20_000)
                .map(x -> new Logistic.Example(x, random.nextDouble() < Stats.sigmoid(Logistic.logOdds(truth, x))))
                .toList();
        assertArrayEquals(truth, Logistic.fit(examples, new double[2], new double[] {1, 1}), 0.08);
    }

    @Test
    void withoutExamplesThePriorStands() {
        assertArrayEquals(new double[] {3}, Logistic.fit(List.of(), new double[] {3}, new double[] {1}));
    }
}
