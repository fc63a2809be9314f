package exitwise.ui.state.playback;

import exitwise.drawing.map.Picture;
import exitwise.drawing.zones.Zones;
import exitwise.flow.LastQueue;
import exitwise.flow.Simulation;
import exitwise.model.Cost;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.model.graph.BranchTable;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one plan fares in one scenario.
 *
 * @param zones the plan
 * @param simulation null for weighted k-center, in which nothing flows
 * @param lastBranch the branch that decides the time; null if nobody has to walk, or d + W/c does not hold
 * @param lastQueue the queue that decides the time; null if none does
 */
public record Evacuation(
        Zones zones,
        @Nullable Simulation simulation,
        @Nullable BranchTable lastBranch,
        @Nullable LastQueue lastQueue) {
    static Evacuation of(Zones zones, Scenario scenario) {
        Routes routes = zones.routes();
        boolean flows = routes.building().settings().cost() == Cost.EVACUATION;
        List<BranchTable> branches = !flows || BranchTable.holds(routes) ? BranchTable.of(routes, scenario) : List.of();
        BranchTable last = branches.stream()
                .max(Comparator.comparingDouble(BranchTable::time))
                .orElse(null);
        Simulation simulation = flows ? new Simulation(routes, scenario) : null;
        return new Evacuation(zones, simulation, last, simulation == null ? null : simulation.lastQueue());
    }

    /** Returns the evacuation time or, for weighted k-center, the cost. */
    public double time() {
        if (simulation != null) {
            return simulation.duration();
        }
        return lastBranch == null ? 0 : lastBranch.time();
    }

    /** Tells whether a picture shows this very plan, so that both count rooms alike. */
    public boolean isShownBy(Picture picture) {
        return zones.equals(picture.zones())
                && picture.building().rooms().size()
                        == zones.routes().building().rooms().size();
    }
}
