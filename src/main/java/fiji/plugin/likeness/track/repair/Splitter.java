package fiji.plugin.likeness.track.repair;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Outline;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Shares a region among the objects that are expected in it. It reads no pixels.
 *
 * <ul>
 *   <li>A mask or an outline is cut: each pixel goes to the object in whose ellipse it lies deepest. The ellipses keep
 *       the expected shapes and settle on their pieces, so a rough prediction is enough.
 *   <li>A box or a ball gives each object one of its expected size, pushed inside as far as it fits.
 * </ul>
 */
public final class Splitter {
    private static final int SETTLING_ROUNDS = 4;

    private Splitter() {}

    /**
     * One piece for each expected region, in their order and of the kind of {@code merged}. The pieces of a mask
     * partition it; an object that gets no pixel has none.
     *
     * @param sliceSpacing the distance between slices in pixel widths, 0 in 2D
     */
    public static List<Optional<Region>> split(Region merged, List<? extends Region> expected, double sliceSpacing) {
        if (expected.isEmpty()) {
            return List.of();
        }
        if (merged instanceof Box box) {
            return expected.stream()
                    .map(region -> Optional.<Region>of(inside(box, region.bounds())))
                    .toList();
        }
        if (merged instanceof Ball ball) {
            return expected.stream()
                    .map(region -> Optional.<Region>of(new Ball(region.centre(), region.radius(), ball.solid())))
                    .toList();
        }
        return cut(merged.mask(sliceSpacing), expected, sliceSpacing).stream()
                .map(piece -> piece.<Region>map(mask -> merged instanceof Outline ? mask.outline() : mask))
                .toList();
    }

    private static Box inside(Box merged, Box expected) {
        Point offset = expected.centre().minus(merged.centre());
        return expected.centredOn(merged.centre()
                .plus(new Point(
                        within(offset.x(), merged.width() - expected.width()),
                        within(offset.y(), merged.height() - expected.height()),
                        within(offset.z(), merged.depth() - expected.depth()))));
    }

    private static double within(double offset, double room) {
        return Stats.clamp(offset, -Math.abs(room) / 2, Math.abs(room) / 2);
    }

    private static List<Optional<Mask>> cut(Mask merged, List<? extends Region> expected, double sliceSpacing) {
        List<Ellipsoid> bodies = expected.stream()
                .map(region -> Ellipsoid.of(region.mask(sliceSpacing), sliceSpacing))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Optional<Mask>> pieces = share(merged, bodies, sliceSpacing);
        for (int round = 0; round < SETTLING_ROUNDS; round++) {
            for (int i = 0; i < bodies.size(); i++) {
                Ellipsoid body = bodies.get(i);
                bodies.set(
                        i,
                        pieces.get(i)
                                .map(piece -> body.centredOn(piece.centre()))
                                .orElse(body));
            }
            pieces = share(merged, bodies, sliceSpacing);
        }
        return pieces;
    }

    private static List<Optional<Mask>> share(Mask merged, List<Ellipsoid> bodies, double sliceSpacing) {
        List<Mask.Builder> pieces = Stream.generate(() -> new Mask.Builder(sliceSpacing))
                .limit(bodies.size())
                .toList();
        merged.forEachRun((slice, y, start, end) -> {
            for (int x = start; x < end; x++) {
                Point pixel = Ellipsoid.centreOf(x, y, slice, sliceSpacing);
                int nearest = 0;
                for (int i = 1; i < bodies.size(); i++) {
                    if (bodies.get(i).remoteness(pixel) < bodies.get(nearest).remoteness(pixel)) {
                        nearest = i;
                    }
                }
                pieces.get(nearest).add(slice, y, x, x + 1);
            }
        });
        return pieces.stream()
                .map(piece -> piece.isEmpty() ? Optional.<Mask>empty() : Optional.of(piece.build()))
                .toList();
    }
}
