package exitwise.solver.scenarios.pass;

import exitwise.solver.core.Budget;
import exitwise.solver.core.Placement;
import exitwise.solver.core.Tree;
import java.util.Arrays;

/**
 * The feasibility test of k-sink location: can k sinks meet a deadline in every scenario? A greedy sweep from the
 * leaves up places a sink only when the people below can go no farther in time, and then as high as they allow. Each
 * finished subtree hands up either a crowd that still waits, or the sinks that are still open.
 *
 * <p>The count of sinks is the least possible. A sink may land on a forbidden node, which makes it a lower bound;
 * {@code DoorSearch} repairs that. For each node, scenario and open sink it merges one load, in time linear in its
 * spans: O(s k n²) at worst, and near O(s n) once queues form, since their spans fuse.
 *
 * <p>Waiting crowds are keyed by depth. A sink's crowd is keyed by distance less the sink's depth.
 */
public final class DeadlinePass {
    private static final int STEPS_PER_POLL = 512;

    /** The reach of a sink that must stay on its node. */
    private static final long FIXED = Long.MAX_VALUE / 4;

    private final Tree tree;
    private final Budget budget;
    private final Threshold slack;
    private final boolean[] pinned;
    private int pinnedCount;
    private final int[] choice;

    /** For a sink's node: the least depth at which the crowd below is served in time, when there is no slack. */
    private final long[] reach;

    private final PooledLoadStack waiting;
    private final PooledLoadStack open;
    private int sinks;
    private int steps;

    public DeadlinePass(Tree tree, Threshold slack, Budget budget) {
        this.tree = tree;
        this.slack = slack;
        this.budget = budget;
        pinned = new boolean[tree.size()];
        choice = new int[tree.size()];
        reach = new long[tree.size()];
        waiting = new PooledLoadStack();
        open = new PooledLoadStack();
        for (int v = 0; v < tree.size(); v++) {
            if (tree.isExisting(v)) {
                pin(v, true);
            }
        }
    }

    /** Forces a sink onto a node, or releases it. */
    public void pin(int node, boolean isPinned) {
        pinnedCount += isPinned ? 1 : -1;
        pinned[node] = isPinned;
    }

    /** Tells whether k sinks are enough when each scenario has until its deadline plus the slack. */
    public boolean run(Demand demand, long[] deadlines) {
        budget.countPass();
        waiting.dropFrom(0);
        open.dropFrom(0);
        slack.forgetMet();
        sinks = pinnedCount;
        for (int v = 0; v < tree.size() && sinks <= tree.k(); v++) {
            step();
            if (demand.isPlain(v) && demand.isPlain(v + 1)) {
                v = walkCorridor(v, demand, deadlines[0]);
            }
            boolean othersWait = waiting.mergeBoundFor(v);
            if (othersWait) {
                waiting.top().add(demand, v, 0);
            }
            int firstOpen = open.firstBoundFor(v);
            if (firstOpen < open.size() && !pinned[v] && join(v, firstOpen, othersWait, demand, deadlines)) {
                continue;
            }
            open.dropFrom(firstOpen);
            if (!othersWait) {
                waiting.push(v).add(demand, v, 0);
            }
            long overrun = waiting.top().overrun(deadlines);
            if (!pinned[v] && v != tree.root() && slack.covers(overrun - tree.depth(tree.parent(v)))) {
                choice[v] = Placement.WAITS;
                waiting.bind(waiting.size() - 1, tree.parent(v));
            } else {
                placeSink(v, overrun);
            }
        }
        return sinks <= tree.k();
    }

    /** Tells whether the last run, which must have succeeded, put a sink on or just above the node. */
    public boolean hasSink(int node) {
        return choice[node] == node;
    }

    public Placement placement() {
        return Placement.ofChoices(tree, choice, sink -> tree.depth(sink) - sinkDepth(sink));
    }

    /** Serves the top waiting crowd with a new sink, as high as it allows. */
    private void placeSink(int v, long overrun) {
        waiting.dropFrom(waiting.size() - 1);
        choice[v] = v;
        reach[v] = !pinned[v] && tree.hasOpenEdge(v) ? overrun : FIXED;
        open.push(v);
        open.bind(open.size() - 1, tree.parent(v));
        sinks += pinned[v] ? 0 : 1;
    }

