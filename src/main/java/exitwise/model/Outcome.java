package exitwise.model;

import java.util.List;

/**
 * How a plan fares in one scenario, beside the best plan in hindsight.
 *
 * @param scenario the weights
 * @param time the plan's time
 * @param bestTime the least time of any plan
 * @param bestSinks a plan that takes that time
 */
public record Outcome(Scenario scenario, double time, double bestTime, List<Sink> bestSinks) {
    public Outcome {
        bestSinks = List.copyOf(bestSinks);
    }

    public double regret() {
        return time - bestTime;
    }
}
