package exitwise.solver.search.planner;

import exitwise.model.graph.FluidModel;
import java.util.List;

/** A scenario, and the time from which a plan counts as late in it. */
public final class Deadline {
    private final double[] people;
    private final double time;

    /** Shares the array of people, which must not be changed. */
    public Deadline(double[] people, double time) {
        this.people = people;
        this.time = time;
    }

    /** Returns a plan's most lateness over a pool. */
    public static double lateness(FluidModel plan, List<Deadline> pool) {
        return pool.stream()
                .mapToDouble(each -> plan.time(each.people) - each.time)
                .max()
                .orElseThrow();
    }

    double[] people() {
        return people;
    }

    double time() {
        return time;
    }
}
