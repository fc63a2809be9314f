package exitwise.solver;

import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Goal;
import exitwise.model.Network;
import exitwise.model.Outcome;
import exitwise.model.Plan;
import exitwise.model.RoutedOutcome;
import exitwise.model.RoutedPlan;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.model.Technique;
import exitwise.model.graph.Question;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds exits and routes for a {@link Building}, by the strongest method that applies to it.
 *
 * <p>Set it up, then make one blocking call at a time; {@link #stop()} alone may be called from any thread. Input that
 * cannot be solved raises a {@link BadInputException}.
 */
public final class BuildingSolver {
    private final Solver trees = new Solver();
    private Technique technique = Technique.SCENARIOS;
    private @Nullable Consumer<RoutedPlan> listener;

    /** Insists on a technique; null, the default, takes the strongest that applies. */
    public BuildingSolver technique(@Nullable Technique newTechnique) {
        technique = newTechnique == null ? Technique.SCENARIOS : newTechnique;
        trees.method(technique == Technique.PAPER ? Method.PAPER : Method.SCENARIOS);
        return this;
    }

    public BuildingSolver goal(Goal goal) {
        trees.objective(goal.objective());
        return this;
    }

    /** Limits each call, counted from its start. */
    public BuildingSolver timeLimit(Duration limit) {
        trees.timeLimit(limit);
        return this;
    }

    /** Sets how many threads may work; by default, one for each processor. The result does not depend on it. */
    public BuildingSolver threads(int count) {
        trees.threads(count);
        return this;
    }

    /** Reports the best plan so far, with its bounds, at most ten times a second and on the solving thread. */
    public BuildingSolver onProgress(Consumer<RoutedPlan> newListener) {
        listener = newListener;
        return this;
    }

    /** Ends the running call, and every later one, within 200 ms. Interrupting the solving thread ends its call too. */
    public void stop() {
        trees.stop();
    }

    /** Returns the best plan or, if stopped, the best so far, which is not {@linkplain RoutedPlan#finished finished}. */
    public RoutedPlan solve(Building building) {
        return routed(building, reporting(building).solve(tree(building)));
    }

    /** Works out every figure of the given routes, which must obey the exit rules. Stops as {@link #solve} does. */
    public RoutedPlan evaluate(Routes routes) {
        Building building = routes.building();
        return routed(building, reporting(building).evaluate(tree(building), routes.sinks()));
    }

    /**
     * Compares the given routes with the best plan for one scenario.
     *
     * @throws java.util.concurrent.CancellationException if stopped
     */
    public RoutedOutcome outcome(Routes routes, Scenario scenario) {
        return routed(routes.building(), trees.outcome(tree(routes.building()), routes.sinks(), scenario));
    }

    /**
     * Returns scenarios that prove the plan's lower bound: every plan has at least that regret in one of them.
     *
     * @throws java.util.concurrent.CancellationException if stopped
     */
    public List<RoutedOutcome> proof(RoutedPlan plan) {
        return trees.proof(plan.figures()).stream()
                .map(outcome -> routed(plan.building(), outcome))
                .toList();
    }

    private Solver reporting(Building building) {
        Consumer<RoutedPlan> told = listener;
        return told == null ? trees : trees.onProgress(soFar -> told.accept(routed(building, soFar)));
    }

    private static Network tree(Building building) {
        if (!Question.of(building).equals(Question.of(Building.of(building.network())))) {
            throw new BadInputException("The methods for trees cannot take widths, stairs, directions or delays."
                    + " Remove them from the building.");
        }
        return building.network();
    }

    private RoutedPlan routed(Building building, Plan plan) {
        Outcome worst = plan.worstCase();
        Routes best = worst == null || worst.bestSinks().isEmpty() ? null : Routes.of(building, worst.bestSinks());
        return RoutedPlan.of(plan, Routes.of(building, plan.sinks()), best, technique);
    }

    private static RoutedOutcome routed(Building building, Outcome outcome) {
        return new RoutedOutcome(
                outcome.scenario(), outcome.time(), outcome.bestTime(), Routes.of(building, outcome.bestSinks()));
    }
}
