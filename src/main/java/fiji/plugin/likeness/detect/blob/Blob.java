package fiji.plugin.likeness.detect.blob;

import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.SpatialIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A peak of the scale space, in pixels. Its contrast is about that of a disc against its surroundings.
 *
 * @param roundness 1 where the peak curves alike in all directions of the plane, and 0 on an edge or a line
 */
record Blob(Point centre, double radius, double contrast, double roundness) {

    /** Strongest first, without those that lie on a stronger one whose radius is within a factor of theirs. */
    static List<Blob> distinct(List<Blob> blobs, double factor) {
        List<Blob> sorted = blobs.stream()
                .sorted(Comparator.comparingDouble(Blob::contrast).reversed())
                .toList();
        SpatialIndex<Blob> index = new SpatialIndex<>(sorted, Blob::centre);
        // Each blob searches its own radius only, so that one large blob does not make every search wide.
        List<Blob> kept = new ArrayList<>();
        boolean[] covered = new boolean[sorted.size()];
        boolean[] isKept = new boolean[sorted.size()];
        for (int i = 0; i < sorted.size(); i++) {
            if (covered[i]) {
                continue;
            }
            Blob blob = sorted.get(i);
            int[] near = Arrays.stream(index.indicesWithin(blob.centre, blob.radius))
                    .filter(other -> Math.abs(Math.log(sorted.get(other).radius / blob.radius)) < Math.log(factor))
                    .toArray();
            if (Arrays.stream(near).noneMatch(other -> isKept[other])) {
                isKept[i] = true;
                kept.add(blob);
                Arrays.stream(near).forEach(other -> covered[other] = true);
            }
        }
        return kept;
    }
}
