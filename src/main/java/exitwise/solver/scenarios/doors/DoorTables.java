package exitwise.solver.scenarios.doors;

import exitwise.solver.core.Budget;
import exitwise.solver.core.Tree;
import exitwise.solver.scenarios.pass.DeadlinePass;
import exitwise.solver.scenarios.pass.Demand;
import exitwise.solver.scenarios.pass.PooledLoad;
import exitwise.solver.scenarios.pass.Skeleton;
import exitwise.solver.scenarios.pass.Threshold;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses doors by dynamic programming on the tree, with Pareto dominance. Where a {@link DeadlinePass} hands up one
 * state for a subtree, this hands up every state that no other outdoes, so a subtree is solved once however many ways
 * there are to serve the rest.
 *
 * <p>Exact. Each edge costs the product of two tables' sizes; the states are mostly a few dozen, but can be
 * exponentially many.
 */
final class DoorTables {
    private static final long FAR = Long.MAX_VALUE / 4;

    /** An {@link HubLowerBound} pays from this many children on, and is not made where it would hold more numbers. */
    private static final int HUB_CHILDREN = 5;

    private static final long MOST_OUTLOOK_CELLS = 2_000_000;

    private final Tree tree;
    private final Threshold slack;
    private final Budget budget;
    private final long height;
    private final long[] toPermitted;
    private final int width;
    private final Demand demand;
    private final long[] deadlines;
    private final Deque<StateTable> finished = new ArrayDeque<>();

    /** The sinks that are left when every finished subtree has its fewest. */
    private int sinksLeft;

    private boolean trimmed;
    private PooledLoad scratch = new PooledLoad();

    /** Keeps at most {@code width} states in a table for each number of sinks. */
    DoorTables(Skeleton skeleton, Demand demand, long[] deadlines, int width, Threshold slack, Budget budget) {
        this.width = width;
        this.demand = demand;
        this.deadlines = deadlines;
        this.slack = slack;
        this.budget = budget;
        tree = skeleton.nodes();
        height = skeleton.height();
        sinksLeft = tree.k();
        toPermitted = new long[tree.size()];
        Arrays.setAll(toPermitted, v -> tree.isForbidden(v) ? FAR : 0);
        for (int v = 0; v < tree.root(); v++) {
            toPermitted[tree.parent(v)] = Math.min(toPermitted[tree.parent(v)], toPermitted[v] + tree.length(v));
        }
        for (int v = tree.root() - 1; v >= 0; v--) {
            toPermitted[v] = Math.min(toPermitted[v], toPermitted[tree.parent(v)] + tree.length(v));
        }
    }

    /** Returns the doors that hold sinks in some plan that meets the deadlines, if it finds one. */
    Optional<DoorChoice> doorsToOpen() {
        budget.countPass();
        for (int v = 0; v < tree.root(); v++) {
            StateTable table = handedUp(v, gathered(v));
            if (table.waiting().isEmpty()) {
                return Optional.empty();
            }
            sinksLeft -= table.waiting().fewestSinks().sinks();
            finished.push(table);
        }
        ParetoFront open = gathered(tree.root()).open();
        return open.isEmpty()
                ? Optional.empty()
                : Optional.of(open.fewestSinks().doors());
    }

    /** Tells whether no state was dropped for lack of width, so that finding no plan proves that there is none. */
    boolean isComplete() {
        return !trimmed;
    }

    /** Returns the states of v's subtree, in which v itself waits, or goes to a sink below or on it. */
    private StateTable gathered(int v) {
        List<StateTable> children = new ArrayList<>();
        while (!finished.isEmpty() && finished.peek().goal() == v) {
            children.add(finished.pop());
        }
        long cells = (long) children.size() * (sinksLeft + 1) * deadlines.length;
        HubLowerBound outlook = children.size() >= HUB_CHILDREN && cells <= MOST_OUTLOOK_CELLS
                ? new HubLowerBound(children, tree.depth(v), sinksLeft, deadlines, slack)
                : null;
        StateTable table = emptyTable(v);
        if (!tree.isExisting(v)) {
            PooledLoad own = new PooledLoad();
            own.add(demand, v, 0);
            table.waiting().offer(new SubtreeState(0, own, 0, DoorChoice.NONE));
        }
        int sinksBelow = 0;
        DoorChoice doorsBelow = DoorChoice.NONE;
        for (int i = 0; i < children.size(); i++) {
            SubtreeState fewest = children.get(i).waiting().fewestSinks();
            sinksLeft += fewest.sinks();
            sinksBelow += fewest.sinks();
            doorsBelow = doorsBelow.and(fewest.doors());
            table = new Step(v, outlook, i + 1).combine(table, children.get(i));
        }
        if (!tree.isForbidden(v) && sinksBelow < sinksLeft) {
            boolean isDoor = v != tree.root() && tree.isForbidden(tree.parent(v)) && !tree.isExisting(v);
            DoorChoice doors = isDoor ? doorsBelow.and(DoorChoice.of(v)) : doorsBelow;
            table.open().offer(new SubtreeState(sinksBelow + 1, new PooledLoad(), tree.depth(v), doors));
        }
        return table;
    }

