package exitwise.graph.layout;

import exitwise.model.graph.Adjacency;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A spanning tree of one connected piece of a building. Its nodes are numbered breadth first from the root, node 0, so
 * each comes after its parent.
 *
 * @param vertex each node's index in the building
 * @param parent each node's parent; 0 for the root itself
 * @param depth each node's steps from the root
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Piece(int[] vertex, int[] parent, int[] depth) {
    private static final int LEAST_HALF_ARM = 5;

    int size() {
        return vertex.length;
    }

    /** Returns the deepest node. */
    int last() {
        return vertex.length - 1;
    }

    /** Returns the number of leaves at or beneath each node. */
    int[] leaves() {
        int[] leaves = new int[size()];
        for (int node = last(); node > 0; node--) {
            leaves[node] = Math.max(1, leaves[node]);
            leaves[parent[node]] += leaves[node];
        }
        leaves[0] = Math.max(1, leaves[0]);
        return leaves;
    }

    /** Returns the node halfway from the root to the deepest node. */
    int midway() {
        int node = last();
        while (depth[node] > depth[last()] / 2) {
            node = parent[node];
        }
        return node;
    }

    /** Tells whether more long branches leave the root than a grid has directions. */
    boolean isStar() {
        int half = depth[last()] / 2;
        int[] branch = new int[size()];
        BitSet longBranches = new BitSet();
        for (int node = 1; node < size(); node++) {
            branch[node] = parent[node] == 0 ? node : branch[parent[node]];
            if (depth[node] > half) {
                longBranches.set(branch[node]);
            }
        }
        return half >= LEAST_HALF_ARM && longBranches.cardinality() > 4;
    }

    /** Finds pieces, each in time proportional to its own size. */
    static final class Finder {
        private final Adjacency adjacency;
        private final int[] lastSearch;
        private final Piece found;
        private int search;

        Finder(Adjacency adjacency, int vertexCount) {
            this.adjacency = adjacency;
            lastSearch = new int[vertexCount];
            found = new Piece(new int[vertexCount], new int[vertexCount], new int[vertexCount]);
        }

        boolean hasSeen(int vertex) {
            return lastSearch[vertex] > 0;
        }

        Piece rootedAt(int root) {
            lastSearch[root] = ++search;
            found.vertex[0] = root;
            int size = 1;
            for (int node = 0; node < size; node++) {
                int v = found.vertex[node];
                for (int i = 0; i < adjacency.degree(v); i++) {
                    int next = adjacency.neighbour(v, i);
                    if (lastSearch[next] != search) {
                        lastSearch[next] = search;
                        found.vertex[size] = next;
                        found.parent[size] = node;
                        found.depth[size++] = found.depth[node] + 1;
                    }
                }
            }
            return new Piece(
                    Arrays.copyOf(found.vertex, size),
                    Arrays.copyOf(found.parent, size),
                    Arrays.copyOf(found.depth, size));
        }
    }
}
