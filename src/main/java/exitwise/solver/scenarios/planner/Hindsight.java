package exitwise.solver.scenarios.planner;

import exitwise.solver.core.Budget;
import exitwise.solver.core.Corner;
import exitwise.solver.core.Placement;
import exitwise.solver.core.Problem;
import exitwise.solver.scenarios.pass.Skeleton;
import java.util.Deque;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;

/**
 * The k-sink location problem for one scenario: gives Θ_OPT exactly, in O(B) deadline passes, from any thread. What it
 * remembers only saves work and never changes an answer, so results do not depend on the order in which threads ask.
 */
public final class Hindsight {
    private static final long REMEMBERED_BYTES = 64L << 20;
    private static final int BYTES_PER_ENTRY = 160;

    private final Budget budget;
    private final Skeleton skeleton;
    private final long atMin;
    private final long mostRemembered;
    private final Map<Corner, TickRange> known = new ConcurrentHashMap<>();
    private final Deque<Planner> idle = new ConcurrentLinkedDeque<>();

    public Hindsight(Problem problem, Budget budget) {
        this.budget = budget;
        Planner unfolded = new Planner(new Skeleton(problem.tree(), problem.rooms(), 0), budget);
        atMin = unfolded.ask(Corner.ALL_MIN).leastSlack();
        skeleton = new Skeleton(problem.tree(), problem.rooms(), atMin);
        mostRemembered = REMEMBERED_BYTES / (BYTES_PER_ENTRY + problem.rooms().count() / 4);
        known.put(Corner.ALL_MIN, TickRange.of(atMin));
    }

    /** Returns the best time at all-min, which no scenario's is below. */
    public long atMin() {
        return atMin;
    }

    /** Returns the tree as folded for deadlines of {@link #atMin} or later. */
    public Skeleton skeleton() {
        return skeleton;
    }

    public long best(Corner corner) {
        return bestBelow(corner, new TickRange(atMin, Planner.NO_LIMIT), Long.MAX_VALUE)
                .orElseThrow();
    }

    /** Returns the best time, known to lie within the bounds, if it is below the limit. Saying no takes one test. */
    public OptionalLong bestBelow(Corner corner, TickRange bounds, long limit) {
        TickRange before = known.getOrDefault(corner, bounds).within(bounds);
        TickRange after = before.isOpen() && before.low() < limit ? search(corner, before, limit) : before;
        return after.low() < limit ? OptionalLong.of(after.low()) : OptionalLong.empty();
    }

    public Placement placement(Corner corner, long best) {
        return withPlanner(planner -> planner.ask(corner).placement(best));
    }

    private TickRange search(Corner corner, TickRange before, long limit) {
        TickRange after = withPlanner(planner -> {
            Bisection time = planner.ask(corner).slack(before).decideBelow(limit);
            return time.range().low() < limit ? TickRange.of(time.least()) : time.range();
        });
        if (known.size() > mostRemembered) {
            known.clear();
        }
        known.merge(corner, after, TickRange::within);
        return after;
    }

    private <T> T withPlanner(Function<Planner, T> work) {
        Planner free = idle.poll();
        Planner planner = free == null ? new Planner(skeleton, budget) : free;
        T result = work.apply(planner);
        idle.push(planner);
        return result;
    }
}
