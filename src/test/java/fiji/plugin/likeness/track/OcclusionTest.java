package fiji.plugin.likeness.track;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.motion.Scene;
import java.util.List;
import org.junit.jupiter.api.Test;

class OcclusionTest {
    private static final Box OTHER = Box.at(0, 0, 10, 20);
    private static final Scene SCENE = Scene.measure(new Detections(List.of(new Detection(0, OTHER, 1))));

    private static Detection shifted(double x) {
        return new Detection(0, OTHER.moved(new Point(x, 0)), 1);
    }

    @Test
    void aBoxIsMixedBeforeItIsHidden() {
        Occlusion occlusion = new Occlusion(List.of(OTHER), SCENE);
        assertTrue(occlusion.hides(shifted(4)));
        assertFalse(occlusion.hides(shifted(7)));
        assertTrue(occlusion.mixesInto(shifted(7)));
        assertFalse(occlusion.mixesInto(shifted(9)));
    }

    @Test
    void masksNeitherHideNorAreHidden() {
        assertFalse(new Occlusion(List.of(OTHER.mask(0)), SCENE).hides(shifted(0)));
        assertFalse(new Occlusion(List.of(OTHER), SCENE).hides(new Detection(0, OTHER.mask(0), 1)));
    }
}
