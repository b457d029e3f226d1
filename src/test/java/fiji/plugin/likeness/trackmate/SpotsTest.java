package fiji.plugin.likeness.trackmate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.trackmate.Spot;
import java.util.List;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;

class SpotsTest {
    private static Movie movie(int slices) {
        return Movie.of(ArrayImgs.floats(40, 40, slices, 1, 3), new Calibration(0.5, 0.25, 2, "µm", 10, "s"));
    }

    @Test
    void aBoxBecomesARectangularOutline() {
        Box box = Box.at(4, 8, 10, 20);
        Spot spot = Spots.spot(Detection.added(2, box), movie(1));
        assertArrayEquals(new double[] {-2.5, 2.5, 2.5, -2.5}, spot.getRoi().x, 1e-9);
        assertEquals(20, spot.getFeature(Spot.POSITION_T));
        Detection back = Spots.detection(spot, movie(1));
        assertEquals(1, back.box().overlap(box), 1e-9);
    }

    @Test
    void aSphereKeepsItsPlaceInThickSlices() {
        Ball ball = new Ball(new Point(10.5, 20.5, 6), 3, true);
        Spot spot = Spots.spot(Detection.added(1, ball), movie(4));
        assertArrayEquals(new double[] {5, 5, 2}, spot.positionAsDoubleArray(), 1e-9);
        Spots spots = new Spots(List.of(spot), movie(4));
        Detection back = spots.toTrack(new AutoTrackerFactory().tracker()).all().get(0);
        assertEquals(ball, back.region());
        assertSame(spot, spots.find(back).orElseThrow());
    }
}
