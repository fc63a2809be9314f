package exitwise.solver.scenarios.pass;

import exitwise.solver.core.Budget;
import exitwise.solver.core.Corner;
import exitwise.solver.core.Rooms;
import java.util.Arrays;
import java.util.List;

/**
 * The people who start at each node of a {@link Skeleton}, in one or more scenarios. A node has an entry for scenario
 * 0, and one for each other scenario that fills any of its rooms. With several scenarios, scenario 0 is all-min.
 */
public final class Demand {
    private static final int NODES_PER_POLL = 256;

    private final Skeleton skeleton;
    private final boolean oneScenario;
    private final int[] firstEntry;
    private final int[] scenario;
    private final int[] firstSpan;
    private long[] spans;

    private Demand(Skeleton skeleton, int[] firstEntry, int[] scenario) {
        this.skeleton = skeleton;
        this.firstEntry = firstEntry;
        this.scenario = scenario;
        oneScenario = scenario.length == 0;
        int entries = firstEntry[firstEntry.length - 1];
        firstSpan = new int[entries + 1];
        spans = new long[2 * entries];
    }

    public static Demand of(Skeleton skeleton, Corner corner) {
        int[] firstEntry = new int[skeleton.nodes().size() + 1];
        Arrays.setAll(firstEntry, node -> node);
        Demand demand = new Demand(skeleton, firstEntry, new int[0]);
        for (int node = 0; node < skeleton.nodes().size(); node++) {
            demand.write(node, node, corner);
        }
        return demand;
    }

    /** Takes the scenarios, and for each one the nodes that it {@linkplain Skeleton#touchedBy touches}. */
    public static Demand of(Skeleton skeleton, List<Corner> corners, List<int[]> touched, Budget budget) {
        int nodes = skeleton.nodes().size();
        int[] firstEntry = new int[nodes + 1];
        for (int[] some : touched) {
            for (int node : some) {
                firstEntry[node + 1]++;
            }
        }
        for (int node = 0; node < nodes; node++) {
            firstEntry[node + 1] += firstEntry[node] + 1;
        }
        int[] scenario = new int[firstEntry[nodes]];
        int[] lastEntry = firstEntry.clone();
        for (int s = 0; s < touched.size(); s++) {
            for (int node : touched.get(s)) {
                scenario[++lastEntry[node]] = s;
            }
        }
        Demand demand = new Demand(skeleton, firstEntry, scenario);
        for (int node = 0; node < nodes; node++) {
            if (node % NODES_PER_POLL == 0) {
                budget.poll();
            }
            for (int entry = firstEntry[node]; entry < firstEntry[node + 1]; entry++) {
                demand.write(entry, node, corners.get(scenario[entry]));
            }
        }
        return demand;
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

    /** Tells whether a {@link PlainStretch} can take the node. */
    boolean isPlain(int node) {
        return oneScenario && skeleton.isPlain(node);
    }

    long plainWeight(int node) {
        return firstSpan[node] == firstSpan[node + 1] ? Rooms.ABSENT : spans[firstSpan[node] + 1];
    }

    private void write(int entry, int node, Corner corner) {
        int needed = firstSpan[entry] + 2 * skeleton.memberCount(node);
        if (needed > spans.length) {
            spans = Arrays.copyOf(spans, Math.max(needed, 2 * spans.length));
        }
        firstSpan[entry + 1] = skeleton.writeSpans(node, corner, spans, firstSpan[entry]);
    }
}
