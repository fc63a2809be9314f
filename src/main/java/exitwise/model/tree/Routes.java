package exitwise.model.tree;

import exitwise.model.BadInputException;
import exitwise.model.Network;
import exitwise.model.Place;
import exitwise.model.Sink;
import java.util.Arrays;
import java.util.List;

/** Each vertex's way out under a plan. Vertices, edges and zones are indices into the network's and plan's lists. */
public final class Routes {
    /** Stands for no vertex or no edge. */
    public static final int NONE = -1;

    private final Network network;
    private final List<Sink> sinks;
    private final int[] zone;
    private final int[] next;
    private final int[] edge;
    private final double[] stepLength;
    private final double[] distance;
    private final int[] branch;
    private final int[] outward;
    private int reached;

    /**
     * Traces the routes.
     *
     * @throws BadInputException if the network is no tree, or the sinks and blocks do not fit it
     */
    public Routes(Network network, List<Sink> sinks) {
        this.network = network;
        this.sinks = List.copyOf(sinks);
        Adjacency adjacency = new Adjacency(network);
        TreeCheck.require(network, adjacency);
        int n = network.vertices().size();
        zone = filledWithNone(n);
        next = filledWithNone(n);
        edge = filledWithNone(n);
        branch = filledWithNone(n);
        stepLength = new double[n];
        distance = new double[n];
        outward = new int[n];
        assignZones();
        boolean[] seen = new boolean[n];
        for (int z = 0; z < sinks.size(); z++) {
            int first = reached;
            start(z, adjacency, seen);
            spread(first, adjacency, seen);
        }
        for (int v = 0; v < n; v++) {
            if (!seen[v]) {
                throw new BadInputException("The block of sink " + (zone[v] + 1) + " is not connected: \"" + id(v)
                        + "\" cannot reach the sink within it. Move that vertex to a neighbour's block.");
            }
        }
    }

    public Network network() {
        return network;
    }

    public List<Sink> sinks() {
        return sinks;
    }

    /** Returns the index of the sink that the vertex leaves by. */
    public int zone(int vertex) {
        return zone[vertex];
    }

    /** Returns the next vertex on the way out, or {@link #NONE} on a sink's vertex and at the ends of a sink's edge. */
    public int next(int vertex) {
        return next[vertex];
    }

    /** Returns the edge that the vertex is left by, or {@link #NONE} if the sink is on it. */
    public int edge(int vertex) {
        return edge[vertex];
    }

    /** Returns the length walked along {@link #edge}: all of it, or the part up to a sink inside it. */
    public double stepLength(int vertex) {
        return stepLength[vertex];
    }

    /** Returns the length of the whole way out. */
    public double distance(int vertex) {
        return distance[vertex];
    }

    /** Returns the last vertex before the sink, which stands for the branch, or {@link #NONE} on a sink's vertex. */
    public int branch(int vertex) {
        return branch[vertex];
    }

    /** Returns every vertex, zone by zone, each after its {@link #next} one. */
    public int[] outward() {
        return outward.clone();
    }

    private void assignZones() {
        for (int z = 0; z < sinks.size(); z++) {
            for (String id : sinks.get(z).block()) {
                int v = network.indexOf(id);
                if (zone[v] != NONE) {
                    throw new BadInputException("\"" + id + "\" is listed twice, in the blocks of sinks "
                            + (zone[v] + 1) + " and " + (z + 1) + ". Put each vertex in one block.");
                }
                zone[v] = z;
            }
        }
        for (int v = 0; v < zone.length; v++) {
            if (zone[v] == NONE) {
                throw new BadInputException("\"" + id(v) + "\" is in no block. Add it to the block of one sink.");
            }
        }
    }

    private void start(int z, Adjacency adjacency, boolean[] seen) {
        Place place = sinks.get(z).place();
        if (place instanceof Place.OnVertex on) {
            reach(member(z, on.id()), seen);
        } else if (place instanceof Place.OnEdge on) {
            int from = member(z, on.from());
            int to = member(z, on.to());
            int e = adjacency.edgeBetween(from, to);
            if (e == NONE) {
                throw new BadInputException("Sink " + (z + 1) + " lies between \"" + on.from() + "\" and \"" + on.to()
                        + "\", which no edge joins. Name the two ends of an edge.");
            }
            double length = network.edges().get(e).length();
            if (!(on.offset() > 0 && on.offset() < length)) {
                throw new BadInputException("The offset of sink " + (z + 1) + " is " + on.offset()
                        + ", which is not inside its edge of length " + length
                        + ". Give an offset between 0 and that length, or put the sink on a vertex.");
            }
            startOnEdge(from, e, on.offset(), seen);
            startOnEdge(to, e, length - on.offset(), seen);
        }
    }

    private void startOnEdge(int vertex, int sinkEdge, double length, boolean[] seen) {
        edge[vertex] = sinkEdge;
        stepLength[vertex] = length;
        distance[vertex] = length;
        branch[vertex] = vertex;
        reach(vertex, seen);
    }

    private void spread(int first, Adjacency adjacency, boolean[] seen) {
        for (int head = first; head < reached; head++) {
            int v = outward[head];
            for (int i = 0; i < adjacency.degree(v); i++) {
                int behind = adjacency.neighbour(v, i);
                if (!seen[behind] && zone[behind] == zone[v]) {
                    next[behind] = v;
                    edge[behind] = adjacency.edge(v, i);
                    stepLength[behind] = network.edges().get(edge[behind]).length();
                    distance[behind] = distance[v] + stepLength[behind];
                    branch[behind] = branch[v] == NONE ? behind : branch[v];
                    reach(behind, seen);
                }
            }
        }
    }

    private void reach(int vertex, boolean[] seen) {
        seen[vertex] = true;
        outward[reached++] = vertex;
    }

    private int member(int z, String id) {
        int v = network.indexOf(id);
        if (zone[v] != z) {
            throw new BadInputException("Sink " + (z + 1) + " is at \"" + id
                    + "\", which is not in its block. Add that vertex to the block, or move the sink.");
        }
        return v;
    }

    private String id(int vertex) {
        return network.vertices().get(vertex).id();
    }

    private static int[] filledWithNone(int n) {
        int[] values = new int[n];
        Arrays.fill(values, NONE);
        return values;
    }
}
