package exitwise.solver.routing;

import exitwise.model.graph.FluidModel;
import exitwise.model.graph.RouteForest;

/** A scenario, with the fastest plan known for it and that plan's exact time. Immutable. */
public final class Rival {
    /** Times that differ by no more seconds than this are equal. */
    public static final double TIE = 1e-7;

    private final double[] people;
    private final FluidModel model;
    private final double time;

    /** Takes over the array of people. */
    public Rival(double[] people, FluidModel model) {
        this.people = people;
        this.model = model.copy();
        time = model.time(people);
    }

    public Rival(double[] people, RouteForest plan) {
        this(people, new FluidModel(plan));
    }

    /** Returns the people in each place. The array is shared, and must not be changed. */
    public double[] people() {
        return people;
    }

    public RouteForest plan() {
        return model.plan();
    }

    /** Returns a model of the plan that is the caller's own. */
    public FluidModel model() {
        return model.copy();
    }

    public double time() {
        return time;
    }

    /** Returns by how much another plan falls behind in this scenario. */
    public double lateness(FluidModel other) {
        return other.time(people) - time;
    }

    /** Returns the rival that the other plan makes, if it is faster here, or else this one. */
    public Rival orFaster(FluidModel other) {
        return lateness(other) < 0 ? new Rival(people, other) : this;
    }
}
