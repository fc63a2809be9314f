package exitwise.solver.oracle;

/**
 * The oracle for a minmax monotone cost (Definitions 2 and 3 of the paper). A plan costs as much as its dearest branch,
 * so the cost of one branch is all that there is to define.
 *
 * <p>The cost must not fall when a vertex joins the branch, nor when the sink moves away from it. Otherwise the plan
 * that is found may not be the cheapest.
 */
@FunctionalInterface
public interface MonotoneCost {
    /** Returns the cost for the sink to serve the branch: 0 or more, and infinite if it cannot. */
    double of(Branch branch);
}
