package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.link.hypothesis.TrackPiece;
import java.util.ArrayList;
import java.util.List;

/**
 * How each node's track moves and looks on either side of it, by the explanation so far. Both are worked out on
 * demand, and threads that race work out the same.
 */
final class TrackEnds {
    /** A less likely way to a node adds nothing. */
    private static final double LEAST_CHANCE = 0.05;

    private final Explanation explanation;
    private final Descriptions descriptions;
    private final Motion motion;
    private final Course[] courses;
    private final TrackLook[] looks;

    TrackEnds(Explanation explanation, Descriptions descriptions, Motion motion) {
        this.explanation = explanation;
        this.descriptions = descriptions;
        this.motion = motion;
        courses = new Course[2 * explanation.nodes().all().size()];
        looks = new TrackLook[courses.length];
    }

    Course course(Node node, Direction side) {
        Course course = courses[node.port(side)];
        if (course == null) {
            course = new Course(motion, node, ways(node, side));
            courses[node.port(side)] = course;
        }
        return course;
    }

    TrackLook look(Node node, Direction side) {
        TrackLook look = looks[node.port(side)];
        if (look == null) {
            // An end in clear view that most likely takes a step needs little of its history.
            boolean plain = descriptions.of(node).isClear() && explanation.stepChance(node, side.opposite()) > 0.5;
            look = TrackLook.of(
                    explanation.follow(new TrackPiece(node), side, plain ? MotionFilter.LENGTH : TrackLook.CONTEXT),
                    descriptions);
            looks[node.port(side)] = look;
        }
        return look;
    }

    private List<TrackPiece> ways(Node node, Direction side) {
        List<TrackPiece> ways = new ArrayList<>(2);
        for (int rank = 0; rank < Explanation.PARTNERS && explanation.chance(node, side, rank) > LEAST_CHANCE; rank++) {
            TrackPiece way = new TrackPiece(node)
                    .add(explanation.partner(node, side, rank), explanation.chance(node, side, rank));
            ways.add(explanation.follow(way, side, rank == 0 ? MotionFilter.LENGTH : MotionFilter.LENGTH / 3));
        }
        return ways;
    }
}
