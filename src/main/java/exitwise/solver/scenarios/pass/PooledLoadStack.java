package exitwise.solver.scenarios.pass;

import java.util.Arrays;

/** What finished subtrees hand up in a {@link DeadlinePass}: crowds, each with its node and the node that it is bound for. */
final class PooledLoadStack {
    private PooledLoad[] crowds = {new PooledLoad()};
    private int[] nodes = new int[1];
    private int[] goals = new int[1];
    private int size;

    int size() {
        return size;
    }

    PooledLoad crowd(int index) {
        return crowds[index];
    }

    PooledLoad top() {
        return crowds[size - 1];
    }

    int node(int index) {
        return nodes[index];
    }

    void bind(int index, int goal) {
        goals[index] = goal;
    }

    /** Adds an empty crowd. Dropped ones are used again, so a pass allocates next to nothing. */
    PooledLoad push(int node) {
        if (size == crowds.length) {
            crowds = Arrays.copyOf(crowds, 2 * size);
            nodes = Arrays.copyOf(nodes, 2 * size);
            goals = Arrays.copyOf(goals, 2 * size);
            for (int spare = size; spare < crowds.length; spare++) {
                crowds[spare] = new PooledLoad();
            }
        }
        nodes[size] = node;
        crowds[size].clear();
        return crowds[size++];
    }

    void dropFrom(int index) {
        size = index;
    }

    /** Returns the index from which every crowd is bound for the node. */
    int firstBoundFor(int node) {
        int first = size;
        while (first > 0 && goals[first - 1] == node) {
            first--;
        }
        return first;
    }

    /** Merges the crowds that are bound for the node into the top one; returns false if there are none. */
    boolean mergeBoundFor(int node) {
        int first = firstBoundFor(node);
        // In pairs, so that the many children of a hub do not each meet one long load.
        while (size - first > 1) {
            int half = (size - first) / 2;
            for (int i = 0; i < half; i++) {
                int into = first + i;
                int from = size - half + i;
                if (crowds[from].size() > crowds[into].size()) {
                    swap(from, into);
                }
                crowds[into].add(crowds[from], 0);
            }
            size -= half;
        }
        return first < size;
    }

    void swap(int i, int j) {
        if (i == j) {
            return;
        }
        PooledLoad crowd = crowds[i];
        int node = nodes[i];
        int goal = goals[i];
        crowds[i] = crowds[j];
        nodes[i] = nodes[j];
        goals[i] = goals[j];
        crowds[j] = crowd;
        nodes[j] = node;
        goals[j] = goal;
    }
}
