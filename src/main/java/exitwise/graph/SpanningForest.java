package exitwise.graph;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.ClosestFirstIterator;

/**
 * Chooses the corridors that stay when loops are cut: everyone's shortest open route to an existing exit, and then the
 * shortest corridors that join what is still apart, two-way before one-way before closed. It takes O(m log m).
 */
final class SpanningForest {
    private static final int OUTSIDE = -1;
    private static final double BELOW_ANY_LENGTH = -1;

    private SpanningForest() {}

    static Set<Integer> edgesOf(Building building) {
        Graph<Integer, Integer> graph = Graphs.of(building);
        for (int e = 0; e < building.corridors().size(); e++) {
            Corridor corridor = building.corridors().get(e);
            int hindrance = corridor.isClosed() ? 4 : corridor.isOneWay() ? 2 : 0;
            graph.setEdgeWeight(e, corridor.length() + hindrance * Limits.MAX_NUMBER);
        }
        for (int corridor : routesToExits(building)) {
            graph.setEdgeWeight(corridor, BELOW_ANY_LENGTH);
        }
        return new KruskalMinimumSpanningTree<>(graph).getSpanningTree().getEdges();
    }

    /** Searches back from all exits at once, through a vertex for the outside whose arcs have negative indices. */
    private static List<Integer> routesToExits(Building building) {
        Graph<Integer, Integer> ways = Graphs.walkable(building);
        ways.addVertex(OUTSIDE);
        for (int v = 0; v < building.rooms().size(); v++) {
            if (building.rooms().get(v).exit() == ExitRule.EXISTING) {
                int door = -1 - v;
                ways.addEdge(v, OUTSIDE, door);
                ways.setEdgeWeight(door, 0);
            }
        }
        List<Integer> routes = new ArrayList<>();
        var search = new ClosestFirstIterator<>(new EdgeReversedGraph<>(ways), Integer.valueOf(OUTSIDE));
        while (search.hasNext()) {
            Integer arc = search.getSpanningTreeEdge(search.next());
            if (arc != null && arc >= 0) {
                routes.add(arc / 2);
            }
        }
        return routes;
    }
}
