package exitwise.solver.search;

import static exitwise.solver.routing.Rival.TIE;

import exitwise.model.graph.FluidModel;
import exitwise.model.graph.RouteForest;
import exitwise.solver.core.Workers;
import exitwise.solver.routing.Rival;
import exitwise.solver.routing.RoutesSoFar;
import exitwise.solver.routing.RoutingMethod;
import exitwise.solver.search.WorstCaseSearch.Heat;
import exitwise.solver.search.planner.Deadline;
import exitwise.solver.search.planner.RoutePlanner;
import exitwise.solver.search.planner.RoutePlanner.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Minmax regret for confluent flows by scenario generation, with a heuristic on each side: the {@link RoutePlanner}
 * anneals against the pool, and the {@link WorstCaseSearch} adds the new plan's bad cases to it. It proves nothing
 * about regret. The work is a fixed list of seeded jobs, so the result is the same on any number of threads.
 */
public final class RegretSearch implements RoutingMethod {
    private static final int CHAINS = 2;
    private static final int MOST_STALLS = 4;
    private static final int MOST_ROUNDS = 11;
    private static final int CASES_PER_ROUND = 6;
    private static final int MOST_PLANNED_FOR = 18;
    private static final int MOST_CLOSE_LOOKS = 2;

    /** A round stalls if the planner gains less than this part of the best plan's regret. The next then tries harder. */
    private static final double SETTLED = 0.01;

    private static final Effort FASTEST = new Effort(500, 1);
    private static final Effort PLANNING = new Effort(100, 0.3);
    private static final Effort AFRESH = new Effort(200, 0.8);
    private static final List<Heat> GLANCE =
            List.of(new Heat(10, new Effort(20, 0.3)), new Heat(4, new Effort(80, 0.5)));
    private static final List<Heat> CLOSE_LOOK = List.of(
            new Heat(16, new Effort(40, 0.3)), new Heat(6, new Effort(120, 0.5)), new Heat(2, new Effort(400, 1)));

    private final RoutePlanner planner;
    private final Workers workers;
    private final int thoroughness;
    private final List<Rival> pool = new ArrayList<>();

    /** Prepares for the building of any plan. A thoroughness above 1 lengthens the adversary, to measure the usual one. */
    public RegretSearch(RouteForest any, Workers workers, int thoroughness) {
        planner = new RoutePlanner(any, workers.budget());
        this.workers = workers;
        this.thoroughness = thoroughness;
    }

    @Override
    public RouteForest fastest(double[] people, List<RouteForest> starts, double bound) {
        List<Deadline> alone = List.of(new Deadline(people, 0));
        return planner.withShortcuts(anneal(starts, alone, FASTEST, bound, 0), alone);
    }

    @Override
    public void judge(RoutesSoFar known) {
        pool.addAll(List.of(known.atMax(), known.atMin()));
        FluidModel plan = known.model();
        examine(plan, GLANCE, 0, known);
        adopt(plan, known);
        for (int look = 1; look <= MOST_CLOSE_LOOKS; look++) {
            examine(plan, CLOSE_LOOK, look, known);
            adopt(plan, known);
        }
        finish(known);
    }

    @Override
    public void leastRegret(RoutesSoFar known) {
        pool.addAll(List.of(known.atMax(), known.atMin()));
        FluidModel candidate = known.model();
        List<FluidModel> judged = new ArrayList<>(List.of(candidate));
        examine(candidate, GLANCE, 0, known);
        FluidModel best = adoptBest(judged, known);
        boolean stalled = false;
        for (int round = 1, stalls = 0; round <= MOST_ROUNDS && stalls < MOST_STALLS && regret(best) > TIE; round++) {
            List<Deadline> deadlines = deadlines(best, candidate);
            List<RouteForest> starts = List.of(best.plan(), candidate.plan());
            RouteForest annealed = anneal(starts, deadlines, stalled ? AFRESH : PLANNING, 0, round);
            candidate = new FluidModel(planner.withShortcuts(annealed, deadlines));
            judged.add(candidate);
            stalled = regret(candidate) >= (1 - SETTLED) * regret(best);
            stalls += stalled ? 1 : 0;
            if (regret(candidate) < regret(best) - TIE) {
                examine(candidate, GLANCE, round, known);
            }
            best = adoptBest(judged, known);
        }
        // The best of several rough estimates is likely an underestimate, so the winner must stand a closer look.
        List<FluidModel> examined = new ArrayList<>();
        while (examined.size() < MOST_CLOSE_LOOKS && !examined.contains(adoptBest(judged, known))) {
            examined.add(known.model());
            examine(known.model(), CLOSE_LOOK, MOST_ROUNDS + examined.size(), known);
        }
        adoptBest(examined, known);
        finish(known);
    }

