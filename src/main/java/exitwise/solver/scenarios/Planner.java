package exitwise.solver.scenarios;

import exitwise.solver.core.Budget;
import exitwise.solver.core.Corner;
import exitwise.solver.core.Placement;
import exitwise.solver.core.Ticks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the plan that meets the earliest deadlines on one skeleton. It is a workspace, for one thread at a time. */
final class Planner {
    /** More than any plan takes. */
    static final long NO_LIMIT = 2 * Ticks.LONG_RANGE;

    private final Skeleton skeleton;
    private final Budget budget;
    private final Threshold slack = new Threshold();
    private final Pass pass;
    private final DoorSearch doors;
    private final Map<Corner, int[]> touched = new HashMap<>();

    Planner(Skeleton skeleton, Budget budget) {
        this.skeleton = skeleton;
        this.budget = budget;
        pass = new Pass(skeleton.nodes(), slack, budget);
        doors = new DoorSearch(skeleton, pass, slack, budget);
    }

    /** Poses one scenario with a deadline of 0, so that the slack is its time. */
    Question ask(Corner corner) {
        return new Question(Demand.of(skeleton, corner), new long[1]);
    }

    /** Poses a pool of scenarios, each with its best time plus {@code regret} as its deadline. */
    Question ask(Pool pool, long regret) {
        List<Corner> corners = pool.corners();
        List<int[]> nodes = new ArrayList<>();
        for (Corner corner : corners) {
            budget.poll();
            nodes.add(touched.computeIfAbsent(corner, skeleton::touchedBy));
        }
        return new Question(Demand.of(skeleton, corners, nodes, budget), pool.deadlines(regret));
    }

    /** Scenarios with deadlines that one plan has to meet. */
    final class Question {
        private final Demand demand;
        private final long[] deadlines;

        /** The doors of the last plan found, which often serve a little less slack too. */
        private int[] likelyDoors = {};

        private Question(Demand demand, long[] deadlines) {
            this.demand = demand;
            this.deadlines = deadlines;
        }

        boolean isMetWith(long someSlack) {
            return answer(deadlines, someSlack, false) == Answer.YES;
        }

        /** Starts the search for the least slack that is enough. */
        Bisection slack(Range known) {
            return new Bisection(known, (tried, hasty) -> {
                Answer answer = answer(deadlines, tried, hasty);
                return new Bisection.Finding(
                        answer, answer == Answer.YES ? slack.largestMet() : slack.smallestMissed());
            });
        }

        long leastSlack() {
            return slack(new Range(0, NO_LIMIT)).least();
        }

        /** Starts the search for the earliest deadline that one scenario can have while the others keep theirs. */
        Bisection deadlineOf(int scenario, Range known) {
            return new Bisection(known, (tried, hasty) -> {
                Answer answer = answer(withDeadline(scenario, tried), 0, hasty);
                return new Bisection.Finding(answer, answer == Answer.YES ? tried : tried + 1);
            });
        }

        Placement placement(long enoughSlack) {
            return placementOnYes(answer(deadlines, enoughSlack, false));
        }

        Placement placementWithDeadline(int scenario, long lateEnough) {
            return placementOnYes(answer(withDeadline(scenario, lateEnough), 0, false));
        }

        private long[] withDeadline(int scenario, long deadline) {
            long[] changed = deadlines.clone();
            changed[scenario] = Math.min(changed[scenario], deadline);
            // Scenario 0 stands in wherever this one fills no room.
            changed[0] = Math.min(changed[0], deadline);
            return changed;
        }

        private Answer answer(long[] someDeadlines, long someSlack, boolean hasty) {
            slack.set(someSlack);
            Answer answer = doors.run(demand, someDeadlines, likelyDoors, hasty);
            likelyDoors = answer == Answer.YES ? doors.openedDoors() : likelyDoors;
            return answer;
        }
    }

    private Placement placementOnYes(Answer answer) {
        if (answer != Answer.YES) {
            throw new IllegalStateException("No plan meets deadlines that one met before.");
        }
        return skeleton.unfold(pass.placement());
    }
}
