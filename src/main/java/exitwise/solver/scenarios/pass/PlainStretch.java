package exitwise.solver.scenarios.pass;

import exitwise.solver.core.Rooms;
import exitwise.solver.core.Tree;

/**
 * Takes a load along consecutive {@linkplain Skeleton#isPlain plain} nodes, in one scenario. Each node's people are the
 * nearest of a waiting load and the last to join a sink's, so nothing has to be merged.
 */
final class PlainStretch {
    private PlainStretch() {}

    /** Adds nodes to a waiting load. Returns the first that is not plain, or the one added last, if it is stuck. */
    static int waitAlong(Tree tree, Demand demand, int first, Load load, long deadline, Threshold slack) {
        int node = first;
        for (; demand.isPlain(node); node++) {
            long weight = demand.plainWeight(node);
            if (weight != Rooms.ABSENT) {
                load.addEarliest(tree.depth(node), weight);
            }
            if (!slack.covers(load.end() - deadline - tree.depth(node + 1))) {
                break;
            }
        }
        return node;
    }

    /** Adds nodes to a sink's load while its end is in time; returns the first left out. */
    static int joinAlong(Tree tree, Demand demand, int first, Load load, long latest) {
        load.dropBefore(-tree.depth(first));
        if (load.startsAfter(-tree.depth(first))) {
            return first;
        }
        long start = Load.EMPTY;
        long end = load.end();
        int node = first;
        for (; demand.isPlain(node); node++) {
            long weight = demand.plainWeight(node);
            if (weight != Rooms.ABSENT) {
                long later = Math.max(end, -tree.depth(node)) + weight;
                if (later > latest) {
                    break;
                }
                start = -tree.depth(node);
                end = later;
            }
        }
        if (start != Load.EMPTY) {
            load.clear();
            load.addEarliest(start, end - start);
        }
        return node;
    }
}
