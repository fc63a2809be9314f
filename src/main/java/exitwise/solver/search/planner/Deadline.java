package exitwise.solver.search.planner;

/** A scenario, and the time from which a plan counts as late in it. */
public final class Deadline {
    private final double[] people;
    private final double time;

    /** Shares the array of people, which must not be changed. */
    public Deadline(double[] people, double time) {
        this.people = people;
        this.time = time;
    }

    double[] people() {
        return people;
    }

    double time() {
        return time;
    }
}
