package exitwise.solver.scenarios.doors;

import exitwise.solver.scenarios.pass.Threshold;
import java.util.Arrays;
import java.util.List;

/**
 * The least weight that the remaining children of a hub can add to a crowd, in each scenario. Choosing which of a hub's
 * many wings get sinks is a knapsack problem, and this bound rules out most choices before they are combined.
 */
final class HubLowerBound {
    private static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

    /** By first remaining child, spare sinks and scenario. A spare sink is one above the fewest that a child needs. */
    private final long[][][] allWaiting;

    /** Likewise when one child is open. It counts its load and the walk to its sink. */
    private final long[][][] oneOpen;

    private final long[] deadlines;
    private final Threshold slack;

    HubLowerBound(List<StateTable> children, long hubDepth, int spareSinks, long[] deadlines, Threshold slack) {
        this.deadlines = deadlines;
        this.slack = slack;
        allWaiting = new long[children.size() + 1][][];
        oneOpen = new long[children.size() + 1][][];
        allWaiting[children.size()] = filled(spareSinks, 0);
        oneOpen[children.size()] = filled(spareSinks, IMPOSSIBLE);
        for (int i = children.size() - 1; i >= 0; i--) {
            StateTable child = children.get(i);
            int fewest = child.waiting().fewestSinks().sinks();
            allWaiting[i] = filled(spareSinks, IMPOSSIBLE);
            oneOpen[i] = filled(spareSinks, IMPOSSIBLE);
            for (SubtreeState state : child.waiting()) {
                long[] weights = state.crowd().weights(deadlines.length);
                lower(allWaiting[i], allWaiting[i + 1], state.sinks() - fewest, weights, 0);
                lower(oneOpen[i], oneOpen[i + 1], state.sinks() - fewest, weights, 0);
            }
            for (SubtreeState state : child.open()) {
                long[] weights = state.crowd().weights(deadlines.length);
                lower(oneOpen[i], allWaiting[i + 1], state.sinks() - fewest, weights, state.sinkDepth() - hubDepth);
            }
        }
    }

    /** Tells whether the weights may be in time at a sink that far away, with the children from the given one on. */
    boolean fitsWithAllWaiting(long[] weights, long distance, int firstChild, int spareSinks) {
        long[] more = allWaiting[firstChild][spareSinks];
        long need = Long.MIN_VALUE;
        for (int s = 0; s < weights.length; s++) {
            if (more[s] > 0) {
                need = Math.max(need, weights[s] + more[s] + distance - deadlines[s]);
            }
        }
        return slack.covers(need);
    }

    /** Tells whether the weights may be in time at a sink in one of the children from the given one on. */
    boolean fitsWithOneOpen(long[] weights, int firstChild, int spareSinks) {
        long[] more = oneOpen[firstChild][spareSinks];
        long need = Long.MIN_VALUE;
        for (int s = 0; s < weights.length; s++) {
            if (weights[s] > 0) {
                need = Math.max(need, weights[s] + more[s] - deadlines[s]);
            }
        }
        return slack.covers(need);
    }

    private static void lower(long[][] least, long[][] rest, int spent, long[] weights, long distance) {
        for (int spare = spent; spare < least.length; spare++) {
            for (int s = 0; s < weights.length; s++) {
                least[spare][s] = Math.min(least[spare][s], rest[spare - spent][s] + weights[s] + distance);
            }
        }
    }

    private long[][] filled(int spareSinks, long value) {
        long[][] table = new long[spareSinks + 1][deadlines.length];
        for (long[] row : table) {
            Arrays.fill(row, value);
        }
        return table;
    }
}
