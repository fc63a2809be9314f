package exitwise.model;

/**
 * How a plan fares in one scenario, beside the best plan in hindsight: an {@link Outcome} with that plan's routes.
 *
 * @param scenario the people in each room
 * @param time the plan's time
 * @param bestTime the time of {@code bestRoutes}
 * @param bestRoutes the fastest plan for the scenario; after a search, the fastest found
 */
public record RoutedOutcome(Scenario scenario, double time, double bestTime, Routes bestRoutes) {
    public double regret() {
        return time - bestTime;
    }

    public Outcome outcome() {
        return new Outcome(scenario, time, bestTime, bestRoutes.sinks());
    }
}
