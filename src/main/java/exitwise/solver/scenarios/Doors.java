package exitwise.solver.scenarios;

import java.util.Arrays;

/** Some nodes that hold sinks. */
final class Doors {
    static final Doors NONE = new Doors();

    private final int[] nodes;

    private Doors(int... nodes) {
        this.nodes = nodes;
    }

    static Doors of(int node) {
        return new Doors(node);
    }

    Doors and(Doors other) {
        if (nodes.length == 0 || other.nodes.length == 0) {
            return nodes.length == 0 ? other : this;
        }
        int[] both = Arrays.copyOf(nodes, nodes.length + other.nodes.length);
        System.arraycopy(other.nodes, 0, both, nodes.length, other.nodes.length);
        return new Doors(both);
    }

    int[] toArray() {
        return nodes.clone();
    }
}
