package fiji.plugin.likeness.evaluate;

/**
 * The MOTChallenge scores. Shares run from 0 to 1, not to 100.
 *
 * @param idf1 the F1 of boxes under the best pairing of whole tracks (Ristani et al., 2016)
 * @param meanOverlap the mean over objects of their mean box overlap with the one result track assigned to each
 */
public record MotScores(Clear clear, double idf1, Hota hota, double meanOverlap) {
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
            int falsePositives,
            int falseNegatives,
            int switches,
            int fragments,
            int mostlyTracked,
            int partlyTracked,
            int mostlyLost) {}

    /** HOTA and its parts (Luiten et al., 2021), each the mean over 19 thresholds. */
    public record Hota(double score, double detA, double assA) {}

    public double mota() {
        return clear.mota();
    }
}
