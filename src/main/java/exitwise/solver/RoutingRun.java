package exitwise.solver;

import static exitwise.solver.enumeration.Enumeration.PRECISION;

import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.FlowBound;
import exitwise.model.Goal;
import exitwise.model.Plan;
import exitwise.model.RoutedOutcome;
import exitwise.model.RoutedPlan;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.model.Technique;
import exitwise.model.TimedRoutes;
import exitwise.model.graph.ExitTimes;
import exitwise.model.graph.FluidModel;
import exitwise.model.graph.NearestExits;
import exitwise.model.graph.RouteForest;
import exitwise.model.graph.WalkGraph;
import exitwise.solver.bound.FlowBounds;
import exitwise.solver.core.Workers;
import exitwise.solver.enumeration.Enumeration;
import exitwise.solver.routing.FirstPlan;
import exitwise.solver.routing.Rival;
import exitwise.solver.routing.RoutesSoFar;
import exitwise.solver.routing.RoutingMethod;
import exitwise.solver.search.RegretSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The steps of one call to the {@link BuildingSolver} on a building beyond the paper, by enumeration or by search. */
final class RoutingRun implements BuildingRun {
    private final Building building;
    private final WalkGraph graph;
    private final Goal goal;
    private final Workers workers;
    private final @Nullable Consumer<RoutedPlan> listener;
    private final RouteForest first;
    private final Enumeration.@Nullable Listed listed;
    private @Nullable Double flowBound;

    RoutingRun(
            Building building,
            WalkGraph graph,
            @Nullable Technique insisted,
            Goal goal,
            Workers workers,
            @Nullable Consumer<RoutedPlan> listener) {
        this.building = building;
        this.graph = graph;
        this.goal = goal;
        this.workers = workers;
        this.listener = listener;
        first = FirstPlan.of(graph);
        listed = insisted == Technique.SEARCH ? null : Enumeration.of(first).orElse(null);
        if (insisted == Technique.ENUMERATION && listed == null) {
            throw new BadInputException("The method \"enumeration\" takes only buildings of few rooms and few plans,"
                    + " with exits on places. Leave the method out, and Exitwise takes one that can.");
        }
    }

    @Override
    public RoutedPlan solve() {
        RoutesSoFar known = new RoutesSoFar(first);
        if (goal == Goal.NEAREST && graph.newExits() > 0) {
            // The plans on the way to these exits are not the ones asked for, so they are not reported.
            RoutesSoFar exits = known;
            if (listener != null) {
                listener.accept(plan(exits, null, false));
            }
            finishes(() -> start(exits, true).leastRegret(exits));
            known = new RoutesSoFar(NearestExits.of(exits.plan()));
        }
        return completed(known, null);
    }

    @Override
    public RoutedPlan evaluate(Routes routes) {
        return completed(new RoutesSoFar(RouteForest.of(graph, routes)), routes);
    }

    @Override
    public RoutedOutcome outcome(Routes routes, Scenario scenario) {
        TimedRoutes best = fastest(scenario, List.of(RouteForest.of(graph, routes)));
        return new RoutedOutcome(scenario, ExitTimes.total(routes, scenario), best.time(), best.routes());
    }

    @Override
    public TimedRoutes fastest(Scenario scenario, @Nullable Routes start) {
        return fastest(scenario, start == null ? List.of() : List.of(FirstPlan.like(graph, building, start)));
    }

    @Override
    public List<RoutedOutcome> proof(RoutedPlan plan) {
        if (listed == null) {
            return List.of();
        }
        Enumeration enumeration = listed.start(workers.budget());
        RoutesSoFar known = new RoutesSoFar(RouteForest.of(graph, plan.routes()));
        known.knowAtMin(enumeration.fastest(graph.allMin(), List.of(first), 0));
        known.knowAtMax(enumeration.fastest(graph.allMax(), List.of(first), 0));
        return enumeration.proof(known, plan.lowerBound()).stream()
                .map(rival -> outcome(known.model(), rival))
                .toList();
    }

    private TimedRoutes fastest(Scenario scenario, List<RouteForest> hints) {
        double[] people = ExitTimes.people(scenario);
        List<RouteForest> starts = new ArrayList<>(hints);
        starts.add(first);
        Rival best = new Rival(people, method().fastest(people, starts, 0));
        return new TimedRoutes(best.plan().routes(building), best.time());
    }

