package exitwise.solver.search;

import static exitwise.solver.routing.Rival.TIE;

import exitwise.model.graph.FluidModel;
import exitwise.model.graph.RouteForest;
import exitwise.solver.core.Budget;
import exitwise.solver.routing.Rival;
import exitwise.solver.routing.RoutesSoFar;
import exitwise.solver.search.planner.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The scenarios that a search has met, each with its fastest rival so far. A plan is run once in each. */
final class RivalPool {
    private static final int AT_MAX = 0;
    private static final int AT_MIN = 1;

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
        double[] lateness = lateness(plan);
        int worst = 0;
        for (int s = 1; s < lateness.length; s++) {
            worst = lateness[s] > lateness[worst] ? s : worst;
        }
        return rivals.get(worst);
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

    /** Returns the full building, and then the scenarios that are nearest to deciding either plan's regret. */
    List<Deadline> deadlines(FluidModel one, FluidModel other, int most) {
        double[] lateness = lateness(one);
        double[] others = lateness(other);
        Arrays.setAll(lateness, s -> s == AT_MAX ? Double.POSITIVE_INFINITY : Math.max(lateness[s], others[s]));
        return IntStream.range(0, lateness.length)
                .boxed()
                .sorted(Comparator.comparingDouble(s -> -lateness[s]))
                .limit(most)
                .map(s -> new Deadline(rivals.get(s).people(), rivals.get(s).time()))
                .toList();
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
