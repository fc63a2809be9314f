package exitwise.model;

/** Whether a sink may go on a vertex. */
public enum ExitRule {
    ALLOWED,
    /** No sink goes on the vertex, or inside an edge that touches it. */
    FORBIDDEN,
    /** Every plan has a sink here, and it counts toward k. */
    EXISTING
}