    private RoutedPlan completed(RoutesSoFar known, @Nullable Routes given) {
        boolean choosing = given == null && goal != Goal.NEAREST;
        if (listener != null) {
            listener.accept(plan(known, given, false));
            workers.budget()
                    .onPoll(new ProgressReporter(known::changes, () -> listener.accept(plan(known, given, false))));
        }
        return plan(known, given, finishes(() -> {
            RoutingMethod method = start(known, choosing);
            if (choosing && goal == Goal.REGRET) {
                method.leastRegret(known);
            } else {
                method.judge(known);
            }
            if (choosing && goal != Goal.REGRET) {
                keepUpWithRival(known, method);
            }
        }));
    }

    /** Finds the bounds and the rivals at max and at min. A plan that is ours to choose becomes the goal's rival. */
    private RoutingMethod start(RoutesSoFar known, boolean choosing) {
        List<FlowBound> bounds = workers.map(
                List.of(graph.allMin(), graph.allMax()), people -> FlowBounds.of(graph, people, workers.budget()));
        flowBound = bounds.get(1).time();
        known.boundTimes(bounds.get(0).time(), bounds.get(1).time());
        RoutingMethod method = method();
        known.knowAtMax(method.fastest(graph.allMax(), starts(known, bounds.get(1)), known.leastAtMax()));
        if (choosing && goal != Goal.MIN) {
            known.adopt(known.atMax().plan(), known.atMax(), Double.POSITIVE_INFINITY);
        }
        known.knowAtMin(method.fastest(graph.allMin(), starts(known, bounds.get(0)), known.leastAtMin()));
        if (choosing && goal == Goal.MIN) {
            known.adopt(known.atMin().plan(), known.atMin(), Double.POSITIVE_INFINITY);
        }
        if (listed != null) {
            known.boundTimes(known.atMin().time(), known.atMax().time());
        }
        return method;
    }

    /** The adversary may meet a plan that is faster at the goal than the one that it judges. */
    private void keepUpWithRival(RoutesSoFar known, RoutingMethod method) {
        Rival rival = goal == Goal.MIN ? known.atMin() : known.atMax();
        if (rival.lateness(known.model()) > PRECISION) {
            known.adopt(method.fastest(rival.people(), List.of(rival.plan()), 0), rival, Double.POSITIVE_INFINITY);
            method.judge(known);
        }
    }

    /** The exits that give the least flow bound are a good guess at the best. */
    private List<RouteForest> starts(RoutesSoFar known, FlowBound bound) {
        boolean guessed = graph.newExits() > 0 && bound.exits().size() == graph.exitCount();
        return List.of(known.plan(), guessed ? FirstPlan.through(graph, bound.exits()) : first);
    }

    private RoutingMethod method() {
        return listed == null ? new RegretSearch(first, workers, 1) : listed.start(workers.budget());
    }

    private static boolean finishes(Runnable work) {
        try {
            work.run();
            return true;
        } catch (CancellationException stopped) {
            return false;
        }
    }

    private RoutedPlan plan(RoutesSoFar known, @Nullable Routes given, boolean finished) {
        Routes routes = given == null ? known.plan().routes(building) : given;
        RoutedOutcome worst = outcome(known.model(), known.worst());
        double timeAtMin = known.model().time(graph.allMin());
        double timeAtMax = known.model().time(graph.allMax());
        double gap = switch (goal.objective()) {
            case REGRET -> known.maxRegret() - known.lowerBound();
            case MIN -> timeAtMin - known.leastAtMin();
            case MAX -> timeAtMax - known.leastAtMax();
        };
        Plan figures = new Plan(
                building.network(),
                goal.objective(),
                routes.sinks(),
                finished && gap <= PRECISION,
                finished,
                known.maxRegret(),
                known.lowerBound(),
                timeAtMin,
                timeAtMax,
                known.knowsAtMin() ? known.atMin().time() : null,
                known.knowsAtMax() ? known.atMax().time() : null,
                known.knowsAtMax() ? worst.outcome() : null);
        return RoutedPlan.of(
                        figures, routes, worst.bestRoutes(), listed == null ? Technique.SEARCH : Technique.ENUMERATION)
                .withGoal(goal)
                .withFlowBound(flowBound)
                .withTimeByNearest(new FluidModel(NearestExits.of(known.plan())).time(graph.allMax()));
    }

    private RoutedOutcome outcome(FluidModel plan, Rival rival) {
        return new RoutedOutcome(
                Scenario.of(rival.people()),
                plan.time(rival.people()),
                rival.time(),
                rival.plan().routes(building));
    }
}
