package fiji.plugin.likeness.cases;

import fiji.plugin.likeness.math.Assignment;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.TrackGraph;
import java.util.List;

/** The yardstick that never reads a pixel: from frame to frame, the links of the least total squared length. */
final class MotionOnly {
    private MotionOnly() {}

    static TrackGraph link(Detections detections, double reach) {
        TrackGraph.Builder graph = new TrackGraph.Builder().addAll(detections.all());
        for (int frame : detections.frames()) {
            List<Detection> sources = detections.in(frame);
            List<Detection> targets = detections.in(frame + 1);
            Assignment assignment = new Assignment(sources.size(), targets.size());
            for (int i = 0; i < sources.size(); i++) {
                for (int j = 0; j < targets.size(); j++) {
                    double distance =
                            sources.get(i).position().distance(targets.get(j).position());
                    assignment.offer(i, j, reach * reach - distance * distance);
                }
            }
            int[] chosen = assignment.solve();
            for (int i = 0; i < chosen.length; i++) {
                if (chosen[i] != Assignment.NONE) {
                    graph.link(new Link(sources.get(i), targets.get(chosen[i]), Double.NaN));
                }
            }
        }
        return graph.build();
    }
}
