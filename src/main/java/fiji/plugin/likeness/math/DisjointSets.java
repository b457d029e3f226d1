package fiji.plugin.likeness.math;

/** Sets of numbers as trees in one array, in which each number names its parent and a root names itself. */
public final class DisjointSets {
    private DisjointSets() {}

    /** The root of a number's set. The way there is shortened for the next time. */
    public static int root(int[] parents, int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
