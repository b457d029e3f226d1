package fiji.plugin.likeness.model;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The detections of a movie, by frame and in {@link Detection#ORDER}. */
public final class Detections {
    private final List<Detection> all;
    private final Map<Integer, List<Detection>> byFrame = new LinkedHashMap<>();
    private final List<Integer> frames;
    private final boolean scoredBoxes;

    public Detections(Collection<Detection> detections) {
        all = detections.stream().sorted(Detection.ORDER).toList();
        int start = 0;
        for (int i = 1; i <= all.size(); i++) {
            if (i == all.size() || all.get(i).frame() != all.get(start).frame()) {
                byFrame.put(all.get(start).frame(), all.subList(start, i));
                start = i;
            }
        }
        frames = List.copyOf(byFrame.keySet());
        scoredBoxes = all.stream().allMatch(d -> d.region() instanceof Box)
                && all.stream().anyMatch(d -> d.score() != all.get(0).score());
    }

    public List<Detection> all() {
        return all;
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
}
