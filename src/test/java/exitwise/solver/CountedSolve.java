package exitwise.solver;

import exitwise.model.Network;
import exitwise.model.Plan;
import exitwise.solver.core.Budget;

/** Lets the benchmark see how many passes a solve took, which the public API does not say. */
public record CountedSolve(Plan plan, long passes) {
    public static CountedSolve of(Solver solver, Network network) {
        try (Budget budget = solver.budget()) {
            Plan plan = solver.solve(network, budget);
            return new CountedSolve(plan, budget.passes());
        }
    }
}
