package exitwise.solver.scenarios.planner;

import exitwise.solver.core.Budget;
import exitwise.solver.core.Corner;
import exitwise.solver.core.Placement;
import exitwise.solver.core.Ticks;
import exitwise.solver.scenarios.doors.DoorSearch;
import exitwise.solver.scenarios.doors.Feasibility;
import exitwise.solver.scenarios.pass.DeadlinePass;
import exitwise.solver.scenarios.pass.Demand;
import exitwise.solver.scenarios.pass.Skeleton;
import exitwise.solver.scenarios.pass.Threshold;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Minmax k-sink location over a finite set of scenarios: finds the least slack with which one plan meets every
 * scenario's deadline. Exact, by bisection in O(B) {@link DeadlinePass}es, or as many {@link DoorSearch}es where
 * places are forbidden.
 *
 * <p>It is a workspace for one skeleton, and for one thread at a time.
 */
public final class Planner {
    /** More than any plan takes. */
    public static final long NO_LIMIT = 2 * Ticks.LONG_RANGE;

    private final Skeleton skeleton;
    private final Budget budget;
    private final Threshold slack = new Threshold();
    private final DeadlinePass pass;
    private final DoorSearch doors;
    private final Map<Corner, int[]> touched = new HashMap<>();

    public Planner(Skeleton skeleton, Budget budget) {
        this.skeleton = skeleton;
        this.budget = budget;
        pass = new DeadlinePass(skeleton.nodes(), slack, budget);
        doors = new DoorSearch(skeleton, pass, slack, budget);
    }

    /** Poses one scenario with a deadline of 0, so that the slack is its time. */
    public Question ask(Corner corner) {
        return new Question(Demand.of(skeleton, corner), new long[1]);
    }

    /** Poses a pool of scenarios, each with its best time plus {@code regret} as its deadline. */
    public Question ask(ScenarioPool pool, long regret) {
        List<Corner> corners = pool.corners();
        List<int[]> nodes = new ArrayList<>();
        for (Corner corner : corners) {
            budget.poll();
            nodes.add(touched.computeIfAbsent(corner, skeleton::touchedBy));
        }
        return new Question(Demand.of(skeleton, corners, nodes, budget), pool.deadlines(regret));
    }

    /** Scenarios with deadlines that one plan has to meet. */
    public final class Question {
        private final Demand demand;
        private final long[] deadlines;

        /** The doors of the last plan found, which often serve a little less slack too. */
        private int[] likelyDoors = {};

        private Question(Demand demand, long[] deadlines) {
            this.demand = demand;
            this.deadlines = deadlines;
        }

        public boolean isMetWith(long someSlack) {
            return answer(deadlines, someSlack, false) == Feasibility.YES;
        }

        /** Starts the search for the least slack that is enough. */
        public Bisection slack(TickRange known) {
            return new Bisection(known, (tried, hasty) -> {
                Feasibility answer = answer(deadlines, tried, hasty);
                return new Bisection.Finding(
                        answer, answer == Feasibility.YES ? slack.largestMet() : slack.smallestMissed());
            });
        }

        public long leastSlack() {
            return slack(new TickRange(0, NO_LIMIT)).least();
        }

        /** Starts the search for the earliest deadline that one scenario can have while the others keep theirs. */
        public Bisection deadlineOf(int scenario, TickRange known) {
            return new Bisection(known, (tried, hasty) -> {
                Feasibility answer = answer(withDeadline(scenario, tried), 0, hasty);
                return new Bisection.Finding(answer, answer == Feasibility.YES ? tried : tried + 1);
            });
        }

        public Placement placement(long enoughSlack) {
            return placementOnYes(answer(deadlines, enoughSlack, false));
        }

        public Placement placementWithDeadline(int scenario, long lateEnough) {
            return placementOnYes(answer(withDeadline(scenario, lateEnough), 0, false));
        }

        private long[] withDeadline(int scenario, long deadline) {
            long[] changed = deadlines.clone();
            changed[scenario] = Math.min(changed[scenario], deadline);
            // Scenario 0 stands in wherever this one fills no room.
            changed[0] = Math.min(changed[0], deadline);
            return changed;
        }

        private Feasibility answer(long[] someDeadlines, long someSlack, boolean hasty) {
            slack.set(someSlack);
            Feasibility answer = doors.run(demand, someDeadlines, likelyDoors, hasty);
            likelyDoors = answer == Feasibility.YES ? doors.openedDoors() : likelyDoors;
            return answer;
        }
    }

    private Placement placementOnYes(Feasibility answer) {
        if (answer != Feasibility.YES) {
            throw new IllegalStateException("No plan meets deadlines that one met before.");
        }
        return skeleton.unfold(pass.placement());
    }
}
