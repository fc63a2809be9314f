package exitwise.solver.scenarios.planner;

import exitwise.solver.core.Corner;
import exitwise.solver.scenarios.pass.Demand;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;

/** Scenarios with known best times. No plan's max regret is less than the least that any plan has in these. */
public final class ScenarioPool {
    /** A scenario and Θ_OPT. */
    public record Entry(Corner corner, long best) {}

    private final List<Entry> entries;

    public ScenarioPool(Collection<Entry> entries) {
        this.entries = List.copyOf(new LinkedHashSet<>(entries));
    }

    public ScenarioPool with(List<Threat> threats) {
        List<Entry> more = new ArrayList<>(entries);
        threats.forEach(threat -> more.add(threat.scenario()));
        return new ScenarioPool(more);
    }

    public List<Entry> entries() {
        return entries;
    }

    /** Returns the scenarios as a {@link Demand} numbers them: all-min as the common ground, then the entries. */
    public List<Corner> corners() {
        List<Corner> corners = new ArrayList<>(List.of(Corner.ALL_MIN));
        entries.forEach(entry -> corners.add(entry.corner()));
        return corners;
    }

    /** Every scenario is at least as heavy as all-min, so all-min must meet the earliest of their deadlines. */
    public long[] deadlines(long regret) {
        long[] deadlines = new long[entries.size() + 1];
        deadlines[0] = Long.MAX_VALUE;
        for (int s = 1; s < deadlines.length; s++) {
            deadlines[s] = entries.get(s - 1).best() + regret;
            deadlines[0] = Math.min(deadlines[0], deadlines[s]);
        }
        return deadlines;
    }
}
