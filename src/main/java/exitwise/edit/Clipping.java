package exitwise.edit;

import exitwise.model.Edge;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.model.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A copied part of a drawing, such as a wing or a floor.
 *
 * @param vertices the copied vertices
 * @param edges every edge between two of them
 * @param scale the metres in a unit of the drawing that they came from
 */
public record Clipping(List<Vertex> vertices, List<Edge> edges, double scale) {
    /** Copies the selected vertices, the ends of the selected edges, and the corridors between all those. */
    public static Clipping of(Network network, Selection selection) {
        Set<String> ids = selection.withEnds();
        return new Clipping(
                network.vertices().stream()
                        .filter(vertex -> ids.contains(vertex.id()))
                        .toList(),
                network.edges().stream()
                        .filter(edge -> ids.contains(edge.from()) && ids.contains(edge.to()))
                        .toList(),
                network.scale());
    }

    /** Returns the mean of the positions. */
    public Point centre() {
        return new Point(
                vertices.stream()
                        .mapToDouble(vertex -> Structure.position(vertex).x())
                        .average()
                        .orElse(0),
                vertices.stream()
                        .mapToDouble(vertex -> Structure.position(vertex).y())
                        .average()
                        .orElse(0));
    }

    /** Adds a copy around the given place, with ids and labels of its own and at its true size. It comes last. */
    public Network pasteInto(Network network, Point place) {
        Names names = new Names(network);
        Point centre = centre();
        double factor = scale / network.scale();
        Map<String, String> newIds = new HashMap<>();
        List<Vertex> allVertices = new ArrayList<>(network.vertices());
        for (Vertex vertex : vertices) {
            Point old = Structure.position(vertex);
            String id = names.fresh(vertex.id());
            newIds.put(vertex.id(), id);
            allVertices.add(vertex.withId(id)
                    .withLabel(vertex.label().isEmpty() ? "" : names.fresh(vertex.label()))
                    .withPosition(Structure.rounded(
                            place.plus((old.x() - centre.x()) * factor, (old.y() - centre.y()) * factor))));
        }
        List<Edge> allEdges = new ArrayList<>(network.edges());
        for (Edge edge : edges) {
            allEdges.add(new Edge(
                    Objects.requireNonNull(newIds.get(edge.from())),
                    Objects.requireNonNull(newIds.get(edge.to())),
                    edge.length(),
                    edge.followsDrawing()));
        }
        return Values.withEnoughExits(network.withGraph(allVertices, allEdges));
    }
}
