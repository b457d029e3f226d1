package fiji.plugin.likeness.track.confidence;

import fiji.plugin.likeness.model.Detection;

/** A detection and how it looks. Equal only to itself. */
final class Observation {
    private final Detection detection;
    private final float[] look;
    private boolean taken;

    Observation(Detection detection, float[] look) {
        this.detection = detection;
        this.look = look;
    }

    Detection detection() {
        return detection;
    }

    float[] look() {
        return look;
    }

    /** Whether a tracklet has been given it. */
    boolean isTaken() {
        return taken;
    }

    void take() {
        taken = true;
    }
}
