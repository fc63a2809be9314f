package exitwise.graph;

import exitwise.model.Building;
import exitwise.model.graph.Adjacency;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.WeightedPseudograph;

/** Hands a building to JGraphT. */
final class Graphs {
    private Graphs() {}

    /** Returns a graph whose vertices and edges are the building's indices, and whose weights are its lengths. */
    static Graph<Integer, Integer> of(Building building) {
        Graph<Integer, Integer> graph = new WeightedPseudograph<>(null, null);
        for (int v = 0; v < building.rooms().size(); v++) {
            graph.addVertex(v);
        }
        for (int e = 0; e < building.corridors().size(); e++) {
            graph.addEdge(building.fromIndex(e), building.toIndex(e), e);
            graph.setEdgeWeight(e, building.corridors().get(e).length());
        }
        return graph;
    }

    /** Returns the ways that can be walked. Corridor e gives the arc 2e, and the arc 2e + 1 back. */
    static Graph<Integer, Integer> walkable(Building building) {
        Graph<Integer, Integer> graph = new DirectedWeightedPseudograph<>(null, null);
        for (int v = 0; v < building.rooms().size(); v++) {
            graph.addVertex(v);
        }
        for (int arc = 0; arc < 2 * building.corridors().size(); arc++) {
            int e = arc / 2;
            int start = arc % 2 == 0 ? building.fromIndex(e) : building.toIndex(e);
            if (Adjacency.leadsFrom(building, start, e)) {
                graph.addEdge(start, building.fromIndex(e) + building.toIndex(e) - start, arc);
                graph.setEdgeWeight(arc, building.corridors().get(e).length());
            }
        }
        return graph;
    }
}
