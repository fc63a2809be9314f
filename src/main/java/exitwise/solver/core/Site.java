package exitwise.solver.core;

/**
 * Where a sink is in a {@link Tree}.
 *
 * @param vertex the vertex that it is on, or the lower end of its edge
 * @param rise the ticks from there toward the parent, less than the edge's length; 0 on the vertex
 */
public record Site(int vertex, long rise) {
    public static Site on(int vertex) {
        return new Site(vertex, 0);
    }

    public boolean isOnEdge() {
        return rise > 0;
    }
}
