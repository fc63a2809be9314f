package exitwise.model;

/**
 * A corridor, which can be walked both ways.
 *
 * @param from the id of one end
 * @param to the id of the other end
 * @param length in metres, or a time if the network has no speed; 0 is a doorway, which still has the capacity
 * @param followsDrawing whether an editor keeps the length equal to the drawn one; the solver reads only the length
 */
public record Edge(String from, String to, double length, boolean followsDrawing) {
    public Edge {
        if (!Limits.isAmount(length)) {
            throw Limits.notAnAmount("The length of the edge from \"" + from + "\" to \"" + to + "\"", length);
        }
    }

    /** Returns an edge with a typed length. */
    public static Edge of(String from, String to, double length) {
        return new Edge(from, to, length, false);
    }
}
