package fiji.plugin.likeness.appearance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiscriminantTest {
    private final Random random = new Random(1);

    /** Eight features of noise, the first shifted. */
    private float[] member(double shift) {
        float[] features = new float[8];
        for (int i = 0; i < features.length; i++) {
            features[i] = (float) (random.nextGaussian() + (i == 0 ? shift : 0));
        }
        return features;
    }

    private Discriminant learn(List<List<float[]>> groups) {
        return new Discriminant(Stream.generate(() -> member(0)).limit(1000).toList(), groups);
    }

    @Test
    void aFewExamplesTeachWhatSetsThemApart() {
        Discriminant rare =
                learn(Stream.generate(() -> List.of(member(3))).limit(8).toList());
        assertTrue(rare.logRatio(new float[] {3, 0, 0, 0, 0, 0, 0, 0}) > 2);
        assertTrue(rare.logRatio(new float[8]) < -2);
    }

    @Test
    void examplesWithNothingInCommonDoNotVouchForThemselves() {
        List<List<float[]>> groups =
                Stream.generate(() -> List.of(member(0))).limit(20).toList();
        Discriminant rare = learn(groups);
        assertEquals(
                0,
                groups.stream()
                        .mapToDouble(group -> rare.logRatio(group.get(0), group))
                        .average()
                        .orElseThrow(),
                0.3);
    }
}
