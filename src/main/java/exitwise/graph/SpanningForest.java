package exitwise.graph;

import exitwise.model.Building;
import exitwise.model.ExitRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.traverse.ClosestFirstIterator;

/**
 * Chooses the edges that stay when loops are cut: everyone's shortest route to an existing exit, and then the shortest
 * edges that join what is still apart. With no existing exit, that is a minimum spanning forest.
 */
final class SpanningForest {
    private static final int OUTSIDE = -1;
    private static final double BELOW_ANY_LENGTH = -1;

    private SpanningForest() {}

    static Set<Integer> edgesOf(Building building) {
        Graph<Integer, Integer> graph = Graphs.of(building);
        for (int edge : routesToExits(building, graph)) {
            graph.setEdgeWeight(edge, BELOW_ANY_LENGTH);
        }
        return new KruskalMinimumSpanningTree<>(graph).getSpanningTree().getEdges();
    }

    /** Searches from all exits at once, through a vertex for the outside whose edges have negative indices. */
    private static List<Integer> routesToExits(Building building, Graph<Integer, Integer> graph) {
        graph.addVertex(OUTSIDE);
        for (int v = 0; v < building.rooms().size(); v++) {
            if (building.rooms().get(v).exit() == ExitRule.EXISTING) {
                int door = -1 - v;
                graph.addEdge(OUTSIDE, v, door);
                graph.setEdgeWeight(door, 0);
            }
        }
        List<Integer> routes = new ArrayList<>();
        var search = new ClosestFirstIterator<>(graph, Integer.valueOf(OUTSIDE));
        while (search.hasNext()) {
            Integer edge = search.getSpanningTreeEdge(search.next());
            if (edge != null && edge >= 0) {
                routes.add(edge);
            }
        }
        graph.removeVertex(OUTSIDE);
        return routes;
    }
}
