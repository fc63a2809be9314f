package exitwise.model;

/** Where a sink is. */
public sealed interface Place {
    /** A place on the vertex with this id. It takes that vertex's people at once, and each branch at the capacity. */
    record OnVertex(String id) implements Place {}

    /** A place strictly inside the edge between two vertices, at the length {@code offset} from {@code from}. */
    record OnEdge(String from, String to, double offset) implements Place {}
}
