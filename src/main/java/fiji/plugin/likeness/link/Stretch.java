package fiji.plugin.likeness.link;

import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Some frames of a movie that is too large to link at once. It decides about those from {@code from} up to {@code to},
 * and sees those from {@code first} up to {@code end}, so that every decision has its past and future in view.
 */
public record Stretch(int first, int from, int to, int end) {
    /** The frames seen beyond a seam, on either side: at least these, which is enough for motion and for a division. */
    private static final int LEAST_MARGIN = 4;

    /** A margin holds at least this share of a stretch's detections, and the larger one if long gaps are allowed. */
    private static final double USUAL_MARGIN = 0.05;

    private static final double WIDEST_MARGIN = 0.2;

    /**
     * Stretches that decide about equal shares of the detections, and about {@code size} at most.
     *
     * @param longestGap that the user has allowed, or 0
     */
    public static List<Stretch> plan(Detections detections, int size, int longestGap) {
        List<Detection> all = detections.all();
        List<Integer> frames = detections.frames();
        int count = (all.size() - 1) / size + 1;
        List<Stretch> stretches = new ArrayList<>();
        int first = 0;
        int from = 0;
        int fromPlace = 0;
        for (int i = 1; i < count; i++) {
            int seam = all.get((int) ((long) i * all.size() / count)).frame();
            int place = Collections.binarySearch(frames, seam);
            // Frames that are very crowded make for fewer and larger stretches.
            if (place - fromPlace >= 2 * LEAST_MARGIN && frames.size() - place >= 2 * LEAST_MARGIN) {
                int last = frames.get(edge(detections, place - 1, 1, size, longestGap));
                stretches.add(new Stretch(first, from, seam, last + 1));
                first = Math.max(from, frames.get(edge(detections, place, -1, size, longestGap)));
                from = seam;
                fromPlace = place;
            }
        }
        stretches.add(new Stretch(first, from, Integer.MAX_VALUE, Integer.MAX_VALUE));
        return stretches;
    }

    /** Where a margin ends that begins beside a place among the frames. Empty frames do not count. */
    private static int edge(Detections detections, int place, int direction, int size, int longestGap) {
        List<Integer> frames = detections.frames();
        int at = place;
        for (int held = 0; at + direction >= 0 && at + direction < frames.size(); ) {
            int width = Math.abs(at - place);
            double share = 2 * width < longestGap + 2 ? WIDEST_MARGIN : USUAL_MARGIN;
            if (width >= LEAST_MARGIN && held >= share * size) {
                break;
            }
            at += direction;
            held += detections.in(frames.get(at)).size();
        }
        return at;
    }

    public boolean owns(int frame) {
        return frame >= from && frame < to;
    }

    /** Those that it sees, with their alternatives. */
    public Detections of(Detections all) {
        return new Detections(
                all.frames().stream()
                        .filter(this::sees)
                        .flatMap(frame -> all.in(frame).stream())
                        .toList(),
                all.alternatives().stream().filter(one -> sees(one.frame())).toList());
    }

    private boolean sees(int frame) {
        return frame >= first && frame < end;
    }
}
