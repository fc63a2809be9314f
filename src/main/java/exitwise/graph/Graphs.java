package exitwise.graph;

import exitwise.model.Network;
import org.jgrapht.Graph;
import org.jgrapht.graph.WeightedPseudograph;

/** Hands a network to JGraphT. */
final class Graphs {
    private Graphs() {}

    /** Returns a graph whose vertices and edges are the network's indices, and whose weights are its lengths. */
    static Graph<Integer, Integer> of(Network network) {
        Graph<Integer, Integer> graph = new WeightedPseudograph<>(null, null);
        for (int v = 0; v < network.vertices().size(); v++) {
            graph.addVertex(v);
        }
        for (int e = 0; e < network.edges().size(); e++) {
            graph.addEdge(network.fromIndex(e), network.toIndex(e), e);
            graph.setEdgeWeight(e, network.edges().get(e).length());
        }
        return graph;
    }
}
