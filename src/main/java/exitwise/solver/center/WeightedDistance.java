package exitwise.solver.center;

import exitwise.solver.oracle.Branch;
import exitwise.solver.oracle.MonotoneCost;
import java.util.function.IntToDoubleFunction;

/**
 * The largest w(v) · d(v, x) less the vertex's allowance, and at least 0. With no allowances it is the k-center cost of
 * section 7. With each vertex at its max, and allowed the best cost when it alone is full, it is the local regret r̄.
 *
 * @param weight by the vertex's index in the network
 * @param allowance likewise; infinite for a vertex that does not count
 */
record WeightedDistance(IntToDoubleFunction weight, IntToDoubleFunction allowance) implements MonotoneCost {
    @Override
    public double of(Branch branch) {
        double cost = 0;
        for (int member = 0; member < branch.size(); member++) {
            cost = Math.max(cost, of(branch.vertex(member), branch.travelTime(member)));
        }
        return cost;
    }

    double of(int room, double travelTime) {
        return weight.applyAsDouble(room) * travelTime - allowance.applyAsDouble(room);
    }

    /** Returns the longest travel time at which the vertex costs no more than the bound. */
    double radius(int room, double bound) {
        double people = weight.applyAsDouble(room);
        return people == 0 ? Double.POSITIVE_INFINITY : (bound + allowance.applyAsDouble(room)) / people;
    }
}