    private RouteForest anneal(
            List<RouteForest> starts, List<Deadline> deadlines, Effort effort, double enough, int round) {
        Comparator<RouteForest> byLateness =
                Comparator.comparingDouble(plan -> Deadline.lateness(new FluidModel(plan), deadlines));
        List<RouteForest> annealed = workers.map(
                IntStream.range(0, Math.max(CHAINS, starts.size())).boxed().toList(),
                chain -> planner.improve(
                        starts.get(chain % starts.size()), deadlines, effort, enough, 64L * round + chain));
        return Stream.concat(annealed.stream(), starts.stream()).min(byLateness).orElseThrow();
    }

    /** Pools the plan's bad cases, and lets each new plan be the rival wherever it is faster. */
    private void examine(FluidModel plan, List<Heat> race, int seed, RoutesSoFar known) {
        List<Heat> heats = race.stream()
                .map(heat -> new Heat(
                        heat.leads() * Math.min(3, thoroughness),
                        new Effort(
                                heat.effort().steps() * thoroughness,
                                heat.effort().heat())))
                .toList();
        List<Rival> found = new WorstCaseSearch(plan.plan(), planner, workers)
                .run(pool, pool.get(1).time(), heats, seed);
        pool.replaceAll(rival -> rival.orFaster(plan));
        for (Rival bad : found.subList(0, Math.min(found.size(), CASES_PER_ROUND))) {
            workers.budget().poll();
            FluidModel rivalPlan = bad.model();
            pool.replaceAll(rival -> rival.orFaster(rivalPlan));
            if (pool.stream().noneMatch(rival -> Arrays.equals(rival.people(), bad.people()))) {
                pool.add(bad.orFaster(plan));
            }
        }
        known.knowAtMax(pool.get(0).plan());
        known.knowAtMin(pool.get(1).plan());
    }

    /** Returns the full building, and then the scenarios that are nearest to deciding either plan's regret. */
    private List<Deadline> deadlines(FluidModel best, FluidModel latest) {
        double[] lateness = pool.stream()
                .mapToDouble(rival -> Math.max(rival.lateness(best), rival.lateness(latest)))
                .toArray();
        lateness[0] = Double.POSITIVE_INFINITY;
        return IntStream.range(0, pool.size())
                .boxed()
                .sorted(Comparator.comparingDouble(s -> -lateness[s]))
                .limit(MOST_PLANNED_FOR)
                .map(s -> new Deadline(pool.get(s).people(), pool.get(s).time()))
                .toList();
    }

    /**
     * Adopts the plan of least regret over the pool and, of equals, the fastest when full. It takes the place of the one
     * so far only if it is strictly better, so nothing flickers between equals.
     */
    private FluidModel adoptBest(List<FluidModel> judged, RoutesSoFar known) {
        FluidModel best = known.model();
        double least = regret(best);
        for (FluidModel plan : judged) {
            workers.budget().poll();
            double regret = regret(plan);
            boolean faster = pool.get(0).lateness(plan) < pool.get(0).lateness(best) - TIE;
            if (regret < least - TIE || (regret <= least + TIE && faster)) {
                best = plan;
                least = regret;
            }
        }
        adopt(best, known);
        return known.model();
    }

    private void adopt(FluidModel plan, RoutesSoFar known) {
        known.adopt(plan.plan(), worst(plan), Double.POSITIVE_INFINITY);
    }

    /** The worst case's rival is shown to people, so it too loses its needless walks. */
    private void finish(RoutesSoFar known) {
        Rival worst = known.worst();
        RouteForest tidy = planner.withShortcuts(worst.plan(), List.of(new Deadline(worst.people(), 0)));
        known.tidyWorst(tidy);
    }

    private Rival worst(FluidModel plan) {
        double[] lateness =
                pool.stream().mapToDouble(rival -> rival.lateness(plan)).toArray();
        return pool.get(Collections.max(
                IntStream.range(0, pool.size()).boxed().toList(), Comparator.comparingDouble(s -> lateness[s])));
    }

    private double regret(FluidModel plan) {
        return worst(plan).lateness(plan);
    }
}
