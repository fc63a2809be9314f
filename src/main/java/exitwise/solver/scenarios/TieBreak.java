package exitwise.solver.scenarios;

import exitwise.solver.core.Placement;
import exitwise.solver.core.Rooms;
import exitwise.solver.core.TreeBranch;
import exitwise.solver.core.Workers;
import exitwise.solver.scenarios.adversary.Adversary;
import exitwise.solver.scenarios.planner.Planner;
import exitwise.solver.scenarios.planner.ScenarioPool;
import exitwise.solver.scenarios.planner.Threat;
import exitwise.solver.scenarios.planner.TickRange;
import java.util.List;

/**
 * Lexicographic optimisation: among the plans within a regret, finds one that empties the full building soonest.
 * Exact, by the same scenario generation as {@link ScenarioEngine} and at the same cost a round.
 */
record TieBreak(Rooms rooms, Adversary adversary, long regret, Workers workers) {
    /** A plan within the regret, and the pool that it took to find it. */
    record Result(Placement placement, ScenarioPool pool) {}

    /**
     * Improves on a plan that is within the regret.
     *
     * @param planner works on the tree of that plan
     * @param known holds all-max
     * @param leastPossible no plan on that tree is faster at all-max
     */
    Result improve(Placement start, Planner planner, ScenarioPool known, long leastPossible) {
        long startTime = TreeBranch.slowestTicks(start.branches(), rooms, rooms.allMax());
        ScenarioPool pool = known;
        int allMax = pool.corners().lastIndexOf(rooms.allMax());
        long time = leastPossible;
        while (time < startTime) {
            Planner.Question question = planner.ask(pool, regret);
            time = question.deadlineOf(allMax, new TickRange(time, startTime))
                    .probe(time)
                    .probe(startTime - 1)
                    .least();
            if (time < startTime) {
                Placement faster = question.placementWithDeadline(allMax, time);
                List<Threat> threats = adversary.above(regret, faster, workers);
                if (threats.isEmpty()) {
                    return new Result(faster, pool);
                }
                pool = pool.with(threats);
            }
        }
        return new Result(start, pool);
    }
}