    /** Returns the states as the parent sees them. The subtree may also be closed off, which leaves nobody waiting. */
    private StateTable handedUp(int v, StateTable table) {
        StateTable above = emptyTable(tree.parent(v));
        for (SubtreeState state : table.open()) {
            state.crowd().dropBefore(-tree.depth(tree.parent(v)));
            above.open().offer(state);
        }
        for (SubtreeState state : table.waiting()) {
            long overrun = state.crowd().overrun(deadlines);
            if (slack.covers(overrun - tree.depth(tree.parent(v)))) {
                above.waiting().offer(state);
            } else if (tree.hasOpenEdge(v) && state.sinks() < sinksLeft) {
                slack.missByOneTick();
                above.open()
                        .offer(new SubtreeState(
                                state.sinks() + 1, new PooledLoad(), overrun - slack.value(), state.doors()));
            }
        }
        if (!above.open().isEmpty()) {
            SubtreeState closed = above.open().fewestSinks();
            above.waiting().offer(new SubtreeState(closed.sinks(), new PooledLoad(), 0, closed.doors()));
        }
        return above;
    }

    private StateTable emptyTable(int v) {
        return new StateTable(v, new ParetoFront(PooledLoad.NO_HORIZON), new ParetoFront(height));
    }

    /** Adds one child's states to those of its parent and earlier siblings. */
    private final class Step {
        private final int node;
        private final long depth;
        private final @Nullable HubLowerBound outlook;
        private final int nextChild;
        private final StateTable both;

        Step(int node, @Nullable HubLowerBound outlook, int nextChild) {
            this.node = node;
            this.outlook = outlook;
            this.nextChild = nextChild;
            depth = tree.depth(node);
            both = emptyTable(node);
        }

        StateTable combine(StateTable table, StateTable child) {
            for (SubtreeState crowd : table.waiting()) {
                child.open().forEach(sink -> join(sink, crowd));
                child.waiting().forEach(other -> waitTogether(crowd, other));
            }
            for (SubtreeState sink : table.open()) {
                child.waiting().forEach(crowd -> join(sink, crowd));
            }
            trimmed |= both.waiting().trim(width, deadlines);
            trimmed |= both.open().trim(width, deadlines);
            return both;
        }

        private void join(SubtreeState sink, SubtreeState crowd) {
            int sinks = sink.sinks() + crowd.sinks();
            if (sinks > sinksLeft) {
                return;
            }
            merge(sink, crowd, -2 * depth);
            if (slack.covers(scratch.overrun(deadlines) + sink.sinkDepth())) {
                scratch.dropBefore(-depth);
                if (mayBeServedAt(sink.sinkDepth() - depth, sinks)) {
                    keep(sink, crowd, both.open());
                }
            }
        }

        private void waitTogether(SubtreeState one, SubtreeState other) {
            int sinks = one.sinks() + other.sinks();
            // Whoever waits needs one more sink, which may be among those that other subtrees have.
            if (sinks > Math.min(sinksLeft, tree.k() - 1)) {
                return;
            }
            merge(one, other, 0);
            if (slack.covers(scratch.overrun(deadlines) - depth + toPermitted[node]) && mayWait(sinks)) {
                keep(one, other, both.waiting());
            }
        }

        private boolean mayBeServedAt(long distance, int sinks) {
            return outlook == null
                    || outlook.fitsWithAllWaiting(scratch.weights(deadlines.length), distance, nextChild, spare(sinks));
        }

        private boolean mayWait(int sinks) {
            return outlook == null
                    || outlook.fitsWithOneOpen(scratch.weights(deadlines.length), nextChild, spare(sinks))
                    || (node != tree.root() && mayBeServedAt(toPermitted[node], sinks));
        }

        private int spare(int sinks) {
            return sinksLeft - sinks;
        }

        private void merge(SubtreeState one, SubtreeState other, long shift) {
            budget.poll();
            scratch.copy(one.crowd());
            scratch.add(other.crowd(), shift);
        }

        private void keep(SubtreeState one, SubtreeState other, ParetoFront into) {
            DoorChoice doors = one.doors().and(other.doors());
            if (into.offer(new SubtreeState(one.sinks() + other.sinks(), scratch, one.sinkDepth(), doors))) {
                scratch = new PooledLoad();
            }
        }
    }
}
