package exitwise.solver.search.planner;

import static exitwise.model.graph.WalkGraph.NONE;

import exitwise.model.graph.RouteForest;
import exitwise.model.graph.WalkGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A plan on the core that is changed in place. A change is kept or undone, and knows the places that it affects. */
final class WorkingPlan {
    private final WalkGraph graph;

    /**
     * All that a change may touch, in one array so that one log undoes it: each place's arc, then the exits, then the
     * corridors that nobody takes, as one arc of each.
     */
    private final int[] state;

    private final int firstUnused;
    private int[] log = new int[64];
    private int logged;

    private final int[] affected;
    private int firstAffected;
    private final int[] visit;
    private int visits;

    /** The places that go next to each affected one, listed once for all scenarios. */
    private final int[] feeders;

    private final int[] firstFeeder;

    /** Takes a plan with a full set of exits. Every other such plan has as many unused corridors. */
    WorkingPlan(WalkGraph graph, int[] arcs, int exits) {
        this.graph = graph;
        firstUnused = graph.size() + exits;
        state = new int[firstUnused + graph.arcs() / 2 - (graph.size() - exits)];
        affected = new int[graph.size()];
        visit = new int[graph.size()];
        feeders = new int[graph.size()];
        firstFeeder = new int[graph.size() + 1];
        load(arcs);
    }

    /** Replaces the plan, which affects every place. */
    void load(int[] arcs) {
        System.arraycopy(arcs, 0, state, 0, arcs.length);
        int slot = arcs.length;
        for (int v = 0; v < arcs.length; v++) {
            if (arcs[v] == NONE) {
                state[slot++] = v;
            }
        }
        for (int arc = 0; arc < graph.arcs(); arc += 2) {
            if (arcs[graph.tail(arc)] != arc && arcs[graph.head(arc)] != arc + 1) {
                state[slot++] = arc;
            }
        }
        logged = 0;
        affectAll();
    }

    WalkGraph graph() {
        return graph;
    }

    int[] arcs() {
        return Arrays.copyOf(state, graph.size());
    }

    int arc(int place) {
        return state[place];
    }

    int next(int place) {
        return state[place] == NONE ? NONE : graph.head(state[place]);
    }

    int exitOf(int place) {
        int v = place;
        while (state[v] != NONE) {
            v = graph.head(state[v]);
        }
        return v;
    }

    int exitCount() {
        return firstUnused - graph.size();
    }

    int exit(int slot) {
        return state[graph.size() + slot];
    }

    int unusedCount() {
        return state.length - firstUnused;
    }

    int unused(int slot) {
        return state[firstUnused + slot];
    }

    void setArc(int place, int arc) {
        set(place, arc);
    }

    void setExit(int slot, int place) {
        set(graph.size() + slot, place);
    }

    void setUnused(int slot, int arc) {
        set(firstUnused + slot, arc);
    }

    void keep() {
        logged = 0;
    }

    void undo() {
        for (; logged > 0; logged -= 2) {
            state[log[logged - 2]] = log[logged - 1];
        }
    }

    /** Lists the places whose flow the change alters: those on the old and new ways out of each place that turned. */
    void findAffected() {
        visits++;
        firstAffected = affected.length;
        for (int i = 0; i < logged; i += 2) {
            if (log[i] < graph.size()) {
                affectFrom(log[i]);
                affectFrom(log[i + 1] == NONE ? NONE : graph.head(log[i + 1]));
            }
        }
        listFeeders();
    }

    void affectAll() {
        int[] outward = RouteForest.outwardOrder(
                IntStream.range(0, affected.length).map(this::next).toArray());
        Arrays.setAll(affected, i -> outward[affected.length - 1 - i]);
        firstAffected = 0;
        listFeeders();
    }

    /** Tells whether {@link #findAffected} listed a place. */
    boolean isAffected(int place) {
        return visit[place] == visits;
    }

    int affectedCount() {
        return affected.length - firstAffected;
    }

    /** Returns an affected place. Each comes before its next one, which is affected too. */
    int affected(int i) {
        return affected[firstAffected + i];
    }

    /** Returns where the feeders of the i-th affected place start, which is where those of the one before end. */
    int firstFeeder(int i) {
        return firstFeeder[i];
    }

    int feeder(int index) {
        return feeders[index];
    }

    private void listFeeders() {
        int count = 0;
        for (int i = 0; i < affectedCount(); i++) {
            for (int entering : graph.entering(affected(i))) {
                if (state[graph.tail(entering)] == entering) {
                    feeders[count++] = graph.tail(entering);
                }
            }
            firstFeeder[i + 1] = count;
        }
    }

    private void affectFrom(int place) {
        int length = 0;
        for (int v = place; v != NONE && visit[v] != visits; v = next(v)) {
            visit[v] = visits;
            affected[length++] = v;
        }
        firstAffected -= length;
        System.arraycopy(affected, 0, affected, firstAffected, length);
    }

    private void set(int index, int value) {
        if (logged == log.length) {
            log = Arrays.copyOf(log, 2 * logged);
        }
        log[logged++] = index;
        log[logged++] = state[index];
        state[index] = value;
    }
}
