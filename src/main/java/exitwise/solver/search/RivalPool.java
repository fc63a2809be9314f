package exitwise.solver.search;

import static exitwise.solver.routing.Rival.TIE;

import exitwise.model.graph.FluidModel;
import exitwise.model.graph.PlaceHeap;
import exitwise.model.graph.RouteForest;
import exitwise.solver.core.Budget;
import exitwise.solver.routing.Rival;
import exitwise.solver.routing.RoutesSoFar;
import exitwise.solver.search.planner.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The scenarios that a search has met, each with its fastest rival so far. A plan is run once in each. */
final class RivalPool {
    private static final int AT_MAX = 0;
    private static final int AT_MIN = 1;
    private static final int KEPT_FOR_THE_BEST = 4;

    private final Budget budget;
    private final List<Rival> rivals = new ArrayList<>();
    private final Map<RouteForest, double[]> times = new HashMap<>();

    RivalPool(RoutesSoFar known, Budget budget) {
        this.budget = budget;
        rivals.addAll(List.of(known.atMax(), known.atMin()));
    }

    List<Rival> rivals() {
        return rivals;
    }

    Rival atMax() {
        return rivals.get(AT_MAX);
    }

    Rival atMin() {
        return rivals.get(AT_MIN);
    }

    /** Adds a scenario unless it is known, and lets its rival take over wherever that is faster. */
    void add(Rival met) {
        if (rivals.stream().noneMatch(rival -> Arrays.equals(rival.people(), met.people()))) {
            rivals.add(met);
        }
        letRival(met.model());
    }

    void letRival(FluidModel plan) {
        double[] lateness = lateness(plan);
        for (int s = 0; s < lateness.length; s++) {
            if (lateness[s] < 0) {
                rivals.set(s, new Rival(rivals.get(s).people(), plan));
            }
        }
    }

    Rival worst(FluidModel plan) {
        return rivals.get(latestFirst(plan)[0]);
    }

    double regret(FluidModel plan) {
        return Arrays.stream(lateness(plan)).max().orElseThrow();
    }

    /** Returns the plan of least regret and, of equals, the first that is fastest when full. */
    FluidModel best(List<FluidModel> plans) {
        FluidModel best = plans.get(0);
        for (FluidModel plan : plans) {
            double gain = regret(best) - regret(plan);
            boolean faster = lateness(plan)[AT_MAX] < lateness(best)[AT_MAX] - TIE;
            best = gain > TIE || (gain >= -TIE && faster) ? plan : best;
        }
        return best;
    }

    /**
     * Returns the scenarios to plan for: the full building, the best plan's worst, and one that rules out each earlier
     * plan, so that the planner does not come back to it. The next worst fill up the wanted number.
     */
    List<Deadline> deadlines(FluidModel best, List<FluidModel> earlier, int wanted) {
        Set<Integer> chosen = new LinkedHashSet<>(List.of(AT_MAX));
        int[] forBest = latestFirst(best);
        Arrays.stream(forBest).limit(KEPT_FOR_THE_BEST).forEach(chosen::add);
        double least = regret(best);
        for (int i = earlier.size() - 1; i >= 0; i--) {
            double[] lateness = lateness(earlier.get(i));
            if (chosen.stream().noneMatch(s -> lateness[s] >= least)) {
                chosen.add(latestFirst(earlier.get(i))[0]);
            }
        }
        int[] forLatest = latestFirst(earlier.get(earlier.size() - 1));
        for (int i = 0; i < forBest.length && chosen.size() < wanted; i++) {
            chosen.add(forLatest[i]);
            chosen.add(forBest[i]);
        }
        return chosen.stream()
                .map(s -> new Deadline(rivals.get(s).people(), rivals.get(s).time()))
                .toList();
    }

    private int[] latestFirst(FluidModel plan) {
        double[] lateness = lateness(plan);
        return PlaceHeap.sorted(IntStream.range(0, lateness.length).toArray(), s -> -lateness[s]);
    }

    private double[] lateness(FluidModel plan) {
        double[] known = times.getOrDefault(plan.plan(), new double[0]);
        double[] time = Arrays.copyOf(known, rivals.size());
        for (int s = known.length; s < time.length; s++) {
            budget.poll();
            time[s] = plan.time(rivals.get(s).people());
        }
        times.put(plan.plan(), time);
        return IntStream.range(0, time.length)
                .mapToDouble(s -> time[s] - rivals.get(s).time())
                .toArray();
    }
}
