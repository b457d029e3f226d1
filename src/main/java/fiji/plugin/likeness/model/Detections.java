package fiji.plugin.likeness.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The detections of a movie, by frame and in {@link Detection#ORDER}. */
public final class Detections {
    private final List<Detection> all;
    private final Map<Integer, List<Detection>> byFrame = new LinkedHashMap<>();
    private final List<Integer> frames;
    private final boolean scoredBoxes;

    /** Where each of the frames starts among all, and where the last ends. */
    private final int[] starts;

    private final int[] frameNumbers;
    private final double[] xs;
    private final List<Alternative> alternatives;

    public Detections(Collection<Detection> detections) {
        this(detections, List.of());
    }

    /** Detections with rival outlines, among which {@code auto} chooses; other trackers see the detections alone. */
    public Detections(Collection<Detection> detections, List<Alternative> alternatives) {
        this.alternatives = List.copyOf(alternatives);
        Detection[] sorted = detections.toArray(new Detection[0]);
        Arrays.sort(sorted, Detection.ORDER);
        all = Collections.unmodifiableList(Arrays.asList(sorted));
        xs = new double[sorted.length];
        boolean boxes = true;
        boolean scored = false;
        for (int i = 0, start = 0; i < sorted.length; i++) {
            sorted[i].likelyPlace = i;
            xs[i] = sorted[i].position().x();
            boxes = boxes && sorted[i].region() instanceof Box;
            scored |= sorted[i].score() != sorted[0].score();
            if (i + 1 == sorted.length || sorted[i + 1].frame() != sorted[i].frame()) {
                byFrame.put(sorted[i].frame(), all.subList(start, i + 1));
                start = i + 1;
            }
        }
        scoredBoxes = boxes && scored;
        frames = List.copyOf(byFrame.keySet());
        frameNumbers = new int[frames.size()];
        starts = new int[frames.size() + 1];
        for (int i = 0; i < frameNumbers.length; i++) {
            frameNumbers[i] = frames.get(i);
            starts[i + 1] = starts[i] + in(frameNumbers[i]).size();
        }
    }

    public List<Detection> all() {
        return all;
    }

    public List<Alternative> alternatives() {
        return alternatives;
    }

    /** The detections of one frame; none outside the movie. */
    public List<Detection> in(int frame) {
        return byFrame.getOrDefault(frame, List.of());
    }

    /** The frames that have a detection, in order. */
    public List<Integer> frames() {
        return frames;
    }

    /** One more than the last frame that has a detection. */
    public int frameCount() {
        return frames.isEmpty() ? 0 : frames.get(frames.size() - 1) + 1;
    }

    /** Whether these are a detector's raw guesses, which finishing may correct: boxes whose scores differ. */
    public boolean areScoredBoxes() {
        return scoredBoxes;
    }

    /** The place of this very detection among all, or -1. Internal. */
    public int indexOf(Detection detection) {
        int place = detection.likelyPlace;
        if (place < xs.length && all.get(place).equals(detection)) {
            return place;
        }
        place = search(detection);
        if (place >= 0) {
            detection.likelyPlace = place;
        }
        return place;
    }

    /** A hash table of a million would take longer to fill. */
    private int search(Detection detection) {
        int frame = Arrays.binarySearch(frameNumbers, detection.frame());
        if (frame < 0) {
            return -1;
        }
        double x = detection.position().x();
        int end = starts[frame + 1];
        int at = starts[frame];
        for (int count = end - at; count > 1; count -= count / 2) {
            at += xs[at + count / 2 - 1] < x ? count / 2 : 0;
        }
        return all.get(at).equals(detection) ? at : indexAmongTies(detection, at, end);
    }

    private int indexAmongTies(Detection detection, int start, int end) {
        int at = start;
        for (int count = end - at; count > 1; count -= count / 2) {
            at += Detection.ORDER.compare(all.get(at + count / 2 - 1), detection) < 0 ? count / 2 : 0;
        }
        for (; at < end && Detection.ORDER.compare(all.get(at), detection) == 0; at++) {
            if (all.get(at).equals(detection)) {
                return at;
            }
        }
        return -1;
    }
}
