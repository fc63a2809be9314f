package exitwise.edit;

import exitwise.graph.layout.AutoLayout;
import exitwise.model.BadInputException;
import exitwise.model.Edge;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.model.Vertex;
import java.util.function.UnaryOperator;

/** Edits that tie the lengths of corridors to the drawing, or free them from it. */
public final class Lengths {
    private Lengths() {}

    /** Returns the metres between two places in the drawing, to the centimetre. */
    public static double drawn(Network network, Point from, Point to) {
        return Math.round(from.distanceTo(to) * network.scale() * 100) / 100.0;
    }

    public static Network type(Network network, Selection selection, double length) {
        return map(network, edge -> selection.contains(edge) ? Edge.of(edge.from(), edge.to(), length) : edge);
    }

    /** Makes the selected lengths follow the drawing from now on, or keeps them as they stand. */
    public static Network follow(Network network, Selection selection, boolean follows) {
        return map(network, edge -> {
            if (!selection.contains(edge)) {
                return edge;
            }
            return follows ? measured(network, edge.from(), edge.to()) : typed(edge);
        });
    }

    /** Sets the scale by which two places in the drawing are so many metres apart. */
    public static Network calibrate(Network network, Point from, Point to, double metres) {
        if (!(metres > 0)) {
            throw new BadInputException("Type a distance above 0.");
        }
        Network scaled = network.withScale(metres / from.distanceTo(to));
        return map(scaled, edge -> edge.followsDrawing() ? measured(scaled, edge.from(), edge.to()) : edge);
    }

    /** Lays the network out afresh. Every length is kept, and so counts as typed from now on. Slow. */
    public static Network tidy(Network network) {
        return AutoLayout.tidy(map(network, Lengths::typed));
    }

    /** Returns an edge that follows the drawing. */
    static Edge measured(Network network, String from, String to) {
        return measured(network, network.vertex(from), network.vertex(to));
    }

    static Edge measured(Network network, Vertex from, Vertex to) {
        return new Edge(from.id(), to.id(), drawn(network, Structure.position(from), Structure.position(to)), true);
    }

    private static Edge typed(Edge edge) {
        return edge.followsDrawing() ? Edge.of(edge.from(), edge.to(), edge.length()) : edge;
    }

    private static Network map(Network network, UnaryOperator<Edge> change) {
        return network.withGraph(
                network.vertices(), network.edges().stream().map(change).toList());
    }
}
