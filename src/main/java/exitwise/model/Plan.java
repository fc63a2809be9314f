package exitwise.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Exits and zones for a network, with their figures. A figure is null only if solving stopped before it was known.
 *
 * @param network the network, with the settings that were used
 * @param objective what the plan was made to be best at
 * @param sinks the exits, whose blocks partition the vertices
 * @param optimal whether it is proven that no plan is better at the objective
 * @param finished false if solving was stopped early
 * @param maxRegret this plan's max regret; a proven upper bound on it if solving was stopped
 * @param lowerBound a proven lower bound on every plan's max regret
 * @param timeAtMin this plan's time with every vertex at its min
 * @param timeAtMax this plan's time with every vertex at its max
 * @param bestTimeAtMin the least time of any plan with every vertex at its min
 * @param bestTimeAtMax the least time of any plan with every vertex at its max
 * @param worstCase a scenario of max regret; the worst one found if solving was stopped
 */
public record Plan(
        Network network,
        Objective objective,
        List<Sink> sinks,
        boolean optimal,
        boolean finished,
        double maxRegret,
        double lowerBound,
        double timeAtMin,
        double timeAtMax,
        @Nullable Double bestTimeAtMin,
        @Nullable Double bestTimeAtMax,
        @Nullable Outcome worstCase) {
    public Plan {
        sinks = List.copyOf(sinks);
    }

    /** Returns this plan for a network that differs only in what the solver ignores, such as names and positions. */
    public Plan withNetwork(Network redrawn) {
        return new Plan(
                redrawn,
                objective,
                sinks,
                optimal,
                finished,
                maxRegret,
                lowerBound,
                timeAtMin,
                timeAtMax,
                bestTimeAtMin,
                bestTimeAtMax,
                worstCase);
    }
}
