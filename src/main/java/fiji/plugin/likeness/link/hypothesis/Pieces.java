package fiji.plugin.likeness.link.hypothesis;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Masks;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.SpatialIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the several outlines of one frame that together match one outline of another. */
final class Pieces {
    private static final int MOST_NEAR = 5;
    private static final int MOST_PIECES = 4;

    /** Mismatches, as in {@link #mismatch}: too small to look further, and too large to be the same thing. */
    private static final double CLOSE = 0.6;

    private static final double REMOTE = 3.8;
    private static final double USUAL_GROWTH = 0.15;

    private final double step;

    /** For objects that move about so far in a frame. */
    Pieces(double step) {
        this.step = step;
    }

    /** The best such pieces, if they beat each outline alone. */
    Optional<List<Node>> of(Node whole, SpatialIndex<Node> among, Predicate<List<Node>> allowed) {
        Box box = whole.detection().box();
        double reach = 0.7 * Math.max(box.depth(), Math.max(box.width(), box.height())) + 2 * step;
        List<Node> near = among.items().isEmpty() ? List.of() : among.nearest(whole.position(), MOST_NEAR, reach);
        double least = REMOTE;
        for (int i = 0; i < near.size(); i++) {
            double alone = mismatch(whole, near, 1 << i);
            if (alone < CLOSE) {
                return Optional.empty();
            }
            least = Math.min(least, alone - CLOSE);
        }
        List<Node> best = null;
        for (int subset = 3; subset < 1 << near.size(); subset++) {
            int count = Integer.bitCount(subset);
            double together = count > 1 && count <= MOST_PIECES
                    ? mismatch(whole, near, subset) + CLOSE / 2 * (count - 2)
                    : REMOTE;
            if (together < least && allowed.test(members(near, subset))) {
                least = together;
                best = members(near, subset);
            }
        }
        return Optional.ofNullable(best);
    }

    private static List<Node> members(List<Node> near, int subset) {
        return IntStream.range(0, near.size())
                .filter(i -> (subset >> i & 1) == 1)
                .mapToObj(near::get)
                .toList();
    }

    /** Grows with the log of the differences in place and extent; about 1 for an object's usual change. */
    private double mismatch(Node whole, List<Node> near, int subset) {
        double extent = 0;
        Point moment = Point.ZERO;
        for (int rest = subset; rest != 0; rest &= rest - 1) {
            Node piece = near.get(Integer.numberOfTrailingZeros(rest));
            extent += piece.extent();
            moment = moment.plus(piece.position().minus(whole.position()).times(piece.extent()));
        }
        double distance = moment.length() / extent / (step + 0.2 * whole.size());
        return Math.log(
                (1 + distance * distance) * (1 + Stats.square(Math.log(extent / whole.extent()) / USUAL_GROWTH)));
    }

    static Point centre(List<Node> pieces) {
        Point sum = Point.ZERO;
        double extent = 0;
        for (Node piece : pieces) {
            sum = sum.plus(piece.position().times(piece.extent()));
            extent += piece.extent();
        }
        return sum.times(1 / extent);
    }

    static boolean areConnected(List<Node> pieces) {
        List<Node> reached = new ArrayList<>(pieces.subList(0, 1));
        for (int i = 0; i < reached.size(); i++) {
            for (Node piece : pieces) {
                if (!reached.contains(piece) && Masks.areAdjacent(reached.get(i).mask(), piece.mask())) {
                    reached.add(piece);
                }
            }
        }
        return reached.size() == pieces.size();
    }
}
