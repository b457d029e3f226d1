package fiji.plugin.likeness.simulate;

import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Actors that come several at a time. */
final class Groups {
    private Groups() {}

    /** A mother who ends in frame {@code last}, and two daughters of half her area who part along Y. */
    static List<Actor> family(Look look, Route route, int last) {
        Actor mother = Actor.of(look, route).during(0, last);
        List<Actor> family = new ArrayList<>(List.of(mother));
        for (int side : new int[] {-1, 1}) {
            Route parting = frame ->
                    route.at(frame).plus(new Point(0, side * look.radius() * (2 - Math.pow(0.85, frame - last - 1))));
            family.add(Actor.of(look.scaled(Math.sqrt(0.5)), parting)
                    .during(last + 1, Integer.MAX_VALUE)
                    .daughterOf(mother));
        }
        return family;
    }

    /** Objects of random looks that wander over the field by {@code step} a frame, through each other. */
    static List<Actor> crowd(int count, double radius, double step, Box field, int frames, SplittableRandom random) {
        double margin = 3 * radius;
        Box room = new Box(
                field.centre(),
                Math.max(1, field.width() - margin),
                Math.max(1, field.height() - margin),
                field.depth() > 0 ? Math.max(1, field.depth() - margin) : 0);
        List<Actor> crowd = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Route route = Route.wander(somewhere(room, random), step, room, frames, random.nextLong());
            crowd.add(Actor.of(Look.random(radius, random), route));
        }
        return crowd;
    }

    static Point somewhere(Box room, SplittableRandom random) {
        return new Point(
                room.left() + room.width() * random.nextDouble(),
                room.top() + room.height() * random.nextDouble(),
                room.front() + room.depth() * random.nextDouble());
    }
}
