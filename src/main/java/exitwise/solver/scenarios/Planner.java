package exitwise.solver.scenarios;

import exitwise.solver.core.Budget;
import exitwise.solver.core.Corner;
import exitwise.solver.core.Placement;
import exitwise.solver.core.Ticks;
import java.util.List;

/** Finds the plan that meets the earliest deadlines on one skeleton. It is a workspace, for one thread at a time. */
final class Planner {
    /** More than any plan takes. */
    static final long NO_LIMIT = 2 * Ticks.LONG_RANGE;

    private final Skeleton skeleton;
    private final Budget budget;
    private final Threshold slack = new Threshold();
    private final Pass pass;
    private final DoorSearch doors;

    Planner(Skeleton skeleton, Budget budget) {
        this.skeleton = skeleton;
        this.budget = budget;
        pass = new Pass(skeleton.nodes(), slack, budget);
        doors = new DoorSearch(skeleton, pass, slack, budget);
    }

    /** Poses one scenario with a deadline of 0, so that the slack is its time. */
    Question ask(Corner corner) {
        return new Question(new Demand(skeleton, List.of(corner), budget), new long[1]);
    }

    /** Poses a pool of scenarios, each with its best time plus {@code regret} as its deadline. */
    Question ask(Pool pool, long regret) {
        return new Question(new Demand(skeleton, pool.corners(), budget), pool.deadlines(regret));
    }

    /** Scenarios with deadlines that one plan has to meet. */
    final class Question {
        private final Demand demand;
        private final long[] deadlines;

        private Question(Demand demand, long[] deadlines) {
            this.demand = demand;
            this.deadlines = deadlines;
        }

        /** Returns the question with an earlier deadline for one scenario. */
        Question withDeadline(int scenario, long deadline) {
            long[] changed = deadlines.clone();
            changed[scenario] = Math.min(changed[scenario], deadline);
            // Scenario 0 stands in wherever this one fills no room.
            changed[0] = Math.min(changed[0], deadline);
            return new Question(demand, changed);
        }

        boolean isMetWith(long someSlack) {
            slack.set(someSlack);
            return doors.run(demand, deadlines);
        }

        /** Tries one slack, and returns the part of the range that still holds the least slack that is enough. */
        Range narrow(Range range, long tried) {
            return isMetWith(tried)
                    ? new Range(range.low(), Math.max(range.low(), Math.min(range.high(), slack.largestMet())))
                    : new Range(Math.min(range.high(), slack.smallestMissed()), range.high());
        }

        /** Returns the least slack in the range that is enough; the high end must be. */
        long leastSlack(Range known) {
            Range range = known;
            while (range.isOpen()) {
                range = narrow(range, range.middle());
            }
            return range.low();
        }

        Placement placement(long enoughSlack) {
            if (!isMetWith(enoughSlack)) {
                throw new IllegalStateException("No plan meets deadlines that one met before.");
            }
            return skeleton.unfold(pass.placement());
        }
    }
}
