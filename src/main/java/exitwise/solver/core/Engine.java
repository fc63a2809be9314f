package exitwise.solver.core;

import java.util.List;

/** One exact method for one cost, at work on one problem. Any call may end in a {@link Budget}'s cancellation. */
public interface Engine {
    /** Returns Θ_OPT and a plan that takes that time, perhaps with fewer than k sinks. */
    Fastest fastest(Corner corner);

    /** Returns a plan that is as fast in that scenario, with all k sinks and each well placed in its block. */
    Placement tidy(Fastest fastest);

    /** Finds a plan's max regret. */
    Verdict judge(Placement placement);

    /** Finds a plan of least max regret, and reports both bounds on the way. */
    Verdict leastRegret();

    /** Turns the result of {@link #leastRegret} into a plan of the same regret that people would follow. */
    Verdict tidy(Verdict optimal);

    /** An engine that can also say why no plan does better. */
    interface Proving extends Engine {
        /** Returns scenarios in one of which every plan has at least the given regret; it must be a true bound. */
        List<Corner> proof(double lowerBound);
    }
}
