package exitwise.graph.layout;

import exitwise.model.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Draws a piece as a building: a straight corridor follows the largest branch, and every other branch is a smaller
 * {@link Wing} at right angles to it. Nodes lie on a grid and no edges cross. A wing holds at most about half of its
 * parent's nodes, so the work is O(n log n).
 */
final class CorridorLayout {
    /** A corridor sends both branches aside, as in a T, where its second branch is at least this share of its first. */
    private static final double EVEN_FORK = 0.9;

    private static final int NONE = -1;

    private final Piece piece;
    private final int[] size;

    /** The child by which each node's corridor goes on, if it does. */
    private final int[] onward;

    /** A node's children are numbered consecutively, from its entry here up to the next node's. */
    private final int[] firstChild;

    private CorridorLayout(Piece piece) {
        this.piece = piece;
        int n = piece.size();
        size = new int[n];
        firstChild = new int[n + 1];
        Arrays.fill(size, 1);
        for (int node = piece.last(); node > 0; node--) {
            size[piece.parent()[node]] += size[node];
            firstChild[piece.parent()[node] + 1]++;
        }
        firstChild[0] = 1;
        Arrays.parallelPrefix(firstChild, Integer::sum);
        onward = new int[n];
        Arrays.setAll(onward, this::chooseOnward);
    }

    /** Lays out the piece afresh from one end of its main corridor. */
    static Arrangement of(Piece any, Piece.Finder finder) {
        Piece centred = finder.rootedAt(any.vertex()[new CorridorLayout(any).centroid()]);
        int start = new CorridorLayout(centred).endOfSecondBranch();
        return new CorridorLayout(finder.rootedAt(centred.vertex()[start])).arrange();
    }

    private int centroid() {
        int node = piece.last();
        while (2 * size[node] <= piece.size()) {
            node--;
        }
        return node;
    }

    private int endOfSecondBranch() {
        List<Integer> branches = children(0, NONE);
        int node = branches.size() < 2 ? 0 : branches.get(1);
        if (node == 0 || (branches.size() == 2 && onward[node] == NONE && size[node] > 1)) {
            return 0;
        }
        while (onward[node] != NONE) {
            node = onward[node];
        }
        return node;
    }

    private int chooseOnward(int node) {
        List<Integer> children = children(node, NONE);
        int count = children.size();
        boolean forks = (count == 2 || (count == 3 && 2 * size[children.get(2)] <= size[children.get(1)]))
                && size[children.get(1)] >= Math.max(2, EVEN_FORK * size[children.get(0)]);
        int chosen = forks ? 2 : 0;
        return chosen < count ? children.get(chosen) : NONE;
    }

    /** Returns the node's children but one, the largest branch first. */
    private List<Integer> children(int node, int except) {
        List<Integer> children = new ArrayList<>();
        for (int child = firstChild[node]; child < firstChild[node + 1]; child++) {
            if (child != except) {
                children.add(child);
            }
        }
        children.sort(Comparator.comparingInt(child -> -size[child]));
        return children;
    }

    private boolean startsWing(int node) {
        return node == 0 || onward[piece.parent()[node]] != node;
    }

    private Arrangement arrange() {
        int n = piece.size();
        boolean[] slanted = new boolean[n];
        for (int node = 1; node < n; node++) {
            int parent = piece.parent()[node];
            int branches = firstChild[parent + 1] - firstChild[parent] - (onward[parent] == NONE ? 0 : 1);
            slanted[node] = startsWing(node) && (branches > 2 || slanted[parent]);
        }
        Wing[] wings = new Wing[n];
        int[] along = new int[n];
        for (int first = piece.last(); first >= 0; first--) {
            if (startsWing(first)) {
                Wing wing = new Wing();
                for (int node = first; node != NONE; node = onward[node]) {
                    List<Wing> branches = children(node, onward[node]).stream()
                            .map(child -> wings[child])
                            .toList();
                    along[node] = wing.extend(branches, slanted[node]);
                    wings[node] = wing;
                }
            }
        }
        Point[] points = new Point[n];
        for (int node = 0; node < n; node++) {
            if (node > 0 && startsWing(node)) {
                wings[node].turnFrom(wings[piece.parent()[node]]);
            }
            points[node] = wings[node].at(along[node], 0);
        }
        return new Arrangement(piece, points).lyingDown();
    }
}
