package fiji.plugin.likeness.trackmate;

import fiji.plugin.likeness.imagej.session.Decisions;
import fiji.plugin.likeness.io.trackmate.CorrectionFeatures;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.SpotCollection;
import ij.ImagePlus;
import java.util.List;

/** Keeps an image's decisions in its session, as {@link CorrectionFeatures}. */
final class StoredDecisions {
    private StoredDecisions() {}

    /** The decisions of an image, which takes those of the session if it has none, as after loading. */
    static Decisions of(SpotCollection spots, ImagePlus image) {
        Decisions decisions = Decisions.of(image);
        for (Spot spot : spots.iterable(false)) {
            if (!decisions.corrections().isEmpty()) {
                break;
            }
            decisions.set(CorrectionFeatures.read(spot::getFeature, "The session of " + image.getTitle()));
        }
        return decisions;
    }

    static void write(List<Correction> corrections, SpotCollection spots, ImagePlus image) {
        Decisions.of(image).set(corrections);
        for (Spot spot : spots.iterable(false)) {
            if (spot.getFeature(CorrectionFeatures.PREFIX + 0) != null) {
                spot.getFeatures().keySet().removeIf(key -> key.startsWith(CorrectionFeatures.PREFIX));
            }
        }
        if (spots.iterator(false).hasNext()) {
            CorrectionFeatures.of(corrections).forEach(spots.iterator(false).next()::putFeature);
        }
    }
}
