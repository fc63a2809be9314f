package exitwise.solver.oracle;

/**
 * The vertices that reach a sink from one side (Definition 1c of the paper). Members are numbered from 0 in order of
 * their distance, and each comes after the members on its way to the sink.
 */
public interface Branch {
    /** Stands for no vertex or no member. */
    int NONE = -1;

    /** Returns the number of members, which is at least 1. */
    int size();

    /** Returns the member's index in {@link exitwise.model.Network#vertices()}. */
    int vertex(int member);

    double travelTime(int member);

    /** Returns the next member on the way to the sink, or {@link #NONE} for member 0. */
    int next(int member);

    /** Returns the index of the vertex that the sink is on, or {@link #NONE} if it is inside an edge. */
    int sinkVertex();
}
