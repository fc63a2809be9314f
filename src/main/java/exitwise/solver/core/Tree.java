package exitwise.solver.core;

import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.SinkMode;
import exitwise.model.graph.Adjacency;
import java.util.Arrays;

/**
 * A rooted tree in flat arrays. Vertices are numbered children first, so a subtree is the range from {@link #first} to
 * its root. The largest child comes last, so a heavy path is a range too.
 */
public final class Tree {
    public static final int NONE = -1;

    private final int[] parent;
    private final int[] first;
    private final int[] room;
    private final long[] depth;
    private final ExitRule[] rule;
    private final boolean anywhere;
    private final int k;

    private Tree(int[] parent, int[] room, long[] depth, ExitRule[] rule, boolean anywhere, int k) {
        this.parent = parent;
        this.room = room;
        this.depth = depth;
        this.rule = rule;
        this.anywhere = anywhere;
        this.k = k;
        first = new int[parent.length];
        Arrays.setAll(first, v -> v);
        for (int v = 0; v < root(); v++) {
            first[parent[v]] = Math.min(first[parent[v]], first[v]);
        }
    }

    /** Roots a network, which must be a tree, at its first vertex. */
    static Tree of(Network network, Adjacency adjacency, Ticks ticks) {
        int n = network.vertices().size();
        int[] order = new int[n];
        int[] above = new int[n];
        long[] below = new long[n];
        above[0] = NONE;
        for (int head = 0, count = 1; head < count; head++) {
            int u = order[head];
            for (int i = 0; i < adjacency.degree(u); i++) {
                int child = adjacency.neighbour(u, i);
                if (child != above[u]) {
                    double length = network.edges().get(adjacency.edge(u, i)).length();
                    above[child] = u;
                    below[child] = below[u] + ticks.ofLength(length);
                    order[count++] = child;
                }
            }
        }
        int[] number = childrenFirst(order, above);
        int[] parent = new int[n];
        int[] room = new int[n];
        long[] depth = new long[n];
        ExitRule[] rule = new ExitRule[n];
        for (int u = 0; u < n; u++) {
            parent[number[u]] = u == 0 ? NONE : number[above[u]];
            room[number[u]] = u;
            depth[number[u]] = below[u];
            rule[number[u]] = network.vertices().get(u).exit();
        }
        boolean anywhere = network.settings().sinks() == SinkMode.ANYWHERE;
        return new Tree(parent, room, depth, rule, anywhere, network.settings().k());
    }

    private static int[] childrenFirst(int[] topDown, int[] above) {
        int n = topDown.length;
        int[] size = new int[n];
        int[] heavy = new int[n];
        Arrays.fill(size, 1);
        Arrays.fill(heavy, NONE);
        for (int i = n - 1; i > 0; i--) {
            int u = topDown[i];
            size[above[u]] += size[u];
            if (heavy[above[u]] == NONE || size[u] > size[heavy[above[u]]]) {
                heavy[above[u]] = u;
            }
        }
        int[] number = new int[n];
        int[] nextFree = new int[n];
        number[0] = n - 1;
        for (int i = 1; i < n; i++) {
            int u = topDown[i];
            if (heavy[above[u]] == u) {
                number[u] = number[above[u]] - 1;
            } else {
                nextFree[above[u]] += size[u];
                number[u] = nextFree[above[u]] - 1;
            }
            nextFree[u] = number[u] - size[u] + 1;
        }
        return number;
    }

    /** Returns the tree on some connected vertices, given in ascending order, which may have {@code sinks} sinks. */
    public Tree part(int[] vertices, int sinks) {
        int n = vertices.length;
        int[] partParent = new int[n];
        int[] partRoom = new int[n];
        long[] partDepth = new long[n];
        ExitRule[] partRule = new ExitRule[n];
        int[] orphans = new int[n];
        int orphanCount = 0;
        for (int i = 0; i < n; i++) {
            int v = vertices[i];
            while (orphanCount > 0 && parent[vertices[orphans[orphanCount - 1]]] == v) {
                partParent[orphans[--orphanCount]] = i;
            }
            orphans[orphanCount++] = i;
            partRoom[i] = room[v];
            partDepth[i] = depth[v];
            partRule[i] = rule[v];
        }
        partParent[n - 1] = NONE;
        return new Tree(partParent, partRoom, partDepth, partRule, anywhere, sinks);
    }

    public int size() {
        return parent.length;
    }

    public int root() {
        return parent.length - 1;
    }

    /** Returns the most sinks that a plan may have. */
    public int k() {
        return k;
    }

    public int parent(int v) {
        return parent[v];
    }

    /** Returns the first vertex of v's subtree. The children of v are v - 1, the vertex before its first, and so on. */
    public int first(int v) {
        return first[v];
    }

    /** Returns the vertex's index in the network. */
    public int room(int v) {
        return room[v];
    }

    /** Returns the ticks from the network's root. */
    public long depth(int v) {
        return depth[v];
    }

    /** Returns the ticks to the parent. */
    public long length(int v) {
        return depth[v] - depth[parent[v]];
    }

    /** Returns the ticks of the longest path. */
    public long diameter() {
        long[] height = new long[size()];
        long longest = 0;
        for (int v = 0; v < root(); v++) {
            longest = Math.max(longest, height[parent[v]] + height[v] + length(v));
            height[parent[v]] = Math.max(height[parent[v]], height[v] + length(v));
        }
        return longest;
    }

    public boolean isExisting(int v) {
        return rule[v] == ExitRule.EXISTING;
    }

    public boolean isForbidden(int v) {
        return rule[v] == ExitRule.FORBIDDEN;
    }

    /** Tells whether a sink may go inside the edge from v to its parent. */
    public boolean hasOpenEdge(int v) {
        return anywhere && v != root() && !isForbidden(v) && !isForbidden(parent[v]);
    }
}
