package exitwise.solver.scenarios;

import exitwise.solver.core.Budget;
import exitwise.solver.core.Corner;
import java.util.Arrays;
import java.util.List;

/**
 * The people who start at each node of a {@link Skeleton}, in one or more scenarios. A node has an entry for scenario
 * 0, and one for each other scenario that fills any of its rooms. With several scenarios, scenario 0 is all-min.
 */
final class Demand {
    private static final int NODES_PER_POLL = 256;

    private final int[] firstEntry;
    private int[] scenario;
    private int[] firstSpan;
    private long[] spans;

    Demand(Skeleton skeleton, List<Corner> corners, Budget budget) {
        int nodes = skeleton.nodes().size();
        firstEntry = new int[nodes + 1];
        scenario = new int[nodes + 1];
        firstSpan = new int[nodes + 1];
        spans = new long[2 * nodes];
        int entry = 0;
        for (int node = 0; node < nodes; node++) {
            if (node % NODES_PER_POLL == 0) {
                budget.poll();
            }
            for (int s = 0; s < corners.size(); s++) {
                if (s == 0 || skeleton.touches(node, corners.get(s))) {
                    reserve(entry, skeleton.memberCount(node));
                    scenario[entry] = s;
                    firstSpan[entry + 1] = skeleton.writeSpans(node, corners.get(s), spans, firstSpan[entry]);
                    entry++;
                }
            }
            firstEntry[node + 1] = entry;
        }
    }

    int firstEntry(int node) {
        return firstEntry[node];
    }

    int scenario(int entry) {
        return scenario[entry];
    }

    void addTo(Load load, int entry, long shift) {
        load.add(spans, firstSpan[entry], firstSpan[entry + 1], shift);
    }

    private void reserve(int entry, int members) {
        if (entry + 1 == firstSpan.length) {
            scenario = Arrays.copyOf(scenario, 2 * firstSpan.length);
            firstSpan = Arrays.copyOf(firstSpan, 2 * firstSpan.length);
        }
        int needed = firstSpan[entry] + 2 * members;
        if (needed > spans.length) {
            spans = Arrays.copyOf(spans, Math.max(needed, 2 * spans.length));
        }
    }
}
