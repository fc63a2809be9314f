package exitwise.solver;

import exitwise.model.Building;
import exitwise.model.Goal;
import exitwise.model.Outcome;
import exitwise.model.Plan;
import exitwise.model.RoutedOutcome;
import exitwise.model.RoutedPlan;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.model.Technique;
import exitwise.model.graph.ExitTimes;
import exitwise.model.graph.FluidModel;
import exitwise.model.graph.NearestExits;
import exitwise.model.graph.RouteForest;
import exitwise.model.graph.WalkGraph;
import exitwise.solver.routing.FirstPlan;
import exitwise.solver.routing.Rival;
import exitwise.solver.routing.RoutesSoFar;

/** The steps of one call to the {@link BuildingSolver} on a building beyond the paper. */
final class RoutingRun implements BuildingRun {
    private final Building building;
    private final WalkGraph graph;
    private final Goal goal;

    RoutingRun(Building building, WalkGraph graph, Goal goal) {
        this.building = building;
        this.graph = graph;
        this.goal = goal;
    }

    @Override
    public RoutedPlan solve() {
        return evaluate(FirstPlan.of(graph).routes(building));
    }

    @Override
    public RoutedPlan evaluate(Routes routes) {
        RoutesSoFar known = new RoutesSoFar(RouteForest.of(graph, routes));
        known.knowAtMin(FirstPlan.of(graph));
        known.knowAtMax(FirstPlan.of(graph));
        NearestExits all = new NearestExits(graph);
        for (int v = 0; v < graph.size(); v++) {
            if (graph.rule(v) != exitwise.model.ExitRule.FORBIDDEN) {
                all.open(v);
            }
        }
        double bound = 0;
        for (int v : graph.rooms()) {
            bound = Math.max(bound, graph.delay(v) + all.walk(v));
        }
        Rival worst = known.worst();
        Routes best = worst.plan().routes(building);
        Plan figures = new Plan(
                building.network(),
                goal.objective(),
                routes.sinks(),
                false,
                true,
                known.maxRegret(),
                0,
                known.model().time(graph.allMin()),
                known.model().time(graph.allMax()),
                known.atMin().time(),
                known.atMax().time(),
                new Outcome(
                        Scenario.of(worst.people()), known.model().time(worst.people()), worst.time(), best.sinks()));
        return RoutedPlan.of(figures, routes, best, Technique.SEARCH)
                .withGoal(goal)
                .withFlowBound(bound)
                .withTimeByNearest(new FluidModel(NearestExits.of(known.plan())).time(graph.allMax()));
    }

    @Override
    public java.util.List<RoutedOutcome> proof(RoutedPlan plan) {
        return java.util.List.of();
    }

    @Override
    public RoutedOutcome outcome(Routes routes, Scenario scenario) {
        double[] people = ExitTimes.people(scenario);
        FluidModel own = new FluidModel(RouteForest.of(graph, routes));
        Rival rival = new Rival(people, FirstPlan.of(graph)).orFaster(own);
        return new RoutedOutcome(
                scenario, own.time(people), rival.time(), rival.plan().routes(building));
    }
}
