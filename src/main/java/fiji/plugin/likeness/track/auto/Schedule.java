package fiji.plugin.likeness.track.auto;

import fiji.plugin.likeness.task.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * When each doubtful link is opened again. A phase cuts the tracks at frames that lie {@link #PHASES} apart, so that
 * each piece keeps a long stretch to judge by. A link is cut in the phase of each frame that it leaves or skips.
 */
final class Schedule {
    /** A node's phases are the bits of an int. */
    static final int PHASES = Integer.SIZE;

    private record Entry(Node node, int frame, int place, int phases) {}

    private final List<List<Node>> byPhase = new ArrayList<>();

    /** The phases that list each node, by its frame and place. */
    private final int[][] listed;

    Schedule(Forest forest) {
        for (int phase = 0; phase < PHASES; phase++) {
            byPhase.add(new ArrayList<>());
        }
        listed = new int[forest.frameCount()][];
        Arrays.setAll(listed, frame -> new int[forest.in(frame).size()]);
    }

    /** Enters the links that lead on from some nodes, unless they are settled. */
    void add(List<Node> nodes, Workers workers) {
        for (Entry entry : workers.flatMap(nodes, this::entry)) {
            int[] frame = listed[entry.frame()];
            for (int rest = entry.phases() & ~frame[entry.place()]; rest != 0; rest &= rest - 1) {
                byPhase.get(Integer.numberOfTrailingZeros(rest)).add(entry.node());
            }
            frame[entry.place()] |= entry.phases();
        }
    }

    /** The nodes to cut from their children in a phase. */
    List<Node> due(int phase, Workers workers) {
        return workers.filter(byPhase.get(phase), node -> (phases(node) >>> phase & 1) == 1);
    }

    private List<Entry> entry(Node node) {
        int phases = node.isSettled() ? 0 : phases(node) & ~listed[node.frame()][node.place()];
        return phases == 0 ? List.of() : List.of(new Entry(node, node.frame(), node.place(), phases));
    }

    private static int phases(Node node) {
        int span = 0;
        for (Node child : node.children()) {
            span = Math.max(span, child.frame() - node.frame());
        }
        return span >= PHASES ? ~0 : Integer.rotateLeft((1 << span) - 1, node.frame());
    }
}