    private long sinkDepth(int sink) {
        return Math.min(tree.depth(sink), reach[sink] - slack.value());
    }

    /**
     * Does what the general steps would do along a run of plain nodes, for as long as nothing fails; returns the first
     * node that is left to them. Paths spend nearly all their time here.
     */
    private int walkCorridor(int first, Demand demand, long deadline) {
        int next = first;
        if (waiting.firstBoundFor(first) < waiting.size()) {
            Load load = waiting.top().onlyLoad();
            next = PlainStretch.waitAlong(tree, demand, first, load, deadline, slack);
            Arrays.fill(choice, first, next, Placement.WAITS);
            waiting.bind(waiting.size() - 1, next);
            if (demand.isPlain(next)) {
                placeSink(next++, load.end() - deadline);
            }
        } else if (open.firstBoundFor(first) == open.size() - 1) {
            int sink = open.node(open.size() - 1);
            Load load = open.top().onlyLoad();
            next = PlainStretch.joinAlong(tree, demand, first, load, slack.value() + deadline - sinkDepth(sink));
            Arrays.fill(choice, first, next, sink);
            open.bind(open.size() - 1, next);
            slack.covers(need(sink, load.end() - deadline));
        }
        return next;
    }

    /** Sends v, with all who wait for it, to each open sink, and keeps the sinks that are still in time. */
    private boolean join(int v, int firstOpen, boolean othersWait, Demand demand, long[] deadlines) {
        if (open.size() - firstOpen > 1) {
            dropOutdone(v, firstOpen);
        }
        int kept = firstOpen;
        long leastNeed = Long.MAX_VALUE;
        for (int i = firstOpen; i < open.size(); i++) {
            step();
            PooledLoad crowd = open.crowd(i);
            crowd.dropBefore(-tree.depth(v));
            if (othersWait) {
                crowd.add(waiting.top(), -2 * tree.depth(v));
            } else {
                crowd.add(demand, v, -2 * tree.depth(v));
            }
            long need = need(open.node(i), crowd.overrun(deadlines));
            if (slack.covers(need)) {
                if (need < leastNeed) {
                    leastNeed = need;
                    choice[v] = open.node(i);
                }
                open.bind(i, tree.parent(v));
                open.swap(i, kept++);
            }
        }
        open.dropFrom(kept);
        if (kept > firstOpen && othersWait) {
            waiting.dropFrom(waiting.size() - 1);
        }
        return kept > firstOpen;
    }

    /** Returns the least slack with which a sink serves both sides: on its node, or where the two sides tie. */
    private long need(int sink, long overrun) {
        long onNode = overrun + tree.depth(sink);
        return reach[sink] == FIXED ? onNode : Math.min(onNode, (overrun + reach[sink] + 1) >> 1);
    }

    /** A sink of one of v's children has no load yet, so the nearest of them outdoes every sink that is no nearer. */
    private void dropOutdone(int v, int firstOpen) {
        int nearest = Tree.NONE;
        for (int i = firstOpen; i < open.size(); i++) {
            int sink = open.node(i);
            if (tree.parent(sink) == v && (nearest == Tree.NONE || sinkDepth(sink) < sinkDepth(nearest))) {
                nearest = sink;
            }
        }
        if (nearest == Tree.NONE) {
            return;
        }
        int kept = firstOpen;
        for (int i = firstOpen; i < open.size(); i++) {
            int sink = open.node(i);
            // With more slack a sink slides up and may overtake the nearest, which the threshold has to know.
            boolean overtakes = reach[sink] < reach[nearest] && slack.covers(reach[sink] - tree.depth(nearest) + 1);
            if (sink == nearest || overtakes || sinkDepth(sink) < sinkDepth(nearest)) {
                open.swap(i, kept++);
            }
        }
        open.dropFrom(kept);
    }

    private void step() {
        if (steps++ % STEPS_PER_POLL == 0) {
            budget.poll();
        }
    }
}
