package fiji.plugin.likeness.appearance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.math.Vectors;
import fiji.plugin.likeness.task.Workers;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LearnedMetricTest {
    private final Random random = new Random(1);
    private final Workers workers = new Workers(1);

    /** The first feature is the identity; the second is louder, and noise. */
    private float[] seen(double identity) {
        return new float[] {(float) (identity + 0.1 * random.nextGaussian()), (float) (5 * random.nextGaussian())};
    }

    @Test
    void keepsWhatTellsObjectsApartAndDropsLouderNoise() {
        LearnedMetric metric = LearnedMetric.learn(
                random.doubles(2000)
                        .mapToObj(identity -> new LearnedMetric.Pair(seen(identity), seen(identity)))
                        .toList(),
                random.doubles(2000)
                        .mapToObj(identity -> new LearnedMetric.Pair(seen(identity), seen(random.nextDouble())))
                        .toList(),
                workers);
        float[] origin = embed(metric, new float[] {0, 0});
        assertTrue(Vectors.manhattan(origin, embed(metric, new float[] {1, 0}))
                > 10 * Vectors.manhattan(origin, embed(metric, new float[] {0, 5})));
    }

    @Test
    void withoutExamplesEverythingIsAlike() {
        LearnedMetric metric = LearnedMetric.learn(List.of(), List.of(), workers);
        assertEquals(0, Vectors.manhattan(embed(metric, seen(0)), embed(metric, seen(1))));
    }

    private static float[] embed(LearnedMetric metric, float[] descriptor) {
        float[] embedded = new float[LearnedMetric.DIRECTIONS];
        metric.embed(descriptor, 0, embedded, 0);
        return embedded;
    }
}
