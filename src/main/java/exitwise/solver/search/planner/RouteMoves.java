package exitwise.solver.search.planner;

import static exitwise.model.graph.WalkGraph.NONE;
import static exitwise.model.graph.WalkGraph.reverse;

import exitwise.model.ExitRule;
import exitwise.model.graph.WalkGraph;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The neighbourhood of a plan: edge exchanges in its spanning forest. A <i>shift</i> sends a place through an unused
 * corridor, and turns its old way around up to some place further on, which moves a border by one room or a whole floor
 * to another stair. An <i>exit move</i> opens one place and closes another. Each costs the length of a route.
 */
final class RouteMoves {
    private static final int TRIES_FOR_A_COUNTER_SHIFT = 8;

    private final WorkingPlan plan;
    private final WalkGraph graph;
    private final SplittableRandom random;
    private final boolean[] open;
    private final int[] allowed;
    private final int[] way;
    private final int[] mark;
    private int marks;

    RouteMoves(WorkingPlan plan, long seed) {
        this.plan = plan;
        graph = plan.graph();
        random = new SplittableRandom(seed);
        open = new boolean[graph.arcs()];
        IntStream.range(0, open.length).forEach(arc -> open[arc] = graph.isOpen(arc));
        allowed = graph.placesWith(ExitRule.ALLOWED);
        way = new int[graph.size()];
        mark = new int[graph.size()];
    }

    SplittableRandom random() {
        return random;
    }

    /** Returns how many shifts send the tail of an unused arc through it. */
    int shifts(int arc) {
        if (!open[arc]) {
            return 0;
        }
        marks++;
        for (int v = graph.head(arc); v != NONE; v = plan.next(v)) {
            mark[v] = marks;
        }
        int length = 0;
        for (int v = graph.tail(arc); mark[v] != marks && plan.arc(v) != NONE; v = plan.next(v)) {
            way[length++] = v;
            if (!open[reverse(plan.arc(v))]) {
                break;
            }
        }
        return length;
    }

    /** Makes one of the shifts just counted, for an arc of the unused corridor in a slot. */
    void shift(int slot, int arc, int which) {
        plan.setUnused(slot, plan.arc(way[which]));
        turn(which, arc);
    }

    /** Makes a random shift, and sometimes another out of the zone that it loads. Tells whether the plan changed. */
    boolean shiftAtRandom() {
        if (plan.unusedCount() == 0) {
            return false;
        }
        int slot = random.nextInt(plan.unusedCount());
        int arc = plan.unused(slot) ^ random.nextInt(2);
        if (!shiftThrough(slot, arc) && !shiftThrough(slot, reverse(arc))) {
            return false;
        }
        if (random.nextInt(4) == 0) {
            int loaded = plan.exitOf(graph.head(arc));
            for (int tries = 0; tries < TRIES_FOR_A_COUNTER_SHIFT; tries++) {
                slot = random.nextInt(plan.unusedCount());
                arc = plan.unused(slot) ^ random.nextInt(2);
                if (plan.exitOf(graph.tail(arc)) == loaded && shiftThrough(slot, arc)) {
                    break;
                }
            }
        }
        return true;
    }

    /** Moves a random new exit, and tells whether that was possible. If not, the change must be undone. */
    boolean moveExitAtRandom(boolean mayBeNearby) {
        int slot = random.nextInt(plan.exitCount());
        while (graph.rule(plan.exit(slot)) != ExitRule.ALLOWED) {
            slot = random.nextInt(plan.exitCount());
        }
        int closing = plan.exit(slot);
        int opening = mayBeNearby && random.nextBoolean() ? near(closing) : allowed[random.nextInt(allowed.length)];
        if (plan.arc(opening) == NONE || graph.rule(opening) != ExitRule.ALLOWED) {
            return false;
        }
        plan.setExit(slot, opening);
        int length = turnableWay(opening);
        if (way[length - 1] == closing) {
            turn(length - 1, NONE);
            return true;
        }
        int last = random.nextInt(plan.arc(way[length - 1]) == NONE ? length - 1 : length);
        int freed = plan.arc(way[last]);
        turn(last, NONE);
        return close(closing, freed);
    }

    /** Hangs an exit's zone on a neighbouring one, by an unused corridor or the one just freed. */
    private boolean close(int exit, int freed) {
        int count = 2 * plan.unusedCount() + 2;
        int first = random.nextInt(count);
        for (int i = 0; i < count; i++) {
            int slot = (first + i) % count / 2;
            int arc = (slot == plan.unusedCount() ? freed : plan.unused(slot)) ^ ((first + i) % 2);
            int length = open[arc] ? turnableWay(graph.tail(arc)) : 0;
            if (length > 0 && way[length - 1] == exit && plan.exitOf(graph.head(arc)) != exit) {
                if (slot < plan.unusedCount()) {
                    plan.setUnused(slot, freed);
                }
                turn(length - 1, arc);
                return true;
            }
        }
        return false;
    }

    /** Short shifts are the likeliest to help, so they are the likeliest to be made. */
    private boolean shiftThrough(int slot, int arc) {
        int count = shifts(arc);
        if (count > 0) {
            int kind = random.nextInt(4);
            shift(slot, arc, random.nextInt(kind == 0 ? 1 : kind == 1 ? Math.min(count, 3) : count));
        }
        return count > 0;
    }

    private int near(int place) {
        int v = place;
        for (int steps = 1 + random.nextInt(4); steps > 0 && graph.entering(v).length > 0; steps--) {
            v = graph.tail(graph.entering(v)[random.nextInt(graph.entering(v).length)]);
        }
        return v;
    }

    /** Lists a place's way out, with its exit, as far as it can be walked backward. */
    private int turnableWay(int place) {
        int length = 0;
        for (int v = place; ; v = plan.next(v)) {
            way[length++] = v;
            if (plan.arc(v) == NONE || !open[reverse(plan.arc(v))]) {
                return length;
            }
        }
    }

    private void turn(int last, int firstArc) {
        for (int i = last; i > 0; i--) {
            plan.setArc(way[i], reverse(plan.arc(way[i - 1])));
        }
        plan.setArc(way[0], firstArc);
    }
}
