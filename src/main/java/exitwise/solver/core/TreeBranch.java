package exitwise.solver.core;

import exitwise.solver.oracle.Branch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The vertices that reach a sink from one side, nearest first, with their distances in ticks. */
public final class TreeBranch {
    /** Tells whether a branch that holds one vertex spreads to a neighbour. */
    @FunctionalInterface
    public interface Reach {
        boolean spreads(int from, int to);
    }

    private final Tree tree;
    private final Site sink;
    private int[] vertex = new int[4];
    private int[] next = new int[4];
    private long[] distance = new long[4];
    private int size;

    /** Grows the branch from its head, which is a neighbour of the sink's vertex or an end of the sink's edge. */
    public TreeBranch(Tree tree, Site sink, int head, Reach reach) {
        this.tree = tree;
        this.sink = sink;
        add(head, Tree.NONE, Math.abs(tree.depth(head) - (tree.depth(sink.vertex()) - sink.rise())));
        int beyondSink = head == sink.vertex() ? tree.parent(head) : sink.vertex();
        for (int member = 0; member < size; member++) {
            int v = vertex[member];
            int cameFrom = member == 0 ? beyondSink : vertex[next[member]];
            for (int child = v - 1; child >= tree.first(v); child = tree.first(child) - 1) {
                if (child != cameFrom && reach.spreads(v, child)) {
                    add(child, member, distance[member] + tree.length(child));
                }
            }
            if (v != tree.root() && tree.parent(v) != cameFrom && reach.spreads(v, tree.parent(v))) {
                add(tree.parent(v), member, distance[member] + tree.length(v));
            }
        }
        sortByDistance();
    }

    /** Returns every branch of a sink. */
    public static List<TreeBranch> around(Tree tree, Site sink, Reach reach) {
        int v = sink.vertex();
        if (sink.isOnEdge()) {
            return List.of(new TreeBranch(tree, sink, v, reach), new TreeBranch(tree, sink, tree.parent(v), reach));
        }
        List<TreeBranch> branches = new ArrayList<>();
        for (int child = v - 1; child >= tree.first(v); child = tree.first(child) - 1) {
            if (reach.spreads(v, child)) {
                branches.add(new TreeBranch(tree, sink, child, reach));
            }
        }
        if (v != tree.root() && reach.spreads(v, tree.parent(v))) {
            branches.add(new TreeBranch(tree, sink, tree.parent(v), reach));
        }
        return branches;
    }

    public Site sink() {
        return sink;
    }

    public int size() {
        return size;
    }

    public int vertex(int member) {
        return vertex[member];
    }

    public int room(int member) {
        return tree.room(vertex[member]);
    }

    public long distance(int member) {
        return distance[member];
    }

    /** Returns the next member on the way to the sink, or {@link Tree#NONE} for the head. */
    public int next(int member) {
        return next[member];
    }

    /** Returns Θ, by Lemma 1. */
    public long evacuationTicks(Rooms rooms, Corner corner) {
        long atLeastAsFar = 0;
        long last = 0;
        for (int member = size - 1; member >= 0; member--) {
            long weight = rooms.weight(room(member), corner);
            if (weight != Rooms.ABSENT) {
                atLeastAsFar += weight;
                last = Math.max(last, distance[member] + atLeastAsFar);
            }
        }
        return last;
    }

    /** Returns the Θ of the slowest branch. */
    public static long slowestTicks(List<TreeBranch> branches, Rooms rooms, Corner corner) {
        long slowest = 0;
        for (TreeBranch branch : branches) {
            slowest = Math.max(slowest, branch.evacuationTicks(rooms, corner));
        }
        return slowest;
    }

    /** Returns the branch as an oracle sees it, with travel times in the given unit. */
    public Branch view(double timePerTick) {
        return new View(this, timePerTick);
    }

    private void add(int v, int towardSink, long ticks) {
        if (size == vertex.length) {
            vertex = Arrays.copyOf(vertex, 4 * size);
            next = Arrays.copyOf(next, 4 * size);
            distance = Arrays.copyOf(distance, 4 * size);
        }
        vertex[size] = v;
        next[size] = towardSink;
        distance[size++] = ticks;
    }

    private void sortByDistance() {
        int[] order = Sorting.byKey(distance, size);
        int[] rank = new int[size];
        int[] sortedVertex = new int[size];
        int[] sortedNext = new int[size];
        long[] sortedDistance = new long[size];
        for (int member = 0; member < size; member++) {
            int old = order[member];
            rank[old] = member;
            sortedVertex[member] = vertex[old];
            sortedNext[member] = member == 0 ? Tree.NONE : rank[next[old]];
            sortedDistance[member] = distance[old];
        }
        vertex = sortedVertex;
        next = sortedNext;
        distance = sortedDistance;
    }

    private record View(TreeBranch branch, double timePerTick) implements Branch {
        @Override
        public int size() {
            return branch.size;
        }

        @Override
        public int vertex(int member) {
            return branch.room(member);
        }

        @Override
        public double travelTime(int member) {
            return branch.distance[member] * timePerTick;
        }

        @Override
        public int next(int member) {
            return branch.next[member];
        }

        @Override
        public int sinkVertex() {
            return branch.sink.isOnEdge() ? NONE : branch.tree.room(branch.sink.vertex());
        }
    }
}
