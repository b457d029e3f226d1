package fiji.plugin.likeness.evaluate;

import java.util.SortedMap;

/**
 * The MOTChallenge scores. Shares run from 0 to 1, not to 100.
 *
 * @param overlaps for each truth id, the mean box overlap over its frames with the one result track assigned to it
 */
public record MotScores(Clear clear, Identity identity, Hota hota, SortedMap<Integer, Double> overlaps) {
    /**
     * CLEAR MOT (Bernardin and Stiefelhagen, 2008).
     *
     * @param motp the mean similarity of the matches
     * @param mostlyTracked the objects matched in more than 80% of their frames
     * @param mostlyLost those matched in less than 20%
     */
    public record Clear(
            double mota,
            double motp,
            int truePositives,
            int falsePositives,
            int falseNegatives,
            int switches,
            int fragments,
            int mostlyTracked,
            int partlyTracked,
            int mostlyLost) {}

    /** The counts under the best pairing of whole tracks (Ristani et al., 2016). */
    public record Identity(int truePositives, int falsePositives, int falseNegatives) {
        /** IDF1. */
        public double f1() {
            return 2.0 * truePositives / Math.max(1, 2 * truePositives + falsePositives + falseNegatives);
        }

        public double precision() {
            return (double) truePositives / Math.max(1, truePositives + falsePositives);
        }

        public double recall() {
            return (double) truePositives / Math.max(1, truePositives + falseNegatives);
        }
    }

    /** HOTA and its parts (Luiten et al., 2021), each the mean over 19 thresholds. */
    public record Hota(double score, double detA, double assA, double locA) {}

    public double mota() {
        return clear.mota();
    }

    public double idf1() {
        return identity.f1();
    }

    /** The mean of {@link #overlaps}, in which every object counts the same. */
    public double meanOverlap() {
        return overlaps.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(0);
    }
}
