package exitwise.solver.scenarios.doors;

import java.util.Arrays;

/** Some nodes that hold sinks. */
final class DoorChoice {
    static final DoorChoice NONE = new DoorChoice();

    private final int[] nodes;

    private DoorChoice(int... nodes) {
        this.nodes = nodes;
    }

    static DoorChoice of(int node) {
        return new DoorChoice(node);
    }

    DoorChoice and(DoorChoice other) {
        if (nodes.length == 0 || other.nodes.length == 0) {
            return nodes.length == 0 ? other : this;
        }
        int[] both = Arrays.copyOf(nodes, nodes.length + other.nodes.length);
        System.arraycopy(other.nodes, 0, both, nodes.length, other.nodes.length);
        return new DoorChoice(both);
    }

    int[] toArray() {
        return nodes.clone();
    }
}
