package exitwise.solver.search.planner;

import static exitwise.solver.routing.Rival.TIE;

import exitwise.model.graph.WalkGraph;
import exitwise.solver.core.Budget;

/**
 * Takes needless walks out of a {@link WorkingPlan}, by local search. A change is kept if the plan gets no later over
 * the pool and, in the first scenario, ends sooner, or ends as soon with its people out sooner on average. When a sweep
 * keeps nothing, no single shift is such a change.
 */
final class Shortcuts {
    private static final int MOST_SWEEPS = 40;
    private static final int EXIT_MOVES_PER_SWEEP = 40;

    /** Of two ways that get people out as soon, the shorter wins. */
    private static final double WALK_WEIGHT = 1e-3;

    private final WorkingPlan plan;
    private final PoolCost cost;
    private final RouteMoves moves;
    private final Budget budget;
    private final double people;
    private final double lateness;
    private double time;
    private double meanTime;

    Shortcuts(WorkingPlan plan, PoolCost cost, RouteMoves moves, double people, Budget budget) {
        this.plan = plan;
        this.cost = cost;
        this.moves = moves;
        this.people = Math.max(1, people);
        this.budget = budget;
        lateness = cost.lateness() + TIE / 2;
        time = cost.first().time();
        meanTime = meanTime();
    }

    void take(int newExits) {
        boolean changed = true;
        for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
            changed = false;
            for (int slot = 0; slot < plan.unusedCount(); slot++) {
                while (shift(slot, plan.unused(slot)) || shift(slot, WalkGraph.reverse(plan.unused(slot)))) {
                    changed = true;
                }
            }
            for (int move = 0; move < EXIT_MOVES_PER_SWEEP * newExits; move++) {
                changed |= moves.moveExitAtRandom(true) ? keepIfBetter() : cost.undo();
            }
        }
    }

    private boolean shift(int slot, int arc) {
        for (int which = 0, count = moves.shifts(arc); which < count; which++) {
            moves.shift(slot, arc, which);
            if (keepIfBetter()) {
                return true;
            }
        }
        return false;
    }

    private boolean keepIfBetter() {
        budget.poll();
        if (cost.count() > lateness) {
            return cost.undo();
        }
        double newTime = cost.updateFirst().time();
        double newMean = meanTime();
        boolean better =
                newTime < time - TIE || (newTime <= time + TIE / 2 && newMean < meanTime * (1 - 1e-12) - 1e-12);
        if (!better || !cost.othersAreWithin(lateness)) {
            return cost.undo();
        }
        time = Math.min(time, newTime);
        meanTime = newMean;
        cost.keep();
        return true;
    }

    private double meanTime() {
        return cost.first().personSeconds() / people + WALK_WEIGHT * cost.meanWalk();
    }
}
