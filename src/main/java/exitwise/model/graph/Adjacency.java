package exitwise.model.graph;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Network;

/** The edges at each vertex, by index. */
public final class Adjacency {
    private final Network network;
    private final int[] start;
    private final int[] edges;

    public Adjacency(Network network) {
        this.network = network;
        int vertexCount = network.vertices().size();
        int edgeCount = network.edges().size();
        start = new int[vertexCount + 1];
        for (int e = 0; e < edgeCount; e++) {
            start[network.fromIndex(e) + 1]++;
            start[network.toIndex(e) + 1]++;
        }
        for (int v = 0; v < vertexCount; v++) {
            start[v + 1] += start[v];
        }
        edges = new int[2 * edgeCount];
        int[] filled = start.clone();
        for (int e = 0; e < edgeCount; e++) {
            edges[filled[network.fromIndex(e)]++] = e;
            edges[filled[network.toIndex(e)]++] = e;
        }
    }

    /** Tells whether people can set out along a corridor from the given one of its ends. */
    public static boolean leadsFrom(Building building, int place, int corridor) {
        Corridor way = building.corridors().get(corridor);
        return !way.isClosed() && (!way.isOneWay() || building.fromIndex(corridor) == place);
    }

    public int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }

    /** Returns the i-th edge at the vertex. */
    public int edge(int vertex, int i) {
        return edges[start[vertex] + i];
    }

    /** Returns the far end of the i-th edge at the vertex. */
    public int neighbour(int vertex, int i) {
        int edge = edge(vertex, i);
        return network.fromIndex(edge) + network.toIndex(edge) - vertex;
    }

    /** Returns an edge that joins the two vertices, or -1. */
    public int edgeBetween(int u, int v) {
        int near = degree(u) <= degree(v) ? u : v;
        for (int i = 0; i < degree(near); i++) {
            if (neighbour(near, i) == u + v - near) {
                return edge(near, i);
            }
        }
        return -1;
    }
}
