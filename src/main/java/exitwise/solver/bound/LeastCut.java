package exitwise.solver.bound;

import static exitwise.model.graph.WalkGraph.NONE;

import exitwise.model.graph.WalkGraph;
import exitwise.solver.core.Budget;
import java.util.BitSet;

/**
 * A minimum cut between rooms that supply steady rates and the exits, by shortest augmenting paths. Each
 * breadth-first search, of O(m), serves every room that it reaches.
 */
final class LeastCut {
    private LeastCut() {}

    /** Returns the places behind the least cut that lies nearest the exits. Uses up the supplies. */
    static BitSet behind(WalkGraph graph, Residual residual, int[] exits, double[] supply, Budget budget) {
        residual.clear();
        int[] onward = new int[graph.size()];
        int[] queue = new int[graph.size()];
        BitSet behind = new BitSet();
        for (boolean pushed = true; pushed; ) {
            budget.poll();
            pushed = false;
            behind.set(0, graph.size());
            int size = 0;
            for (int exit : exits) {
                behind.clear(exit);
                onward[exit] = NONE;
                queue[size++] = exit;
            }
            for (int head = 0; head < size; head++) {
                for (int arc : residual.into(queue[head])) {
                    int v = graph.tail(arc);
                    if (behind.get(v) && residual.room(arc) > 0) {
                        behind.clear(v);
                        onward[v] = arc;
                        queue[size++] = v;
                    }
                }
            }
            for (int i = exits.length; i < size; i++) {
                int room = queue[i];
                double rate = supply[room];
                for (int v = room; rate > 0 && onward[v] != NONE; v = graph.head(onward[v])) {
                    rate = Math.min(rate, residual.room(onward[v]));
                }
                for (int v = room; rate > 0 && onward[v] != NONE; v = graph.head(onward[v])) {
                    residual.push(onward[v], rate);
                }
                supply[room] -= rate;
                pushed |= rate > 0;
            }
        }
        return behind;
    }
}
