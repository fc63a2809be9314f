package exitwise.solver.paper;

import exitwise.solver.core.Corner;
import exitwise.solver.core.Rooms;
import exitwise.solver.oracle.Branch;
import exitwise.solver.oracle.MonotoneCost;

/** Lemma 1: Θ(V' ∪ {x}, x : s) is the largest d(v', x) + W(V', x, v' : s) / c. All times are in ticks. */
record EvacuationTime(Rooms rooms, Corner scenario) implements MonotoneCost {
    @Override
    public double of(Branch branch) {
        double theta = 0;
        double weightOverCapacity = 0;
        for (int v = branch.size() - 1; v >= 0; v--) {
            long weight = rooms.weight(branch.vertex(v), scenario);
            if (weight != Rooms.ABSENT) {
                weightOverCapacity += (double) weight;
                theta = Math.max(theta, branch.travelTime(v) + weightOverCapacity);
            }
        }
        return theta;
    }
}
