package exitwise.solver.scenarios.pass;

import java.util.Arrays;

/**
 * The load of one set of vertices in every scenario of a {@link Demand}. A scenario in which those vertices weigh what
 * they do in scenario 0 has no load of its own, so a crowd pays only for the scenarios that concern it.
 */
public final class PooledLoad {
    public static final long NO_HORIZON = Long.MAX_VALUE / 4;

    /** The scenarios that have a load, ascending from 0. */
    private int[] scenarios = new int[1];

    private Load[] loads = {new Load()};
    private int count = 1;

    void clear() {
        count = 1;
        loads[0].clear();
    }

    /** Returns the load, where there is one scenario. */
    Load onlyLoad() {
        return loads[0];
    }

    int size() {
        return loads[0].size();
    }

    /** Returns by how much the latest load ends after its scenario's deadline. */
    public long overrun(long[] deadlines) {
        long overrun = loads[0].end() - deadlines[0];
        for (int slot = 1; slot < count; slot++) {
            overrun = Math.max(overrun, loads[slot].end() - deadlines[scenarios[slot]]);
        }
        return overrun;
    }

    /** Returns the total weight in each scenario. */
    public long[] weights(int scenarioCount) {
        long[] weights = new long[scenarioCount];
        Arrays.fill(weights, loads[0].weight());
        for (int slot = 1; slot < count; slot++) {
            weights[scenarios[slot]] = loads[slot].weight();
        }
        return weights;
    }

    public void dropBefore(long time) {
        for (int slot = 0; slot < count; slot++) {
            loads[slot].dropBefore(time);
        }
    }

    /** Adds the people who start at a node. */
    public void add(Demand demand, int node, long shift) {
        int common = demand.firstEntry(node);
        int slot = 1;
        for (int entry = common + 1; entry < demand.firstEntry(node + 1); entry++) {
            for (; slot < count && scenarios[slot] < demand.scenario(entry); slot++) {
                demand.addTo(loads[slot], common, shift);
            }
            demand.addTo(load(slot++, demand.scenario(entry)), entry, shift);
        }
        for (; slot < count; slot++) {
            demand.addTo(loads[slot], common, shift);
        }
        demand.addTo(loads[0], common, shift);
    }

    public void add(PooledLoad other, long shift) {
        int slot = 1;
        for (int theirs = 1; theirs < other.count; theirs++) {
            for (; slot < count && scenarios[slot] < other.scenarios[theirs]; slot++) {
                loads[slot].add(other.loads[0], shift);
            }
            load(slot++, other.scenarios[theirs]).add(other.loads[theirs], shift);
        }
        for (; slot < count; slot++) {
            loads[slot].add(other.loads[0], shift);
        }
        loads[0].add(other.loads[0], shift);
    }

    /** Tells whether, in every scenario, whoever joins us before the horizon is out no later than with the other. */
    public boolean delaysNoMoreThan(PooledLoad other, long handicap, long horizon) {
        int own = 0;
        int theirs = 0;
        while (own < count || theirs < other.count) {
            int ownScenario = own < count ? scenarios[own] : Integer.MAX_VALUE;
            int theirScenario = theirs < other.count ? other.scenarios[theirs] : Integer.MAX_VALUE;
            Load ownLoad = loads[ownScenario <= theirScenario ? own++ : 0];
            Load theirLoad = other.loads[theirScenario <= ownScenario ? theirs++ : 0];
            // A scenario that fills none of our rooms weighs no more on us than scenario 0 does.
            if (ownScenario <= theirScenario
                    && !((horizon != NO_HORIZON || ownLoad.end() <= theirLoad.end())
                            && ownLoad.leavesNoMoreThan(theirLoad, handicap, horizon))) {
                return false;
            }
        }
        return true;
    }

    public void copy(PooledLoad other) {
        clear();
        add(other, 0);
    }

    /** Returns the load of the scenario that belongs in this slot; a new one starts as a copy of scenario 0's. */
    private Load load(int slot, int scenario) {
        if (slot == count || scenarios[slot] != scenario) {
            insert(slot, scenario);
        }
        return loads[slot];
    }

    private void insert(int slot, int scenario) {
        if (count == loads.length) {
            scenarios = Arrays.copyOf(scenarios, 2 * count);
            loads = Arrays.copyOf(loads, 2 * count);
            for (int spare = count; spare < loads.length; spare++) {
                loads[spare] = new Load();
            }
        }
        Load load = loads[count];
        System.arraycopy(scenarios, slot, scenarios, slot + 1, count - slot);
        System.arraycopy(loads, slot, loads, slot + 1, count - slot);
        count++;
        scenarios[slot] = scenario;
        loads[slot] = load;
        load.copy(loads[0]);
    }
}
