package exitwise.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Exits and routes for a {@link Building}, with their figures: the paper's {@link Plan}, which describes each figure,
 * and the way out from every place. Immutable.
 *
 * <p>After a {@linkplain Technique#SEARCH search} the plan's own times are exact, {@link #maxRegret} and
 * {@link #lowerBound} are proven but may be loose, and each best time is the best found.
 */
public final class RoutedPlan {
    private final Plan figures;
    private final Routes routes;
    private final @Nullable RoutedOutcome worstCase;
    private final Goal goal;
    private final Technique technique;
    private final @Nullable Double flowBound;
    private final @Nullable Double timeByNearest;

    private RoutedPlan(
            Plan figures,
            Routes routes,
            @Nullable RoutedOutcome worstCase,
            Goal goal,
            Technique technique,
            @Nullable Double flowBound,
            @Nullable Double timeByNearest) {
        this.figures = figures;
        this.routes = routes;
        this.worstCase = worstCase;
        this.goal = goal;
        this.technique = technique;
        this.flowBound = flowBound;
        this.timeByNearest = timeByNearest;
    }

    /**
     * Joins figures and routes.
     *
     * @param bestRoutes those of the hindsight plan in the figures' worst case, if they have one
     */
    public static RoutedPlan of(Plan figures, Routes routes, @Nullable Routes bestRoutes, Technique technique) {
        Outcome worst = figures.worstCase();
        RoutedOutcome worstCase = worst == null || bestRoutes == null
                ? null
                : new RoutedOutcome(worst.scenario(), worst.time(), worst.bestTime(), bestRoutes);
        return new RoutedPlan(figures, routes, worstCase, Goal.of(figures.objective()), technique, null, null);
    }

    public Building building() {
        return routes.building();
    }

    public Routes routes() {
        return routes;
    }

    public List<Sink> sinks() {
        return routes.sinks();
    }

    /** Returns the figures and zones alone. Their network lacks the building's widths, stairs and delays. */
    public Plan figures() {
        return figures;
    }

    public Goal goal() {
        return goal;
    }

    public Technique technique() {
        return technique;
    }

    /** Tells whether it is proven that no plan is better at the goal's {@linkplain Goal#objective objective}. */
    public boolean optimal() {
        return figures.optimal();
    }

    /** Tells whether solving ended by itself. */
    public boolean finished() {
        return figures.finished();
    }

    public double maxRegret() {
        return figures.maxRegret();
    }

    public double lowerBound() {
        return figures.lowerBound();
    }

    public double timeAtMin() {
        return figures.timeAtMin();
    }

    public double timeAtMax() {
        return figures.timeAtMax();
    }

    public @Nullable Double bestTimeAtMin() {
        return figures.bestTimeAtMin();
    }

    public @Nullable Double bestTimeAtMax() {
        return figures.bestTimeAtMax();
    }

    /** Returns the scenario of the most regret that was found, which need not be the slowest one. */
    public @Nullable RoutedOutcome worstCase() {
        return worstCase;
    }

    /**
     * Returns a time before which no routing with k exits, even one that splits rooms, empties the full building. The
     * methods for trees give none, since their {@link #bestTimeAtMax} is proven.
     */
    public @Nullable Double flowBound() {
        return flowBound;
    }

    /** Returns the full building's time if everyone went to the nearest of this plan's exits, where it was worked out. */
    public @Nullable Double timeByNearest() {
        return timeByNearest;
    }

    public RoutedPlan withGoal(Goal newGoal) {
        return new RoutedPlan(figures, routes, worstCase, newGoal, technique, flowBound, timeByNearest);
    }

    public RoutedPlan withFlowBound(@Nullable Double seconds) {
        return new RoutedPlan(figures, routes, worstCase, goal, technique, seconds, timeByNearest);
    }

    public RoutedPlan withTimeByNearest(@Nullable Double seconds) {
        return new RoutedPlan(figures, routes, worstCase, goal, technique, flowBound, seconds);
    }

    /** Returns this plan for a building that differs only in what the solver ignores, such as names and positions. */
    public RoutedPlan withBuilding(Building redrawn) {
        RoutedOutcome worst = worstCase == null
                ? null
                : new RoutedOutcome(
                        worstCase.scenario(),
                        worstCase.time(),
                        worstCase.bestTime(),
                        worstCase.bestRoutes().on(redrawn));
        return new RoutedPlan(
                figures.withNetwork(redrawn.network()),
                routes.on(redrawn),
                worst,
                goal,
                technique,
                flowBound,
                timeByNearest);
    }
}
