package fiji.plugin.likeness.track.division;

import fiji.plugin.likeness.appearance.Pixels;
import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.motion.Drift;

/**
 * What a division conserves of a detection.
 *
 * @param position in steady coordinates
 * @param brightness the mean over the object and all channels; above 0
 */
public record Body(Detection detection, Point position, double extent, double brightness) {
    /** Below this, the ratio of two brightnesses is noise. */
    public static final double DARK = 0.01;

    static Body of(Frame frame, Detection detection, Drift drift) {
        Mask mask = detection.region().mask(frame.sliceSpacing());
        double sum = 0;
        for (int channel = 0; channel < frame.layout().channels(); channel++) {
            for (float value : Pixels.under(mask, frame, channel)) {
                sum += value;
            }
        }
        double mean = sum / mask.pixels() / frame.layout().channels();
        return new Body(detection, drift.steady(detection), detection.region().extent(), Math.max(0, mean) + DARK);
    }

    /** The side of the square or cube of the same extent. */
    public double size() {
        return detection.box().depth() > 0 ? Math.cbrt(extent) : Math.sqrt(extent);
    }

    public int frame() {
        return detection.frame();
    }
}
