package fiji.plugin.likeness.model;

import java.util.List;

/**
 * One object from its birth to its end or its division.
 *
 * @param id from 1, in order of birth
 * @param parent the id of the track that divided into this one, or 0
 * @param lineage the id of its first ancestor; its own if it has no parent
 */
public record Track(int id, int parent, int lineage, List<Detection> detections) {
    public Track {
        detections = List.copyOf(detections);
    }

    public Detection first() {
        return detections.get(0);
    }

    public Detection last() {
        return detections.get(detections.size() - 1);
    }
}
