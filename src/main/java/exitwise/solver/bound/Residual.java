package exitwise.solver.bound;

import exitwise.model.graph.WalkGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A steady flow through a building, and what each arc can still take. Flow that goes one way may be sent back. */
final class Residual {
    /** The part of a corridor's capacity below which a rate is only rounding. */
    private static final double ROUNDING = 1e-9;

    private final WalkGraph graph;
    private final double[] limit;
    private final double[] flow;
    private final int[][] into;

    Residual(WalkGraph graph) {
        this.graph = graph;
        limit = new double[graph.arcs()];
        flow = new double[graph.arcs()];
        into = new int[graph.size()][];
        Arrays.setAll(limit, arc -> graph.isOpen(arc) ? graph.capacity(arc) : 0);
        Arrays.setAll(
                into,
                v -> IntStream.concat(
                                Arrays.stream(graph.entering(v)),
                                Arrays.stream(graph.leaving(v))
                                        .map(WalkGraph::reverse)
                                        .filter(arc -> limit[arc] == 0))
                        .toArray());
    }

    void clear() {
        Arrays.fill(flow, 0);
    }

    /** Returns the arcs into a place that may ever have room. */
    int[] into(int place) {
        return into[place];
    }

    /** Tells whether the arc's corridor carries flow the other way, which is sent back before any goes this way. */
    boolean undoes(int arc) {
        return flow[arc] < -ROUNDING * graph.capacity(arc);
    }

    /** Returns the rate that the arc can take at its present {@link #time}. */
    double room(int arc) {
        double room = undoes(arc) ? -flow[arc] : limit[arc] - flow[arc];
        return room > ROUNDING * graph.capacity(arc) ? room : 0;
    }

    double time(int arc) {
        return undoes(arc) ? -graph.time(arc) : graph.time(arc);
    }

    void push(int arc, double rate) {
        flow[arc] += rate;
        flow[WalkGraph.reverse(arc)] -= rate;
    }
}
